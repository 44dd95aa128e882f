package balance_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/balance"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItRefutesOnlyWhatTheCheckerDoes(t *testing.T) {
	trial.Refuter(t, logic.BCI(), func(_ *budget.Meter, table *arrow.Table) *balance.Unbalanced { return balance.Refute(table) })
}
