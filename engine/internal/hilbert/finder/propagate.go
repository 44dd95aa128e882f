package finder

import "github.com/tkt-lang/tkt/engine/internal/core/formula"

// mostListed bounds the subformulas of all the instances of one scheme, if they are to be listed.
const mostListed = 200_000

// scheme is an axiom or the goal, with room to evaluate it.
type scheme struct {
	*formula.Table
	size        int
	assignments int // zero if there are too many to list
	arrows      []arrow
	open        []values // by subformula
}

type arrow struct{ id, from, to formula.ID }

// instance is a scheme with a single value for each atom.
type instance struct {
	*scheme
	atoms []values
}

func newScheme(t *formula.Table, size int) *scheme {
	s := &scheme{Table: t, size: size, assignments: 1, open: make([]values, len(t.Types))}
	for id, part := range t.Types {
		switch {
		case part.From != formula.None:
			s.arrows = append(s.arrows, arrow{formula.ID(id), part.From, part.To})
		case s.assignments*size*len(t.Types) <= mostListed:
			s.assignments *= size
		default:
			s.assignments = 0
		}
	}
	return s
}

func (s *scheme) assignment(number int) []values {
	atoms := make([]values, len(s.Atoms))
	for i := range atoms {
		atoms[i], number = 1<<(number%s.size), number/s.size
	}
	return atoms
}

func (s *search) refreshImages() {
	for a := range s.size {
		row, image := &s.table[a], &s.images[a]
		for set := 1; set < 1<<s.size; set++ {
			image[set] = image[set&(set-1)] | row[lowest(values(set))]
		}
	}
	s.work += s.size << s.size / 4
}

// evaluate gives each subformula the values that it may still have, and returns those of the whole.
func (s *search) evaluate(x instance) values {
	open := x.open
	for i, id := range x.Atoms {
		open[id] = x.atoms[i]
	}
	for _, a := range x.arrows {
		var whole values
		for from, to := open[a.from], open[a.to]; from != 0; from &= from - 1 {
			whole |= s.images[lowest(from)][to]
		}
		open[a.id] = whole
	}
	s.work += len(open)
	return open[x.Root]
}

// require drops what cannot give a subformula, which has just been evaluated, one of some values. It reports whether anything is left.
func (s *search) require(x *scheme, id formula.ID, wanted values) bool {
	wanted &= x.open[id]
	if wanted == 0 || wanted == x.open[id] {
		return wanted != 0
	}
	x.open[id] = wanted
	part := &x.Types[id]
	var froms, tos values
	for from := x.open[part.From]; from != 0; from &= from - 1 {
		row := &s.table[lowest(from)]
		for to := x.open[part.To]; to != 0; to &= to - 1 {
			if row[lowest(to)]&wanted != 0 {
				froms, tos = froms|from&-from, tos|to&-to
			}
		}
	}
	s.work += s.size
	if froms != 0 && isSingle(froms) && isSingle(tos) {
		s.narrow(lowest(froms), lowest(tos), wanted)
	}
	return s.require(x, part.To, tos) && s.require(x, part.From, froms)
}

func (s *search) narrow(a, b int, wanted values) {
	cell := &s.table[a][b]
	s.isChanged = s.isChanged || *cell&^wanted != 0
	*cell &= wanted
}

// propagate narrows the table until the axioms allow no more. It returns the instances that may still fail, unless one must.
func (s *search) propagate(unmet []instance) (left []instance, isPossible bool) {
	height := len(s.stack)
	for s.isChanged = true; s.isChanged; unmet = s.stack[height:] {
		s.isChanged = false
		s.stack = s.stack[:height]
		if s.isOrdered && !s.keepAntisymmetric() {
			return nil, false
		}
		s.refreshImages()
		for _, x := range unmet {
			if s.isDesignated(s.evaluate(x)) {
				continue
			}
			s.stack = append(s.stack, x)
			if !s.require(x.scheme, x.Root, s.designated) {
				return nil, false
			}
		}
		for _, x := range s.learnt {
			s.evaluate(x)
			if !s.require(x.scheme, x.Root, s.designated) {
				return nil, false
			}
		}
	}
	return unmet, true
}

func (s *search) keepAntisymmetric() bool {
	for _, c := range s.cells {
		a, b := int(c[0]), int(c[1])
		if a == b || !s.isDesignated(s.table[a][b]) {
			continue
		}
		s.narrow(b, a, ^s.designated)
		if s.table[b][a] == 0 {
			return false
		}
	}
	return true
}

// nextWitness finds the first assignment, from a number on, under which the goal may still fail.
func (s *search) nextWitness(number int) (next int, isPossible bool) {
	for ; number < s.goal.assignments; number++ {
		if !s.isDesignated(s.evaluate(instance{s.goal, s.goal.assignment(number)})) {
			return number, true
		}
	}
	return number, s.goal.assignments == 0
}
