package reduce_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/reduce"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestCombinatorsReduceByTheirRules(t *testing.T) {
	for axiom, want := range map[*logic.Axiom]string{
		logic.B(): "x0 (x1 x2)", logic.BPrime(): "x1 (x0 x2)", logic.I(): "x0 x1 x2", logic.W(): "x0 x1 x1 x2",
		logic.C(): "x0 x2 x1", logic.K(): "x0 x2", logic.S(): "x0 x2 (x1 x2)", logic.P(): "P x0 x1 x2",
	} {
		term := lambda.Const(kernel.Combinator(axiom))
		for x := range 3 {
			term = lambda.App(term, lambda.Var(x))
		}
		if got, err := reduce.Normal(trial.Written(term), nil); got != want {
			t.Errorf("%s: got %s, %v", axiom.Name(), got, err)
		}
	}
}

func TestAFreeVariableIsNotCaptured(t *testing.T) {
	got, _ := reduce.Normal(trial.Written(lambda.App(lambda.Lams(0, 2, lambda.Var(0)), lambda.Var(1))), nil)
	if !strings.HasSuffix(got, ". x1") || strings.HasPrefix(got, `\x1.`) {
		t.Errorf("got %s", got)
	}
}

func TestTheOutermostRedexGoesFirstAndALoopIsStopped(t *testing.T) {
	loop := kernel.Apply(combinator.W, combinator.W, combinator.W)
	if _, err := reduce.Normal(trial.Written(lambda.Const(loop)), nil); !errors.Is(err, reduce.ErrCycle) {
		t.Errorf("got %v", err)
	}
	dropped := kernel.Apply(kernel.Combinator(logic.K()), combinator.I, loop)
	if got, err := reduce.Normal(trial.Written(lambda.Const(dropped)), nil); got != "I" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestALongStepIsTheStartOfTheWholeTerm(t *testing.T) {
	const copies = 1200
	redex := lambda.App(lambda.Const(combinator.I), lambda.Var(1))
	term := lambda.Var(0)
	for range copies {
		term = lambda.App(term, redex)
	}
	done := 0
	_, err := reduce.Normal(trial.Written(lambda.Lam(0, term)), func(step string) {
		whole := `\x0. x0` + strings.Repeat(" x1", done) + strings.Repeat(" (I x1)", copies-done)
		if want := whole[:1000] + "…"; step != want {
			t.Fatalf("step %d is %s", done, step)
		}
		done++
	})
	if err != nil || done != copies {
		t.Errorf("%d steps, %v", done, err)
	}
}
