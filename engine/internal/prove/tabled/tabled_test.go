package tabled_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/prove/tabled"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestItFindsWhatTheNaiveRuleDoesAndKeepsTheRules(t *testing.T) {
	for _, l := range []*logic.Logic{logic.T, logic.R} {
		r, proved := sample.Rand(1), 0
		formulas := slices.Collect(sample.All(5, 2))
		for range 300 {
			formulas = append(formulas, sample.Shuffle(r, sample.Merge(r, sample.Theorem(r, l, 3, 8).Formula(), 3)))
		}
		for _, f := range formulas {
			var graph *lambda.Term
			_ = budget.Run(t.Context(), budget.Limits{Steps: 50_000}, func(m *budget.Meter) { graph, _ = tabled.Prove(m, l.Order, formula.NewTable(f)) })
			if graph == nil {
				if naive.Smallest(l.Rules, f, 3) != nil {
					t.Errorf("%s was not proved in %s", f, l.Name)
				}
				continue
			}
			proved++
			term := lambda.Share(budget.Unlimited(), l.Order, graph)
			if fault := lambda.Check(l.Rules, term, nil); fault != nil {
				t.Fatalf("the proof of %s breaks the rules of %s: %+v", f, l.Name, fault)
			}
			if _, err := kernel.Check(l, lambda.Translator{Meter: budget.Unlimited(), Logic: l}.Translate(term, f), f); err != nil {
				t.Fatalf("%s: %v", f, err)
			}
		}
		if proved < 100 {
			t.Errorf("only %d were proved in %s", proved, l.Name)
		}
	}
}

func TestManyVariablesAreAllUsed(t *testing.T) {
	for _, n := range []int{63, 64, 130, 200} {
		table := formula.NewTable(formula.MustParse(strings.Repeat("(p -> p) -> ", n) + "p -> p"))
		graph, _ := tabled.Prove(budget.Unlimited(), logic.TicketOrder, table)
		if fault := lambda.Check(logic.T.Rules, graph, nil); fault != nil {
			t.Errorf("with %d: %+v", n, fault)
		}
	}
}
