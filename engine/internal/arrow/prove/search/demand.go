package search

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// demand has the types that a term for some of a goal's arguments might ask for. A debt whose final atom is not among them cannot be paid there.
type demand map[formula.ID]bool

func (s *searcher) demandOf(g goal, arguments []formula.ID) demand {
	asked := demand{}
	waiting := map[formula.ID][]formula.ID{} // hypotheses, by their final atoms
	var ask, assume func(t formula.ID)
	ask = func(t formula.ID) {
		s.meter.Step(2)
		if asked[t] {
			return
		}
		asked[t] = true
		ask(s.table.Target(t))
		for _, hypothesis := range slices.Concat(s.table.Args(t), waiting[t]) {
			assume(hypothesis)
		}
	}
	assume = func(t formula.ID) {
		s.meter.Step(1)
		target := s.table.Target(t)
		if !asked[target] {
			waiting[target] = append(waiting[target], t)
			return
		}
		for _, argument := range s.table.Args(t) {
			ask(argument)
		}
	}
	for _, it := range g.word {
		if it.owed {
			assume(it.typ)
		}
	}
	for _, t := range arguments {
		ask(t)
	}
	return asked
}

// allows is true of every debt, if the demand was not worked out.
func (d demand) allows(target formula.ID) bool { return d == nil || d[target] }
