package search

import (
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/memo"
)

// In T→ a term meets more goals than the one that it was found for. It meets each whose word takes its free variables
// in their order, neighbours of one type perhaps as one, so that no debt is left over. The search keeps its terms as lemmas for that.

func keepsLemmas(rules logic.Discipline) bool { return rules.Reuse && rules.Order == logic.TicketOrder }

// longestWord is that of a goal which a lemma is tried on, since its positions are bits.
const longestWord = 64

// largestShelved is the size of a lemma that is tried on other goals. Without a bound, sizes could double with each lemma.
const largestShelved = 100

// lemma is a variable applied to arguments. Its free variables are numbered from 0, and those that an argument binds come after them.
type lemma struct {
	word      []formula.ID // the types of its free variables
	head      int32
	arguments []argument
	size      int // in variables, written out
}

// argument binds some variables. Its body is a lemma on the variables, or else the only one of them.
type argument struct {
	binders   int
	body      *lemma
	variables []int32
}

func (arg argument) size() int {
	if arg.body == nil {
		return 1
	}
	return arg.body.size
}

// shelf has the lemmas with one atom, and one type of their greatest variable.
type shelf struct {
	types  []typeset.Mask // of each one's word
	lemmas []*lemma
}

func (s *searcher) shelfFor(g goal) *shelf {
	found, _ := s.shelves.Get(memo.Fingerprint(0).With(uint64(g.typ)).With(uint64(g.word[len(g.word)-1].typ)))
	return found
}

// recall tries the lemmas that have been found since g was last met.
func (s *searcher) recall(g goal, e *entry) {
	const masksPerStep = 16
	shelf := s.shelfFor(g)
	first := int(e.lemmasTried)
	if first == len(shelf.lemmas) || len(g.word) > longestWord {
		return
	}
	e.lemmasTried = int32(len(shelf.lemmas))
	s.meter.Step(2 + (len(shelf.lemmas)-first)/masksPerStep)
	p := s.positionsIn(g.word)
	defer p.forget()
	for i := first; i < len(shelf.types); i++ {
		if types := shelf.types[i]; !types.Includes(p.owed) || !p.all.Includes(types) {
			continue
		}
		s.meter.Step(1)
		if p.takes(shelf.lemmas[i].word, nil) {
			e.proved = true
			e.lemma = shelf.lemmas[i]
			return
		}
	}
}

// positions describes a word by sets of its positions.
type positions struct {
	word      []item
	ofType    []uint64
	spare     uint64
	all, owed typeset.Mask
}

func (s *searcher) positionsIn(word []item) positions {
	p := positions{word: word, ofType: s.positionsOfType}
	for i, it := range word {
		p.ofType[it.typ] |= 1 << i
		p.all = p.all.Union(typeset.MaskOf(it.typ))
		if it.owed {
			p.owed = p.owed.Union(typeset.MaskOf(it.typ))
		} else {
			p.spare |= 1 << i
		}
	}
	return p
}

// forget leaves the list by type empty for the next word.
func (p *positions) forget() {
	for _, it := range p.word {
		p.ofType[it.typ] = 0
	}
}

// pastSpares adds the positions that follow some over spare variables alone. A carry runs along each row of those.
func (p *positions) pastSpares(some uint64) uint64 {
	return some | ((some&p.spare + p.spare) ^ p.spare)
}

// takes reports whether the word takes a lemma's variables. Unless trail is nil, it is given the positions that each can have after the ones before.
func (p *positions) takes(types []formula.ID, trail []uint64) bool {
	var reached uint64
	open := p.pastSpares(1)
	for i, t := range types {
		reached = open & p.ofType[t]
		if reached == 0 {
			return false
		}
		if trail != nil {
			trail[i] = reached
		}
		open = reached | p.pastSpares(reached<<1)
	}
	return reached>>(len(p.word)-1) != 0
}

