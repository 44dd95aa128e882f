package decide_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/padovani/shadows"
	"github.com/tkt-lang/tkt/engine/internal/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestSearchAgreesWithTheNaiveRule(t *testing.T) {
	r := sample.Rand(1)
	formulas := slices.Concat(slices.Collect(sample.All(5, 3)), slices.Collect(sample.All(7, 1)))
	for range 300 {
		f := sample.Theorem(r, 3, 9).Formula()
		formulas = append(formulas, f, sample.Shuffle(r, f))
	}
	proved := 0
	for _, f := range formulas {
		var found *lambda.Term
		_ = budget.Run(t.Context(), budget.Limits{Steps: 30_000}, func(m *budget.Meter) { found = search.Prove(m, formula.NewTable(f)) })
		depth := 4
		if found != nil {
			depth = 1 + height(found) + f.Arrows()/3 // the search's terms need not be η-long
		}
		smallest := naive.Smallest(f, min(depth, 4))
		for d := 5; smallest == nil && d <= depth; d++ {
			smallest = naive.Smallest(f, d)
		}
		if (found == nil) != (smallest == nil) {
			t.Fatalf("%s: the search found a proof: %v; the naive rule: %v", f, found != nil, smallest != nil)
		}
		if found != nil {
			proved++
			if _, err := kernel.Check(lambda.Translate(budget.Unlimited(), found, nil), f); err != nil || found.Fault() != nil {
				t.Fatalf("%s: the search's term is no proof: %v", f, err)
			}
		}
	}
	if proved < 300 || proved > len(formulas)-300 {
		t.Fatalf("%d of %d were proved, which tests one side only", proved, len(formulas))
	}
}

func height(t *lambda.Term) int {
	switch t.Kind {
	case lambda.Abstraction:
		return height(t.Body)
	case lambda.Application:
		return max(height(t.Fn), 1+height(t.Arg))
	default:
		return 1
	}
}

func TestNoRefuterRefutesATheorem(t *testing.T) {
	refuters := map[string]func(*budget.Meter, *formula.Table) bool{
		"truth table": func(m *budget.Meter, table *formula.Table) bool {
			return matrix.Classical.Falsify(m, table) != nil || len(table.Atoms) <= matrix.FewAtoms && matrix.TruthTable(table) != nil
		},
		"matrices": func(m *budget.Meter, table *formula.Table) bool {
			return slices.ContainsFunc(matrix.All(), func(x *matrix.Matrix) bool { return x.Falsify(m, table) != nil })
		},
		"intuitionistic": func(m *budget.Meter, table *formula.Table) bool { return views.RefuteUpTo(m, table, -1) != nil },
		"views":          func(m *budget.Meter, table *formula.Table) bool { return views.Refute(m, table) != nil },
		"shadows": func(m *budget.Meter, table *formula.Table) bool {
			found, err := shadows.Decide(m, table, shadows.ByProfiles)
			return found == nil && err == nil
		},
	}
	for name, refutes := range refuters {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := sample.Rand(2)
			for range 400 {
				p := sample.Theorem(r, 3, 14)
				instance := sample.Substitute(p.Formula(), func() *formula.Formula { return sample.Formula(r, r.IntN(2), 2) })
				for _, f := range []*formula.Formula{p.Formula(), instance, sample.Merge(r, p.Formula(), 1)} {
					_ = budget.Run(t.Context(), budget.Limits{Steps: 200_000}, func(m *budget.Meter) {
						if refutes(m, formula.NewTable(f)) {
							t.Errorf("refuted %s, which %s proves", f, p.Term())
						}
					})
				}
			}
			if !refutes(budget.Unlimited(), formula.NewTable(formula.MustParse("p -> q"))) {
				t.Error("p -> q was not refuted")
			}
		})
	}
}

func TestViewsAloneSettleTheHardFormulas(t *testing.T) {
	for _, text := range []string{
		"(p -> p) -> ((p -> p) -> p) -> (p -> (p -> p) -> p -> p -> p) -> p",
		"(((p -> (p -> p) -> p -> p -> p) -> p -> p) -> p) -> (p -> p) -> p",
	} {
		if views.Refute(budget.Unlimited(), formula.NewTable(formula.MustParse(text))) == nil {
			t.Errorf("%s was not refuted", text)
		}
	}
}

func TestShadowsAgreeWithAuto(t *testing.T) {
	for arrows := range 6 {
		for f := range sample.All(arrows, arrows+1) {
			auto, alone := decide.Auto(t.Context(), f, budget.Limits{}), decide.Shadows(t.Context(), f, budget.Limits{Steps: 1e8})
			if alone.Err != nil || alone.Method != decide.ByShadows || (alone.Proof == nil) != (auto.Proof == nil) {
				t.Errorf("%s: shadows give %+v, and auto %+v", f, alone, auto)
			}
		}
	}
}
