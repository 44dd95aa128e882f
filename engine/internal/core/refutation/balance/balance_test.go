package balance

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestNoTheoremIsRefuted(t *testing.T) {
	for _, l := range logic.All() {
		for _, theorem := range sample.SmallTheorems(l, 300, 10) {
			for _, atom := range []string{"p", "q", "z", ""} {
				if Check(l, theorem, atom) == nil {
					t.Fatalf("the atom %q refutes %s in %s", atom, theorem, l.Name())
				}
			}
		}
	}
}

func TestOnlyTheUnbalancedAtomRefutes(t *testing.T) {
	weakening := logic.K().Scheme()
	for _, l := range []*logic.Logic{logic.TW(), logic.BCI()} {
		if Check(l, weakening, "q") != nil || Check(l, weakening, "p") == nil {
			t.Errorf("wrong in %s", l.Name())
		}
	}
}
