package saturation

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestTheSchemesAreClosedUnderEachRule(t *testing.T) {
	l := logic.None().With("a", formula.MustParse("□~p")).With("b", formula.MustParse("~□p"))
	l = l.WithRule("both", parseAll("□p; ~q"), formula.MustParse("p ∘ q"))
	for schemes, isClosed := range map[string]bool{
		"□~p; ~□p; ~p ∘ □q": true,
		"□~p; ~□p":          false,
		"□~p; ~□p; ~p ∘ □p": false,
	} {
		if err := Check(budget.Unlimited(), l, formula.MustParse("p -> p"), parseAll(schemes)); (err == nil) != isClosed {
			t.Errorf("%s: %v", schemes, err)
		}
	}
}
