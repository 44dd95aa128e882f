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
	loaded    []formula.ID
}

func newScales(m *budget.Meter, table *arrow.Table) scales {
	return scales{meter: m, table: table, surpluses: make([][]surplus, len(table.Types)), surplus: make([]int32, len(table.Types))}
}

// of lists the surpluses of t that are not zero.
func (s *scales) of(t formula.ID) []surplus {
	if known := s.surpluses[t]; known != nil {
		return known
	}
	return s.count(t)
}

func (s *scales) count(t formula.ID) []surplus {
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

// put adds t to the surplus sign times.
func (s *scales) put(t formula.ID, sign int32) {
	for _, w := range s.of(t) {
		s.surplus[w.atom] += sign * w.count
	}
	s.loaded = append(s.loaded, t)
}

// load adds the debts of g to the surplus, and takes off what it asks for.
func (s *scales) load(g goal) {
	s.meter.Step(1 + len(g.word)/2 + g.args/argumentsPerStep)
	for _, it := range g.word {
		if it.owed {
			s.put(it.typ, 1)
		}
	}
	if g.head == noHead {
		s.put(g.typ, -1)
		return
	}
	for _, arg := range s.table.Args(g.word[g.head].typ)[:g.args] {
		s.put(arg, -1)
	}
}

func (s *scales) unload() {
	for _, t := range s.loaded {
		for _, w := range s.surpluses[t] {
			s.surplus[w.atom] = 0
		}
	}
	s.loaded = s.loaded[:0]
}

// appendRises adds, for each variable of g, by how much one more use of it raises the imbalance.
func (s *scales) appendRises(rises []int, g goal) []int {
	s.load(g)
	for _, it := range g.word {
		rise := int32(0)
		for _, w := range s.of(it.typ) {
			before := s.surplus[w.atom]
			rise += abs(before+w.count) - abs(before)
		}
		rises = append(rises, int(rise))
	}
	s.unload()
	return rises
}

func abs(x int32) int32 { return max(x, -x) }

// rises has those of one goal, once one is asked for. They stand on the searcher's stack of them.
type rises []int

func (s *searcher) rise(known *rises, g goal, position int) int {
	if *known == nil {
		start := len(s.rises)
		s.rises = s.scales.appendRises(s.rises, g)
		*known = s.rises[start:]
	}
	s.meter.Step(len(g.word)) // for the choice that it is asked about
	return (*known)[position]
}

func (s *searcher) releaseRises(height int) { s.rises = s.rises[:height] }
