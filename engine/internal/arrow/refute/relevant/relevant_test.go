package relevant_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/relevant"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItRefutesJustTheNonTheorems(t *testing.T) {
	for _, l := range []*logic.Logic{logic.Entailment(), logic.R()} {
		left := trial.Refuter(t, l, func(m *budget.Meter, table *arrow.Table) *relevant.FailedGoals {
			return relevant.Refute(m, l.Discipline().Order, table)
		})
		trial.Theorems(t, l, left)
	}
}
