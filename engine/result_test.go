package engine

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	inner "github.com/tkt-lang/tkt/engine/internal/decide"
)

func TestAnOutcomeWithoutEvidenceIsUndecided(t *testing.T) {
	for _, o := range []inner.Outcome{{}, {Method: inner.ByShadows}} {
		if r := newResult(logic.T(), Atom("p"), o); r.Verdict != Undecided || r.Certificate() != nil {
			t.Errorf("%+v is %s", o, r.Verdict)
		}
	}
}
