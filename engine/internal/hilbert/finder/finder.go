// Package finder searches for a matrix that validates some axioms and modus ponens, and refutes a formula.
//
// Each cell of the table has a set of values that are still open to it. The search first settles which cells are
// designated, and then their values. Each choice is propagated through the instances of the axioms.
package finder

import (
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

type values = matrix.Values

func isSingle(v values) bool { return v&(v-1) == 0 }
func lowest(v values) int    { return bits.TrailingZeros8(uint8(v)) % matrix.MaxSize }

// candidates holds the values that are open to a → b, by a and b.
type candidates [matrix.MaxSize][matrix.MaxSize]values

// Problem is what a matrix must do.
type Problem struct {
	Axioms []*formula.Formula
	Goal   *formula.Table
	// IsOrdered says that B, B' and I follow from the axioms. Values that imply one another can then be merged,
	// so a smallest matrix has none, and only such matrices are tried.
	IsOrdered bool
}

// Smallest returns a countermodel with the fewest values, or nil if that takes more than largest.
// It tells ruledOut each size that has none.
func (p Problem) Smallest(m *budget.Meter, largest int, ruledOut func(size int)) *matrix.Model {
	for size := 1; size <= largest; size++ {
		var found *matrix.Model
		p.Each(m, size, func(model *matrix.Model) bool {
			found = model
			return false
		})
		if found != nil {
			return found
		}
		ruledOut(size)
	}
	return nil
}

// Each yields the countermodels of one size, and no two that are isomorphic, until yield reports false.
func (p Problem) Each(m *budget.Meter, size int, yield func(*matrix.Model) bool) {
	// Few designated values leave the fewest tables.
	for undesignated := size; undesignated >= 1; undesignated-- {
		if !newSearch(m, p, size, undesignated, yield).run() {
			return
		}
	}
}

// search has a fixed set of designated values, the highest ones.
type search struct {
	meter           *budget.Meter
	size            int
	all, designated values
	isOrdered       bool
	cells           [][2]uint8 // in the order in which they are settled and compared
	yield           func(*matrix.Model) bool

	goal     *scheme
	unlisted []*scheme  // axioms with too many instances
	listed   []instance // of the others
	learnt   []instance // of unlisted axioms: those that some table has broken
	stack    []instance // holds the lists of unmet instances of all levels

	table     candidates
	images    [matrix.MaxSize][1 << matrix.MaxSize]values // of a value and a set, perhaps as the table was a little earlier
	isChanged bool
	work      int
}

func newSearch(m *budget.Meter, p Problem, size, undesignated int, yield func(*matrix.Model) bool) *search {
	s := &search{meter: m, size: size, all: values(1<<size - 1), isOrdered: p.IsOrdered, yield: yield, goal: newScheme(p.Goal, size)}
	s.designated = s.all &^ (1<<undesignated - 1)
	for _, axiom := range p.Axioms {
		a := newScheme(formula.NewTable(axiom), size)
		if a.assignments == 0 {
			s.unlisted = append(s.unlisted, a)
		}
		for n := range a.assignments {
			s.listed = append(s.listed, instance{a, a.assignment(n)})
		}
	}
	// A square grows from the highest value down, so that whole instances are met early.
	for low := size - 1; low >= 0; low-- {
		for other := size - 1; other > low; other-- {
			s.cells = append(s.cells, [2]uint8{uint8(other), uint8(low)}, [2]uint8{uint8(low), uint8(other)})
		}
		s.cells = append(s.cells, [2]uint8{uint8(low), uint8(low)})
	}
	for _, c := range s.cells {
		s.table[c[0]][c[1]] = s.all
		if breaksModusPonens := s.isDesignated(1<<c[0]) && !s.isDesignated(1<<c[1]); breaksModusPonens {
			s.table[c[0]][c[1]] &^= s.designated
		}
	}
	return s
}

func (s *search) isDesignated(v values) bool { return v&^s.designated == 0 }

// run reports false if yield did.
func (s *search) run() bool {
	renamings := s.renamings()
	const instanceBytes, renamingBytes = 256, 64
	bytes := len(s.listed)*instanceBytes + len(renamings)*renamingBytes
	s.meter.Hold(bytes)
	defer s.meter.Hold(-bytes)
	return s.extend(s.listed, renamings, 0)
}

// extend completes the table. No assignment before the one numbered witness can refute the goal. It reports false if yield did.
func (s *search) extend(unmet []instance, renamings []*renaming, witness int) bool {
	height := len(s.stack)
	defer func() { s.stack = s.stack[:height] }()
	unmet, isPossible := s.propagate(unmet)
	if isPossible {
		witness, isPossible = s.nextWitness(witness)
	}
	if isPossible {
		renamings, isPossible = s.isFirstOfItsKind(renamings)
	}
	s.charge()
	if !isPossible {
		return true
	}
	cell, choices := s.choices()
	if choices == nil {
		return s.complete()
	}
	before := s.table
	for _, choice := range choices {
		s.table = before
		s.table[cell[0]][cell[1]] = choice
		if !s.extend(unmet, renamings, witness) {
			return false
		}
	}
	return true
}

func (s *search) charge() {
	const workPerStep = 4 // subformulas evaluated
	s.meter.Step(1 + s.work/workPerStep)
	s.work = 0
}

// choices splits the values of the next cell. It returns none if the table is complete.
func (s *search) choices() (cell [2]uint8, choices []values) {
	fewest := matrix.MaxSize + 1
	for _, c := range s.cells {
		open := s.table[c[0]][c[1]]
		if open&s.designated != 0 && !s.isDesignated(open) {
			return c, []values{open &^ s.designated, open & s.designated}
		}
		if n := bits.OnesCount8(uint8(open)); n > 1 && n < fewest {
			cell, fewest = c, n
		}
	}
	if fewest > matrix.MaxSize {
		return cell, nil
	}
	for rest := s.table[cell[0]][cell[1]]; rest != 0; rest &= rest - 1 {
		choices = append(choices, rest&-rest)
	}
	return cell, choices
}

// complete yields a full table, if it keeps the unlisted axioms and refutes the goal.
func (s *search) complete() bool {
	x := &matrix.Matrix{Size: s.size, Designated: s.designated}
	for _, c := range s.cells {
		x.Imp[c[0]][c[1]] = uint8(lowest(s.table[c[0]][c[1]]))
	}
	s.meter.Step(1 << (2 * s.size) / 4) // for its tables over sets
	for _, axiom := range s.unlisted {
		if broken := x.Falsify(s.meter, axiom.Table); broken != nil {
			s.learn(axiom, broken)
			return true
		}
	}
	model := x.Falsify(s.meter, s.goal.Table)
	return model == nil || s.yield(model)
}

func (s *search) learn(axiom *scheme, broken *matrix.Model) {
	const mostLearnt = 256
	atoms := make([]values, len(axiom.Atoms))
	for i, id := range axiom.Atoms {
		atoms[i] = 1 << broken.Values[id]
	}
	s.learnt = slices.Insert(s.learnt[:min(len(s.learnt), mostLearnt)], 0, instance{axiom, atoms})
}
