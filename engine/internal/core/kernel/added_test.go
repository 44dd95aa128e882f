package kernel_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

func TestNothingIsPutForAConstant(t *testing.T) {
	declared := logic.None().WithConstant("f").WithConstant("g")
	read := func(text string) *formula.Formula { return declared.Bind(formula.MustParse(text)) }
	l := declared.With("a", read("f -> p -> f"))
	term := combinator.All(l)[0]
	for text, isInstance := range map[string]bool{"f -> g -> f": true, "f -> f -> f": true, "g -> p -> g": false, "q -> p -> q": false, "f -> p -> g": false} {
		if _, err := kernel.Check(l, term, read(text)); (err == nil) != isInstance {
			t.Errorf("%s: %v", text, err)
		}
	}
	if _, err := kernel.Check(l, term, formula.MustParse("f -> p -> f")); err == nil {
		t.Error("an atom was taken for the constant of its name")
	}
}

func TestARuleIsNoImplication(t *testing.T) {
	p, q := formula.MustParse("p"), formula.MustParse("q -> p")
	withRule, withAxiom := logic.T().WithRule("a", []*formula.Formula{p}, q), logic.T().With("a", formula.Imp(p, q))
	rule, axiom := combinator.All(withRule)[4], combinator.All(withAxiom)[4]
	if _, err := kernel.Infer(withRule, kernel.Apply(rule, combinator.I)); err != nil {
		t.Error(err)
	}
	for name, term := range map[string]*kernel.Term{"alone": rule, "as an argument": kernel.Apply(combinator.I, rule), "as an axiom of its name": axiom} {
		if _, err := kernel.Infer(withRule, term); err == nil {
			t.Errorf("the rule is accepted %s", name)
		}
	}
}
