package why_test

import (
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/explain/why"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestTheWeakestLogicAndTheCauseAreNamed(t *testing.T) {
	for _, c := range []struct {
		lacking      *logic.Logic
		axiom        *logic.Axiom
		holds, cause string
	}{
		{logic.TW(), logic.W(), "T", "It holds in T→."},
		{logic.T(), logic.E(), "E", "It holds in E→."},
		{logic.T(), logic.C(), "R", "It holds in R→, but not in E→."},
		{logic.R(), logic.K(), "intuitionistic", "never uses the second hypothesis"},
		{logic.T(), logic.P(), "classical", "but not even intuitionistically"},
	} {
		proved, cause, err := why.Logic(t.Context(), c.lacking, c.axiom.Scheme(), budget.Limits{})
		if err != nil || proved.Proof.Logic().Name() != c.holds || !strings.Contains(cause, c.cause) {
			t.Errorf("%s in %s: %s, %v", c.axiom.Name(), c.lacking.Name(), cause, err)
		}
	}
}

func TestFewAntecedentsAreTriedInEveryOrder(t *testing.T) {
	seen := map[string]bool{}
	why.Reorderings(formula.MustParse("a -> b -> c -> d -> e"), func(f *formula.Formula) bool {
		seen[f.String()] = true
		return true
	})
	if len(seen) != 4*3*2 {
		t.Errorf("got %v", seen)
	}
}
