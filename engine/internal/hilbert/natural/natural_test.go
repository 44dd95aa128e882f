package natural_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/natural"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func value(f *formula.Formula, row int) bool {
	switch operands := f.Operands(); len(operands) {
	case 0:
		return row>>(f.Name()[0]-'p')&1 != 0
	case 1:
		return !value(operands[0], row)
	default:
		return !value(operands[0], row) || value(operands[1], row)
	}
}

func random(r *rand.Rand, connectives int) *formula.Formula {
	switch left := r.IntN(connectives + 1); {
	case connectives == 0:
		return formula.Atom(formula.AtomName(r.IntN(3)))
	case r.IntN(3) == 0 || left == connectives:
		return formula.Compound(formula.Negation, random(r, connectives-1))
	default:
		return formula.Imp(random(r, left), random(r, connectives-1-left))
	}
}

func TestItProvesJustTheTautologies(t *testing.T) {
	l := logic.Intuitionistic()
	for i, law := range []string{"(~p -> ~q) -> q -> p", "~p -> p -> q", "(p -> ~q) -> q -> ~p"} {
		l = l.With(fmt.Sprint("A", i), formula.MustParse(law))
	}
	laws := &natural.Laws{
		K: combinator.K, S: combinator.S, I: combinator.I, B: combinator.B, C: combinator.C, W: combinator.W, AnyTheorem: combinator.I,
		Transposition: kernel.Combinator(l.Added()[0]), Denial: kernel.Combinator(l.Added()[1]), Contraposition: kernel.Combinator(l.Added()[2]),
	}
	r := sample.Rand(24)
	proved := 0
	for range 4000 {
		f := random(r, 1+r.IntN(24))
		isTautology := true
		for row := range 8 {
			isTautology = isTautology && value(f, row)
		}
		term := natural.Prove(budget.Unlimited(), laws, f)
		if (term != nil) != isTautology {
			t.Errorf("%s is a tautology: %v", f, isTautology)
		}
		if term == nil {
			continue
		}
		proved++
		if _, err := kernel.Check(l, term, f); err != nil {
			t.Errorf("%s: %v", f, err)
		}
	}
	if proved < 500 {
		t.Errorf("only %d are tautologies", proved)
	}
}
