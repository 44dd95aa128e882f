package unify_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
)

func TestAConstantUnifiesOnlyWithItselfAndAnUnknown(t *testing.T) {
	f := formula.NewConstant("f")
	for other, unifies := range map[*formula.Formula]bool{formula.NewConstant("f"): true, formula.NewConstant("g"): false, formula.Atom("f"): false} {
		var g unify.Graph
		if g.Unify(g.Fresh(f), g.Fixed(other)) != unifies || !g.Unify(g.Fresh(f), g.Unknown()) {
			t.Errorf("with %s", other.Shape())
		}
	}
}
