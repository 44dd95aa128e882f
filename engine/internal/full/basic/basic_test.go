package basic_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/full/basic"
	"github.com/tkt-lang/tkt/engine/internal/library"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestItProvesDerivedTheorems(t *testing.T) {
	for _, name := range []string{"B", "DW"} {
		l := library.Named(name)
		theorems := sample.Derived(sample.Rand(1), l, 300, 14)
		proved := 0
		for _, theorem := range theorems {
			if (basic.Problem{Contraposes: name == "DW", Negates: true}).Prove(budget.Unlimited(), theorem.Formula()) != nil {
				proved++
			}
		}
		if len(theorems) < 100 || proved < len(theorems)*97/100 {
			t.Errorf("%s: %d of %d are proved", name, proved, len(theorems))
		}
	}
}

func TestItProvesNoAxiomOfAStrongerLogic(t *testing.T) {
	for _, text := range []string{"(p -> q) -> (q -> r) -> p -> r", "(p -> ~q) -> q -> ~p", "p & (p -> q) -> q", "p | ~p"} {
		if (basic.Problem{Negates: true}).Prove(budget.Unlimited(), formula.MustParse(text)) != nil {
			t.Errorf("%s is proved", text)
		}
	}
}
