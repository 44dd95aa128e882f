package classical_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/classical"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestItProvesJustTheTautologies(t *testing.T) {
	trial.Prover(t, logic.Classical(), classical.Prove)
	for _, f := range trial.Formulas(logic.Classical()) {
		table := arrow.NewTable(f)
		if isProved := classical.Prove(budget.Unlimited(), table) != nil; isProved != (matrix.TruthTable(table.Subformulas()) == nil) {
			t.Errorf("%s: proved is %v", f, isProved)
		}
	}
}
