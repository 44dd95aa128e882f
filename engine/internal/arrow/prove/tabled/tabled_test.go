package tabled_test

import (
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/tabled"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItFindsWhatTheNaiveRuleDoesAndKeepsTheRules(t *testing.T) {
	for _, l := range []*logic.Logic{logic.T(), logic.R()} {
		trial.Prover(t, l, func(m *budget.Meter, table *arrow.Table) *lambda.Term {
			graph, _ := tabled.Prove(m, l.Discipline().Order, table)
			if graph == nil {
				return nil
			}
			return lambda.Share(m, l.Discipline().Order, graph)
		})
	}
}

func TestManyVariablesAreAllUsed(t *testing.T) {
	for _, n := range []int{63, 64, 130, 200} {
		table := arrow.NewTable(formula.MustParse(strings.Repeat("(p -> p) -> ", n) + "p -> p"))
		graph, _ := tabled.Prove(budget.Unlimited(), logic.TicketOrder, table)
		if fault := lambda.Check(logic.T().Discipline(), graph, nil); fault != nil {
			t.Errorf("with %d: %+v", n, fault)
		}
	}
}
