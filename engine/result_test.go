package engine

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	inner "github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestAnOutcomeWithoutEvidenceIsUndecided(t *testing.T) {
	for _, o := range []inner.Outcome{{}, {Method: inner.ByShadows}} {
		if r := newResult(logic.T(), Atom("p"), o); r.Verdict != Undecided || r.Certificate() != nil {
			t.Errorf("%+v is %s", o, r.Verdict)
		}
	}
}

func TestAnOutcomeAboutSomethingElseIsUndecided(t *testing.T) {
	weakening := logic.K().Scheme()
	proved := inner.Settle(t.Context(), logic.BCK(), weakening, budget.Limits{})
	refuted := inner.Settle(t.Context(), logic.T(), weakening, budget.Limits{})
	for name, verdict := range map[string]Verdict{
		"a proof in a stronger logic":     verdictOf(logic.T(), weakening, proved),
		"a proof of another formula":      verdictOf(logic.BCK(), weakening.To(), proved),
		"a refutation in a weaker logic":  verdictOf(logic.BCK(), weakening, refuted),
		"a refutation of another formula": verdictOf(logic.T(), logic.I().Scheme(), refuted),
	} {
		if verdict != Undecided {
			t.Errorf("%s gives %s", name, verdict)
		}
	}
}
