package search

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// noLeaf says that no variable alone meets a goal.
const noLeaf = -1

// simplify assumes the antecedents of g's type until it is an atom, or one variable alone meets it.
// It numbers the new variables from next, and returns the number of that variable or noLeaf.
func (s *searcher) simplify(g goal, next *int32) (simpler goal, leaf int32) {
	if g.head != noHead && g.args > 1 {
		return g, noLeaf
	}
	if g.head != noHead {
		g = goal{word: g.word, typ: s.table.Args(g.word[g.head].typ)[0], head: noHead}
	}
	s.meter.Step(1 + len(g.word)/4)
	start := len(s.stack)
	debts := s.pushNeeded(g.word)
	for {
		g.word = s.stack[start:len(s.stack):len(s.stack)]
		if debts <= 1 {
			leaf = s.leaf(g, debts == 1)
			if leaf != noLeaf {
				return g, leaf
			}
		}
		if s.table.IsAtom(g.typ) {
			break
		}
		s.reserve(1)
		s.stack = append(s.stack, item{typ: s.table.Types[g.typ].From, id: *next, owed: true})
		g.typ = s.table.Types[g.typ].To
		*next++
		debts++
	}
	if s.rules.Order == logic.AnyOrder {
		slices.SortStableFunc(g.word, func(a, b item) int { return int(a.typ - b.typ) })
	}
	return g, noLeaf
}

// leaf finds a variable of g's type that pays its one debt, if it has one.
func (s *searcher) leaf(g goal, isInDebt bool) int32 {
	candidates := g.word
	onlyLast := s.rules.Order == logic.TicketOrder || s.rules.Order == logic.StrictOrder && s.table.IsAtom(g.typ)
	if onlyLast {
		candidates = candidates[max(0, len(candidates)-1):]
	}
	for _, it := range candidates {
		if it.typ == g.typ && it.owed == isInDebt {
			return it.id
		}
	}
	return noLeaf
}

// pushNeeded puts the word on the stack, without the spare variables that add nothing, and counts its debts.
func (s *searcher) pushNeeded(word []item) (debts int) {
	s.calls++
	s.reserve(len(word))
	start := len(s.stack)
	for _, it := range word {
		if it.owed && s.rules.Order == logic.AnyOrder {
			s.seen[it.typ] = s.calls
		}
	}
	for i, it := range word {
		if it.owed {
			debts++
		} else if !s.rules.Reuse || s.hasStandIn(word, i, s.stack[start:]) {
			continue
		}
		s.seen[it.typ] = s.calls
		s.stack = append(s.stack, it)
	}
	return debts
}

// hasStandIn reports whether another variable serves wherever the spare one at this position would.
func (s *searcher) hasStandIn(word []item, at int, kept []item) bool {
	t := word[at].typ
	switch s.rules.Order {
	case logic.TicketOrder:
		return word[at+1].typ == t || len(kept) > 0 && kept[len(kept)-1].typ == t
	case logic.StrictOrder:
		// Which variable is last decides whether an atom may be used.
		return s.seen[t] == s.calls && !s.table.IsAtom(t) && at < len(word)-1
	default:
		return s.seen[t] == s.calls
	}
}
