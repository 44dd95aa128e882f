package kernel_test

import (
	"errors"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

func TestCheck(t *testing.T) {
	inR, err := kernel.Infer(logic.R(), kernel.Apply(combinator.C, combinator.I))
	if err != nil {
		t.Fatal(err)
	}
	narrow, _ := kernel.Check(logic.R(), combinator.I, formula.MustParse("(p -> p) -> p -> p"))
	for _, c := range []struct {
		logic   *logic.Logic
		term    *kernel.Term
		formula string
		want    error
	}{
		{logic.T(), kernel.Apply(combinator.W, combinator.B), "(p -> p) -> p -> p", nil},
		{logic.T(), kernel.Apply(combinator.W, combinator.B), "(p -> q) -> p -> q", kernel.ErrMismatch},
		{logic.T(), combinator.I, "p -> q", kernel.ErrMismatch},
		{logic.T(), kernel.Apply(combinator.W, combinator.I), "p -> p", kernel.ErrUntypable},
		{logic.TW(), kernel.Apply(combinator.W, combinator.B), "(p -> p) -> p -> p", kernel.ErrForeign},
		{logic.TW(), kernel.Apply(combinator.I, combinator.W), "(p -> p -> q) -> p -> q", kernel.ErrForeign},
		{logic.T(), kernel.Lemma("c", inR), "p -> (p -> q) -> q", kernel.ErrForeign},
		{logic.BCI(), kernel.Lemma("c", inR), "p -> (p -> q) -> q", nil},
		{logic.TW(), kernel.Lemma("i", narrow), "(q -> q) -> q -> q", nil},
		{logic.TW(), kernel.Lemma("i", narrow), "q -> q", kernel.ErrMismatch},
		{logic.Intuitionistic(), combinator.P, "((p -> q) -> p) -> p", kernel.ErrForeign},
	} {
		if _, err := kernel.Check(c.logic, c.term, formula.MustParse(c.formula)); !errors.Is(err, c.want) {
			t.Errorf("%s : %s in %s: got %v, want %v", combinator.Write(c.term), c.formula, c.logic.Name(), err, c.want)
		}
	}
}

func TestAnAddedAxiomCountsWhereverItStands(t *testing.T) {
	weakening := formula.MustParse("p -> q -> p")
	with := logic.T().With("X", weakening)
	x := kernel.Combinator(with.Added()[0])
	inArgument := kernel.Apply(combinator.I, x)
	proof, err := kernel.Check(with, inArgument, weakening)
	if err != nil {
		t.Fatal(err)
	}
	terms := map[string]*kernel.Term{
		"alone": x, "as an argument": inArgument, "as a function": kernel.Apply(x, x, combinator.I), "in a lemma": kernel.Apply(combinator.I, kernel.Lemma("k", proof)),
	}
	lacking := []*logic.Logic{logic.T(), logic.T().With("X", formula.MustParse("p -> p -> p")), logic.T().With("Y", weakening)}
	for place, term := range terms {
		for _, l := range lacking {
			if _, err := kernel.Check(l, term, weakening); !errors.Is(err, kernel.ErrForeign) {
				t.Errorf("the axiom %s, in %s: %v", place, l.Title(), err)
			}
		}
	}
	two := with.With("Y", formula.MustParse("p -> p"))
	if _, err := kernel.Check(two.Base().With("Y", formula.MustParse("p -> p")), kernel.Apply(kernel.Combinator(two.Added()[1]), x), weakening); err == nil {
		t.Error("of two added axioms, the argument's was forgotten")
	}
}

func TestAProofSpeaksOnlyOfItsFormulaAndItsLogics(t *testing.T) {
	f := formula.MustParse("p -> q -> p")
	proof, _ := kernel.Check(logic.BCK(), kernel.Combinator(logic.K()), f)
	for _, l := range logic.All() {
		if proof.Proves(l, f) != l.Includes(logic.BCK()) || proof.Proves(l, f.To()) || (*kernel.Proof)(nil).Proves(l, f) || new(kernel.Proof).Proves(l, f) {
			t.Errorf("wrong in %s", l.Name())
		}
	}
}
