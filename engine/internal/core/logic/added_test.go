package logic_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

func TestAdditionsAreToldApart(t *testing.T) {
	declared := logic.None().WithConstant("f").WithConstant("g")
	read := func(text string) *formula.Formula { return declared.Bind(formula.MustParse(text)) }
	all := []*logic.Logic{
		declared.With("a", read("p -> q")),
		declared.With("a", read("p -> f")),
		declared.With("a", read("p -> g")),
		declared.WithRule("a", []*formula.Formula{read("p")}, read("q")),
	}
	for i, l := range all {
		for j, other := range all {
			if l.Includes(other) != (i == j) {
				t.Errorf("logics %d and %d", i, j)
			}
		}
	}
}

func TestOnlyAConstantOfNoAxiomIsUnbound(t *testing.T) {
	declared := logic.None().WithConstant("f").WithConstant("g")
	l := declared.With("a", declared.Bind(formula.MustParse("f -> p")))
	if left := l.Unbind(l.Bind(formula.MustParse("f -> g"))).Constants(); !slices.Equal(left, []string{"f"}) {
		t.Errorf("%v are left", left)
	}
}
