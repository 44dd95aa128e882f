package exhaustion

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestNoTheoremIsRefuted(t *testing.T) {
	for _, l := range logic.All() {
		for _, theorem := range sample.SmallTheorems(l, 300, 10) {
			if Check(budget.Unlimited(), l, theorem) == nil {
				t.Fatalf("%s is refuted in %s", theorem, l.Name())
			}
		}
	}
}

func TestItRefutesWhatTheNaiveRuleCannotProve(t *testing.T) {
	const arrows = 5
	for _, l := range []*logic.Logic{logic.TW(), logic.BCI(), logic.BCK()} {
		for f := range sample.All(arrows, 3) {
			isTheorem := naive.Smallest(l.Discipline(), f, arrows) != nil
			if err := Check(budget.Unlimited(), l, f); (err != nil) != isTheorem {
				t.Fatalf("%s in %s: %v", f, l.Name(), err)
			}
		}
	}
}
