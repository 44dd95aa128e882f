package kripke

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestOnlyCountermodelsPass(t *testing.T) {
	intuitionistic := logic.Intuitionistic().Full()
	rising := []World{{Above: []int{1}}, {Atoms: []string{"p"}}}
	for _, c := range []struct {
		why, formula string
		logic        *logic.Logic
		worlds       []World
		passes       bool
	}{
		{"excluded middle", "p | ~p", intuitionistic, rising, true},
		{"double negation", "~~p -> p", intuitionistic, rising, true},
		{"a logic inside", "((p -> q) -> p) -> p", logic.T(), rising, true},
		{"a logic with double negation", "~~p -> p", logic.R().Full(), rising, false},
		{"an added axiom", "p | ~p", intuitionistic.With("A", formula.MustParse("p | ~p")), rising, false},
		{"a theorem", "~~(p | ~p)", intuitionistic, rising, false},
		{"falsum", "⊥ -> p", intuitionistic, rising, false},
		{"a conjunction", "p & q -> q", intuitionistic, rising, false},
		{"a disjunction", "p -> q | p", intuitionistic, rising, false},
		{"an atom that does not stay true", "p -> q -> p", intuitionistic, []World{{[]string{"p"}, []int{1}}, {Atoms: []string{"q"}}}, false},
		{"an implication that fails only above", "(p -> q) -> r -> p -> q", intuitionistic, []World{{Above: []int{1}}, {Atoms: []string{"p", "r"}}}, false},
		{"a world above itself", "p", intuitionistic, []World{{Above: []int{0}}}, false},
		{"a world past the end", "p", intuitionistic, []World{{Above: []int{1}}}, false},
		{"no world", "p", intuitionistic, nil, false},
		{"a connective without a meaning", "□p", intuitionistic, rising, false},
	} {
		if err := Check(budget.Unlimited(), c.logic, formula.MustParse(c.formula), c.worlds); (err == nil) != c.passes {
			t.Errorf("%s: got %v", c.why, err)
		}
	}
}
