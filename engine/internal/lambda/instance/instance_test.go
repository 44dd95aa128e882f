package instance_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda/instance"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestEachPartHasTheTypeThatItsPlaceNeeds(t *testing.T) {
	r := sample.Rand(1)
	for range 300 {
		proof := sample.Theorem(r, logic.Classical(), 3, 12)
		table := formula.NewTable(sample.Merge(r, proof.Formula(), 2))
		var check func(n *instance.Node, want formula.ID)
		check = func(n *instance.Node, want formula.ID) {
			if _, err := kernel.Check(logic.Classical(), n.Term, table.Formula(n.Type)); err != nil || n.Type != want {
				t.Fatalf("%s in %s was given %s", combinator.Write(n.Term), combinator.Write(proof.Term()), table.Formula(n.Type))
			}
			if n.Fn != nil {
				check(n.Fn, table.Imp(n.Arg.Type, n.Type))
				check(n.Arg, n.Arg.Type)
			}
		}
		check(instance.Of(proof.Term(), table), table.Root)
	}
}
