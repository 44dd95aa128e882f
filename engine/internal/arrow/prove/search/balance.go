package search

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// argumentsPerStep is how many arguments of a head are weighed in the time of one step.
const argumentsPerStep = 128

// surplus is how often a type supplies an atom, less how often it asks for it.
type surplus struct {
	atom  formula.ID
	count int32
}

// scales measures imbalance: how far a goal's debts are from supplying just what it asks for.
type scales struct {
	meter     *budget.Meter
	table     *arrow.Table
	surpluses [][]surplus
	surplus   []int32 // by atom; all zero between calls
}

func newScales(m *budget.Meter, table *arrow.Table) scales {
	return scales{m, table, make([][]surplus, len(table.Types)), make([]int32, len(table.Types))}
}

// of lists the surpluses of t that are not zero.
func (s *scales) of(t formula.ID) []surplus {
	if s.surpluses[t] != nil {
		return s.surpluses[t]
	}
	var all []surplus
	var walk func(t formula.ID, sign int32)
	walk = func(t formula.ID, sign int32) {
		for ; !s.table.IsAtom(t); t = s.table.Types[t].To {
			walk(s.table.Types[t].From, -sign)
		}
		all = append(all, surplus{t, sign})
	}
	walk(t, 1)
	slices.SortFunc(all, func(a, b surplus) int { return int(a.atom - b.atom) })
	sums := all[:0]
	for _, w := range all {
		if n := len(sums); n > 0 && sums[n-1].atom == w.atom {
			sums[n-1].count += w.count
		} else {
			sums = append(sums, w)
		}
	}
	s.meter.Step(len(all))
	s.meter.Hold(8 * cap(all))
	s.surpluses[t] = slices.DeleteFunc(sums, func(w surplus) bool { return w.count == 0 })
	return s.surpluses[t]
}

// put adds t to the surplus sign times, and returns by how much that raises the imbalance.
func (s *scales) put(t formula.ID, sign int32) (rise int) {
	for _, w := range s.of(t) {
		before := s.surplus[w.atom]
		s.surplus[w.atom] += sign * w.count
		rise += int(abs(s.surplus[w.atom]) - abs(before))
	}
	return rise
}

// load adds the debts of g to the surplus and takes off what it asks for, sign times.
func (s *scales) load(g goal, sign int32) {
	s.meter.Step(1 + len(g.word)/2 + g.args/argumentsPerStep)
	for _, it := range g.word {
		if it.owed {
			s.put(it.typ, sign)
		}
	}
	if g.head == noHead {
		s.put(g.typ, -sign)
		return
	}
	for _, arg := range s.table.Args(g.word[g.head].typ)[:g.args] {
		s.put(arg, -sign)
	}
}

// rise is by how much one more use in g of a variable of type t raises the imbalance.
func (s *scales) rise(g goal, t formula.ID) int {
	s.load(g, 1)
	rise := s.put(t, 1)
	s.put(t, -1)
	s.load(g, -1)
	return rise
}

func abs(x int32) int32 { return max(x, -x) }
