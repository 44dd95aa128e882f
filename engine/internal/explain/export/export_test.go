package export_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/explain/export"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestEachStepIsALeafOrFollowsFromEarlierOnes(t *testing.T) {
	r := sample.Rand(1)
	for range 200 {
		proof := sample.Theorem(r, logic.Classical(), 3, 12)
		steps, err := export.Steps(proof)
		if err != nil {
			t.Fatal(err)
		}
		var terms []*kernel.Term
		for _, step := range steps {
			term := step.By
			if term == nil {
				term = kernel.Apply(terms[step.Premises[0]-1], terms[step.Premises[1]-1])
			}
			if _, err := kernel.Check(logic.Classical(), term, step.Formula); err != nil {
				t.Fatalf("a step of %s: %v", combinator.Write(proof.Term()), err)
			}
			terms = append(terms, term)
		}
		if got := terms[len(terms)-1]; combinator.Write(got) != combinator.Write(proof.Term()) {
			t.Fatalf("the steps of %s give %s", combinator.Write(proof.Term()), combinator.Write(got))
		}
	}
}

func TestNoVariableTakesTheNameOfAConstant(t *testing.T) {
	term := naive.Smallest(logic.T().Discipline(), logic.B().Scheme(), 3)
	if got := export.Lambda(term, logic.B().Scheme()); got != `\f g x. f (g x)` {
		t.Errorf("got %s", got)
	}
	if got := export.Lambda(term, logic.B().Scheme(), "f", "x"); got != `\f' g x'. f' (g x')` {
		t.Errorf("got %s", got)
	}
}
