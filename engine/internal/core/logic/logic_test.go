package logic_test

import (
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
)

func TestEachAxiomKeepsTheRulesOfTheLogicsThatHaveIt(t *testing.T) {
	for _, l := range logic.All() {
		for _, axiom := range logic.Intuitionistic().Axioms() {
			if keepsRules := naive.Smallest(l.Discipline(), axiom.Scheme(), 4) != nil; l.Has(axiom) && !keepsRules {
				t.Errorf("%s breaks the rules of %s", axiom.Name(), l.Name())
			}
		}
	}
}

func TestInclusionIsTheLattice(t *testing.T) {
	above := map[string]string{
		"TW": "TW T E BCI R BCK intuitionistic classical", "T": "T E R intuitionistic classical", "E": "E R intuitionistic classical",
		"R": "R intuitionistic classical", "BCI": "BCI R BCK intuitionistic classical", "BCK": "BCK intuitionistic classical",
		"intuitionistic": "intuitionistic classical", "classical": "classical",
	}
	for _, l := range logic.All() {
		var names []string
		for _, other := range logic.Including(l) {
			names = append(names, other.Name())
		}
		if got := strings.Join(names, " "); got != above[l.Name()] {
			t.Errorf("%s is in %s", l.Name(), got)
		}
	}
}

func TestAnAddedAxiomIsItsNameAndItsFormula(t *testing.T) {
	with := func(name, text string) *logic.Logic { return logic.T().With(name, formula.MustParse(text)) }
	mingle := with("m", "p -> p -> p")
	if !mingle.Includes(logic.T()) || logic.Classical().Includes(mingle) || mingle.Base() != logic.T() || len(logic.T().Added()) > 0 {
		t.Error("adding an axiom did not make a larger logic, and leave T→ as it was")
	}
	if !with("m", "a -> a -> a").Includes(mingle) || with("m", "p -> q -> p").Includes(mingle) || with("n", "p -> p -> p").Includes(mingle) {
		t.Error("axioms are confused")
	}
}
