package shadows

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Each formula is a theorem. With the named condition taken out, it or a provable sequent under it is refuted.
func TestNoProvableSequentIsRefuted(t *testing.T) {
	for condition, text := range map[string]string{
		"a profile test that runs out does not cut": "(p -> p -> p) -> p -> p -> p -> p -> p -> p -> p -> p",
		"a compression keeps the label":             "(p -> ((p -> p) -> p -> p) -> p -> p) -> p -> p",
		"the contraction cut asks its rival":        "(p -> (p -> (p -> p -> p) -> p -> p -> p) -> p -> p) -> p -> p",
		"the profile cut asks its rivals":           "(p -> p -> p -> p) -> p -> (p -> p -> p) -> p -> p -> p",
	} {
		t.Run(condition, func(t *testing.T) {
			t.Parallel()
			table := arrow.NewTable(formula.MustParse(text))
			var s *searcher
			_ = budget.Run(t.Context(), budget.Limits{Steps: 30_000_000}, func(m *budget.Meter) {
				s = newSearcher(m, table, ByProfiles)
				if s.decide() == nil {
					t.Error("the theorem was refuted")
				}
			})
			for _, q := range s.sequents {
				if f := asFormula(table, q); q.unprovable && searchProves(t, f) {
					t.Fatalf("%s was refuted", f)
				}
			}
		})
	}
}

func asFormula(table *arrow.Table, q *sequent) *formula.Formula {
	f := table.Formula(q.atom)
	for _, id := range slices.Backward(q.word) {
		f = formula.Imp(table.Formula(id), f)
	}
	return f
}

func searchProves(t *testing.T, f *formula.Formula) (proved bool) {
	_ = budget.Run(t.Context(), budget.Limits{Steps: 30_000}, func(m *budget.Meter) { proved = search.Prove(m, logic.T().Discipline(), arrow.NewTable(f)) != nil })
	return proved
}

func TestRivalsAreToldApartHoweverManyThereAre(t *testing.T) {
	table := arrow.NewTable(formula.MustParse("(p -> q) -> p -> r -> q"))
	types := table.Args(table.Root)
	word, absent := Word(types[:2]), types[2]
	// The word covers the first two places of the last rival, which would be all of the first.
	rivals := slices.Repeat([]Word{{absent, absent}}, 1<<16)
	rivals = append(rivals, Word(types))
	if Compresses(budget.Unlimited(), table, word, table.Target(table.Root), rivals, 1e9) {
		t.Error("a sequent was cut for rivals that it cannot give")
	}
}