// variablesFor lists those of a proved goal that its lemma is put on.
func (s *searcher) variablesFor(g goal, e *entry) []int32 {
	variables := make([]int32, len(e.lemma.word))
	if e.positions != nil {
		for i, position := range e.positions {
			variables[i] = g.word[position].id
		}
		return variables
	}
	p := s.positionsIn(g.word)
	defer p.forget()
	trail := make([]uint64, len(variables))
	p.takes(e.lemma.word, trail)
	position := len(g.word) - 1
	for i := range slices.Backward(variables) {
		position = bits.Len64(trail[i]&(1<<position<<1-1)) - 1 // the latest, which passes over no debt
		variables[i] = g.word[position].id
	}
	return variables
}

// learn makes the lemma of a goal that has just been proved.
func (s *searcher) learn(t task) {
	const lemmaBytes, variableBytes = 256, 32
	defer s.release(len(s.stack))
	g := t.goal
	g.word = s.copyOf(g.word)
	for i := range g.word {
		g.word[i].id = int32(i)
	}
	l := &lemma{head: t.choice, arguments: s.argumentsOf(s.headed(g, int(t.choice)), len(g.word))}
	t.lemma = l
	t.positions = l.renumber(len(g.word))
	for _, position := range t.positions {
		l.word = append(l.word, g.word[position].typ)
	}
	s.meter.Step(8 + len(g.word))
	s.meter.Hold(lemmaBytes + variableBytes*len(l.word))
	l.size = 1
	for _, arg := range l.arguments {
		l.size = min(l.size+arg.size(), largestShelved+1)
	}
	if l.size > largestShelved {
		return
	}
	shelf := s.shelfFor(g)
	shelf.types = append(shelf.types, typeset.MaskOf(l.word...))
	shelf.lemmas = append(shelf.lemmas, l)
}

// argumentsOf follows the splits that proved a goal with a head. The variables that they bind are numbered from outer.
func (s *searcher) argumentsOf(g goal, outer int) (all []argument) {
	last := goal{word: g.word, typ: s.table.Args(g.word[g.head].typ)[0], head: noHead}
	if g.args > 1 {
		e := s.entry(g)
		g, last = s.parts(g, int(e.choice), []byte(e.split))
		all = s.argumentsOf(g, outer)
	}
	next := int32(outer)
	body, leaf := s.simplify(last, &next)
	arg := argument{binders: int(next) - outer, variables: []int32{leaf}}
	if leaf == noLeaf {
		e := s.entry(body)
		arg.body = e.lemma
		arg.variables = s.variablesFor(body, e)
	}
	return append(all, arg)
}

// renumber leaves out those of the first variables that the lemma does not use, and lists the others by their old numbers.
func (l *lemma) renumber(outer int) (used []int32) {
	isFree := func(x int32) bool { return int(x) < outer }
	used = []int32{l.head}
	for _, arg := range l.arguments {
		used = append(used, arg.variables...)
	}
	slices.Sort(used)
	used = slices.DeleteFunc(slices.Compact(used), func(x int32) bool { return !isFree(x) })
	numberOf := func(x int32) int32 {
		if !isFree(x) {
			return x - int32(outer-len(used))
		}
		at, _ := slices.BinarySearch(used, x)
		return int32(at)
	}
	l.head = numberOf(l.head)
	for _, arg := range l.arguments {
		for i, x := range arg.variables {
			arg.variables[i] = numberOf(x)
		}
	}
	return used
}

// write gives a lemma some variables, which are below depth.
func (s *searcher) write(l *lemma, free []int32, depth int) *lambda.Term {
	whole := lambda.Var(int(free[l.head]))
	for _, arg := range l.arguments {
		s.meter.Step(len(arg.variables))
		s.meter.Hold(lambda.NodeBytes)
		variables := make([]int32, len(arg.variables))
		for i, x := range arg.variables {
			variables[i] = int32(depth-len(free)) + x
			if int(x) < len(free) {
				variables[i] = free[x]
			}
		}
		body := lambda.Var(int(variables[0]))
		if arg.body != nil {
			body = s.write(arg.body, variables, depth+arg.binders)
		}
		whole = lambda.App(whole, lambda.Lams(depth, arg.binders, body))
	}
	return whole
}
