package search

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// The charges say how unlikely a choice is to be right. They steer the search, and no verdict rests on them.
// They were fitted by hill climbing, on the steps that random theorems of 30 to 80 arrows over few atoms take.
const (
	perExcess  = 12 // of imbalance that a split adds
	perParting = 20 // of a debt from its neighbour

	unbalancingHead, perRiseByHead = 24, 4 // for a head that is used again, beside half its arrows
	unbalancingCut, perRiseByCut   = 3, 1  // for a greatest variable that is used again

	perRival     = 5 // after the first: a debt that could be the head too
	perOlderDebt = 4 // after the first: one that the head passes over

	// stride is the least by which the allowance grows, so that a round does far more than the one before.
	stride = 30
)

// headCharge is the charge for applying the variable at this position.
// For reuse it is never zero, so each allowance leaves finitely many goals.
func (s *searcher) headCharge(g goal, head int) int {
	it := g.word[head]
	isReused := !it.owed || s.isPinned(g, head)
	switch {
	case !s.rules.Reuse && isReused:
		return never
	case !s.rules.Reuse:
		return 0
	case !isReused:
		return s.choiceCharge(g, head)
	}
	charge := s.choiceCharge(g, head) + s.table.Formula(it.typ).Arrows()/2
	if rise := s.scales.rise(g, it.typ); rise >= 0 {
		charge += unbalancingHead + perRiseByHead*rise
	}
	return max(1, charge)
}

// choiceCharge makes a goal with many debts as costly to search as its choices are many.
func (s *searcher) choiceCharge(g goal, head int) int {
	rivals, older := 0, 0
	for i, it := range g.word {
		// Neighbours of one type are one choice.
		isTwin := i > 0 && g.word[i-1].owed && g.word[i-1].typ == it.typ
		if !it.owed || i == head || isTwin {
			continue
		}
		if s.table.Target(it.typ) == g.typ && it.typ != g.typ {
			rivals++
		}
		if i < head && s.rules.Order == logic.TicketOrder {
			older++
		}
	}
	return perRival*max(0, rivals-1) + perOlderDebt*max(0, older-1)
}

// cutCharge is the charge for a function part whose greatest variable, of type t, pays no debt.
func (s *searcher) cutCharge(g goal, t formula.ID) int {
	if !s.rules.Reuse {
		return never
	}
	if rise := s.scales.rise(g, t); rise >= 0 {
		return unbalancingCut + perRiseByCut*rise
	}
	return 1
}
