package saturation

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func parseAll(texts string) (all []*formula.Formula) {
	for text := range strings.SplitSeq(texts, ";") {
		all = append(all, formula.MustParse(text))
	}
	return all
}

func logicOf(axioms string) *logic.Logic {
	l := logic.None()
	for i, scheme := range parseAll(axioms) {
		l = l.With(fmt.Sprint("A", i+1), scheme)
	}
	return l
}

func TestEachCondition(t *testing.T) {
	for _, c := range []struct{ axioms, schemes, goal, objection string }{
		{"p -> p", "p -> p", "p -> q -> p", ""},
		{"p -> p", "p -> p", "(p -> q) -> p -> q", "the formula is an instance"},
		{"p -> p; p -> q -> q", "p -> p", "p -> q -> q", "the axiom A2"},
		{"p -> q -> q; p -> p", "p -> p", "p -> q -> q", "the axiom A1"},
		{"p -> q -> q", "p -> q -> q", "p -> p", "types 0 and 0"},
		{"((q -> q) -> q -> q) -> p -> r -> r; p -> p", "p -> p; ((q -> q) -> q -> q) -> p -> r -> r", "p -> q", "types 1 and 0"},
		{"((p -> p) -> p) -> q -> r -> r", "((p -> p) -> p) -> q -> r -> r", "p -> p", ""}, // modus ponens would need an infinite type
		{"((p -> p) -> p) -> q -> r -> r; (p -> p) -> p", "((p -> p) -> p) -> q -> r -> r; (p -> p) -> p", "p -> p", "types 0 and 1"},
		{"((p -> p) -> p) -> q -> r -> r; (p -> p) -> p", "(p -> p) -> p; ((p -> p) -> p) -> q -> r -> r", "p -> p", "types 1 and 0"},
	} {
		err := Check(budget.Unlimited(), logicOf(c.axioms), formula.MustParse(c.goal), parseAll(c.schemes))
		if (err == nil) != (c.objection == "") || err != nil && !strings.Contains(err.Error(), c.objection) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

// The forger lists the axioms, and some theorems that do not have the goal as an instance.
func TestNoTheoremIsRefuted(t *testing.T) {
	for _, l := range logic.All() {
		theorems := sample.SmallTheorems(l, 40, 8)
		for _, goal := range theorems {
			givesGoal := func(scheme *formula.Formula) bool {
				return isInstance(budget.Unlimited(), []*formula.Formula{scheme}, goal)
			}
			if Check(budget.Unlimited(), l, goal, slices.DeleteFunc(slices.Clone(theorems), givesGoal)) == nil {
				t.Fatalf("%s is refuted in %s", goal, l.Name())
			}
		}
	}
}
