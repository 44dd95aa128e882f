package certificate_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/pooling"
	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func useSets(t *testing.T, f *formula.Formula) (c *certificate.Certificate) {
	table := arrow.NewTable(f)
	_ = budget.Run(t.Context(), budget.Limits{Steps: 20_000}, func(m *budget.Meter) {
		if tables := pooling.Refute(m, table); tables != nil {
			c = tables.Certificate(table)
		}
	})
	return c
}

func TestUseSetsPassOnlyWhereTheyAreTrue(t *testing.T) {
	r, refuted := sample.Rand(1), 0
	for range 1000 {
		theorem := sample.Merge(r, sample.Theorem(r, logic.T(), 3, 10).Formula(), 1+r.IntN(4))
		near := sample.Shuffle(r, theorem)
		c := useSets(t, near)
		if c == nil {
			continue
		}
		refuted++
		if !passes(t, c, logic.T(), near) || passes(t, c, logic.T(), theorem) || passes(t, c, logic.Entailment(), near) {
			t.Fatalf("%s, from the theorem %s", near, theorem)
		}
	}
	if refuted < 100 {
		t.Errorf("only %d were refuted", refuted)
	}
}

// The forger gives the checker an empty table for whatever it asks about, and then adds what the rule does.
// That is the least that can pass, so it refutes a theorem if the checker is too weak in any way.
func TestTheLeastUseSetsRefuteNoTheorem(t *testing.T) {
	r := sample.Rand(2)
	for i := range 600 {
		theorem := sample.Merge(r, sample.Theorem(r, logic.T(), 3, 8).Formula(), 1+r.IntN(4))
		if certificate.LeastUseSetsRefute(theorem, i%4) {
			t.Fatalf("%s is refuted with %d exact variables", theorem, i%4)
		}
	}
	refutes := func(exact int) bool {
		return certificate.LeastUseSetsRefute(formula.MustParse("p -> (p -> q) -> q"), exact)
	}
	if !slices.ContainsFunc([]int{0, 1, 2}, refutes) {
		t.Error("the forger refutes nothing")
	}
}
