package refutation_test

import (
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/failedgoals"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestEvidenceForTheArrowSaysNothingOfOtherConnectives(t *testing.T) {
	m, theorem, weakening := budget.Unlimited(), formula.MustParse("p & q -> p"), formula.MustParse("p -> q -> p")
	for why, err := range map[string]error{
		"exhaustion, of a conjunction": errorOf(refutation.ByExhaustion(m, logic.BCI(), theorem)),
		"exhaustion, in a full logic":  errorOf(refutation.ByExhaustion(m, logic.BCI().Full(), weakening)),
		"balance, in a full logic":     errorOf(refutation.ByBalance(logic.BCI().Full(), weakening, "q")),
		"saturation, with adjunction":  errorOf(refutation.BySaturation(m, logic.TW().Full(), formula.MustParse("(p -> p) & (p -> p)"), []*formula.Formula{formula.MustParse("p -> q")})),
	} {
		if err == nil {
			t.Errorf("%s is accepted", why)
		}
	}
	_, err := refutation.ByFailedGoals(m, logic.R(), weakening, failedgoals.Set{Types: []*formula.Formula{theorem}})
	if err == nil || !strings.Contains(err.Error(), "other connectives") {
		t.Errorf("a conjunction among the types gets %v", err)
	}
	if refutation.ByShadows(theorem) != nil {
		t.Error("the shadows speak of a conjunction")
	}
	if r, _ := refutation.ByExhaustion(m, logic.BCI(), weakening); !r.Refutes(logic.BCI(), weakening) || r.Refutes(logic.BCI().Full(), weakening) {
		t.Error("a refutation must speak for BCI, and not for full BCI")
	}
	if r, _ := refutation.ByExhaustion(m, logic.BCI(), formula.MustParse("(p -> q) -> p")); r.Refutes(logic.BCI(), theorem) {
		t.Error("an arrow is taken for a conjunction")
	}
}

func errorOf(_ *refutation.Refutation, err error) error { return err }
