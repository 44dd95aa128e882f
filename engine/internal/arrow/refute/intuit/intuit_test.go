package intuit_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItFindsWhatTheNaiveRuleDoes(t *testing.T) {
	trial.Prover(t, logic.Intuitionistic(), func(m *budget.Meter, table *arrow.Table) *lambda.Term {
		prover := intuit.New(typeset.NewPool(m, table))
		if !prover.Holds(typeset.Empty, table.Root) {
			return nil
		}
		return prover.Term(table.Root)
	})
}
