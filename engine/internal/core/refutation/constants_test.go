package refutation_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestOnlyAConstantOfNoAxiomIsRefutedAsAnAtom(t *testing.T) {
	declared := logic.None().WithConstant("t").WithConstant("g")
	l := declared.With("a", formula.NewConstant("t"))
	truth := model.Definition{Tables: model.Tables{formula.Implication: {{1, 1}, {0, 1}}}, Constants: model.Assignment{"t": 1}, Designated: []int{1}}
	x, err := truth.Check(budget.Unlimited(), l)
	if err != nil {
		t.Fatal(err)
	}
	for name, isRefuted := range map[string]bool{"g": true, "t": false} {
		ofAtom, _ := refutation.ByCountermodel(x, formula.Atom(name), model.Assignment{name: 0}.ValueOf)
		if _, err := refutation.ByAtoms(formula.NewConstant(name), ofAtom); (err == nil) != isRefuted {
			t.Errorf("%s: %v", name, err)
		}
	}
}
