// Package affine decides BCK, in which a hypothesis is used at most once.
//
// No split of the hypotheses is guessed: an argument takes what it needs, and leaves the rest to the next.
// A head is spent and its arguments are parts of it, so the search is finite. It deepens, to find short proofs first.
package affine

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// variable is a hypothesis. It stays on the stack after its scope has closed, but counts as spent.
type variable struct {
	typ   formula.ID
	spent bool
}

type searcher struct {
	meter     *budget.Meter
	table     *arrow.Table
	sets      *typeset.Pool
	intuit    *intuit.Prover
	variables []variable
	failed    map[string]int // the depth to which a goal has no term at all
	cutShort  int            // counts the times that the depth ran out
}

const anyDepth = math.MaxInt

// framesPerTerm counts the calls that stay open for each term, since what follows it runs inside them.
const framesPerTerm = 2

// Prove returns a normal inhabitant of the table's root that uses no variable twice, or nil if there is none.
func Prove(m *budget.Meter, table *arrow.Table) (proof *lambda.Term) {
	sets := typeset.NewPool(m, table)
	s := &searcher{meter: m, table: table, sets: sets, intuit: intuit.New(sets), failed: map[string]int{}}
	accept := func(t *lambda.Term) bool {
		proof = t.Renumbered()
		return true
	}
	for depth := 1; ; depth += 1 + depth/4 {
		before := s.cutShort
		if s.terms(table.Root, depth, accept) || s.cutShort == before {
			return proof
		}
	}
}

// terms offers terms of a type to then, with their variables spent, until it accepts one.
// It passes over a term that spends all that an earlier one did.
func (s *searcher) terms(t formula.ID, depth int, then func(*lambda.Term) bool) bool {
	open, key := s.unspent(t)
	if failedTo, ok := s.failed[key]; ok && failedTo >= depth {
		if failedTo != anyDepth {
			s.cutShort++
		}
		return false
	}
	const variableBytes = 16
	held := framesPerTerm*budget.Frame + variableBytes*len(open) + len(key)
	s.meter.Hold(held)
	defer func() { s.meter.Hold(-held) }()
	var refused [][]int
	cutBefore := s.cutShort
	accepted := s.abstractions(t, depth, func(term *lambda.Term) bool {
		s.meter.Step(1 + len(open) + len(refused))
		if slices.ContainsFunc(refused, s.areSpent) {
			return false
		}
		s.meter.Hold(variableBytes * len(open))
		held += variableBytes * len(open)
		refused = append(refused, slices.DeleteFunc(slices.Clone(open), func(x int) bool { return !s.variables[x].spent }))
		return then(term)
	})
	if refused == nil {
		s.remember(key, depth, s.cutShort == cutBefore)
	}
	return accepted
}

func (s *searcher) remember(key string, depth int, isFinal bool) {
	const entryBytes = 64
	s.meter.Hold(entryBytes + len(key))
	s.failed[key] = depth
	if isFinal {
		s.failed[key] = anyDepth
	}
}

func (s *searcher) areSpent(variables []int) bool {
	return !slices.ContainsFunc(variables, func(x int) bool { return !s.variables[x].spent })
}

// unspent lists the variables that are left, and names the goal that asks for t from them.
// A goal that is new and fails even intuitionistically is marked as failed.
func (s *searcher) unspent(t formula.ID) (open []int, key string) {
	s.meter.Step(8 + len(s.variables))
	var types []formula.ID
	for x, v := range s.variables {
		if !v.spent {
			open = append(open, x)
			types = append(types, v.typ)
		}
	}
	slices.Sort(types)
	code := binary.AppendUvarint(nil, uint64(t))
	for _, id := range types {
		code = binary.AppendUvarint(code, uint64(id))
	}
	key = string(code)
	if _, isKnown := s.failed[key]; !isKnown {
		s.remember(key, -1, !s.intuit.Holds(s.sets.Of(types), t))
	}
	return open, key
}

// abstractions offers a variable of the type, and then η-long terms. Of two variables of one type it takes the newer, which is lost sooner.
func (s *searcher) abstractions(t formula.ID, depth int, then func(*lambda.Term) bool) bool {
	if x := s.newest(t); x >= 0 && s.spending([]int{x}, func() bool { return then(lambda.Var(x)) }) {
		return true
	}
	first := len(s.variables)
	for _, antecedent := range s.table.Args(t) {
		s.variables = append(s.variables, variable{typ: antecedent})
	}
	end := len(s.variables)
	defer func() { s.variables = s.variables[:first] }()
	leaveScope := func(body *lambda.Term) bool {
		var left []int
		for x := first; x < end; x++ {
			if !s.variables[x].spent {
				left = append(left, x)
			}
		}
		return s.spending(left, func() bool { return then(lambda.Lams(first, end-first, body)) })
	}
	for head := end - 1; head >= 0; head-- {
		headType := s.variables[head].typ
		if s.table.Target(headType) != s.table.Target(t) || s.newest(headType) != head {
			continue
		}
		if s.spending([]int{head}, func() bool { return s.apply(lambda.Var(head), s.table.Args(headType), depth, leaveScope) }) {
			return true
		}
	}
	return false
}

func (s *searcher) apply(fn *lambda.Term, args []formula.ID, depth int, then func(*lambda.Term) bool) bool {
	if len(args) == 0 {
		return then(fn)
	}
	if depth == 0 {
		s.cutShort++
		return false
	}
	return s.terms(args[0], depth-1, func(arg *lambda.Term) bool { return s.apply(lambda.App(fn, arg), args[1:], depth, then) })
}

func (s *searcher) newest(t formula.ID) int {
	s.meter.Step(1 + len(s.variables)/8)
	for x, v := range slices.Backward(s.variables) {
		if v.typ == t && !v.spent {
			return x
		}
	}
	return -1
}

// spending runs work with the variables spent.
func (s *searcher) spending(variables []int, work func() bool) bool {
	for _, x := range variables {
		s.variables[x].spent = true
	}
	accepted := work()
	for _, x := range variables {
		s.variables[x].spent = false
	}
	return accepted
}
