package elab_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestALambdaTermIsAProofInJustTheLogicsWhoseRulesItKeeps(t *testing.T) {
	for _, f := range trial.Formulas(logic.Intuitionistic()) {
		term := naive.Smallest(logic.Intuitionistic().Discipline(), f, 3)
		if term == nil {
			continue
		}
		for _, l := range logic.All() {
			typing := elab.Check(l, trial.Written(term), f)
			keepsRules := lambda.Check(l.Discipline(), term, lambda.Atoms(term, f)) == nil
			if (typing.Proof != nil) != keepsRules || (typing.Err == nil) != keepsRules {
				t.Fatalf("%s of %s in %s: %+v", trial.Written(term), f, l.Name(), typing.Err)
			}
		}
	}
}

func TestFaultsAreToldApart(t *testing.T) {
	x, y := lambda.Var(0), lambda.Var(1)
	for _, c := range []struct {
		logic *logic.Logic
		term  *lambda.Term
		want  elab.ErrorKind
		at    string
	}{
		{logic.T(), lambda.Lam(0, y), elab.Unbound, "x1"},
		{logic.T(), lambda.Lams(0, 2, x), elab.Unused, `\x1. x0`},
		{logic.T(), lambda.Lams(0, 2, lambda.App(y, x)), elab.OutOfOrder, "x1 x0"},
		{logic.TW(), lambda.Lams(0, 2, lambda.App(lambda.App(x, y), y)), elab.Reused, "x1"},
		{logic.T(), lambda.Const(kernel.Combinator(logic.K())), elab.Foreign, "K"},
		{logic.T(), lambda.Lam(0, lambda.App(x, x)), elab.Mismatch, "x0"},
	} {
		err := elab.Check(c.logic, trial.Written(c.term), nil).Err
		if err == nil || err.Kind != c.want || err.At.String() != c.at {
			t.Errorf("%s: got %+v", trial.Written(c.term), err)
		}
	}
}
