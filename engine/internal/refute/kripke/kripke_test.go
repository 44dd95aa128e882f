package kripke_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/refute/kripke"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItRefutesJustTheNonTheorems(t *testing.T) {
	for _, l := range []*logic.Logic{logic.Entailment, logic.R} {
		left := trial.Refuter(t, l, func(m *budget.Meter, table *formula.Table) *kripke.FailedGoals {
			return kripke.Refute(m, l.Order, table)
		})
		trial.Theorems(t, l, left)
	}
}
