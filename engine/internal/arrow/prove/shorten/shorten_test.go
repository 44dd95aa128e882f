package shorten_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/shorten"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func task(l *logic.Logic, lemmas ...*kernel.Term) shorten.Task {
	prove := func(m *budget.Meter, table *arrow.Table) *lambda.Term { return search.Prove(m, l.Discipline(), table) }
	return shorten.Task{Logic: l, Search: prove, Lemmas: lemmas, Steps: 100_000}
}

func TestPaddingIsTakenOut(t *testing.T) {
	for _, l := range []*logic.Logic{logic.TW(), logic.T(), logic.R()} {
		r := sample.Rand(1)
		for range 40 {
			plain := sample.Theorem(r, l, 4, 14)
			padded, err := kernel.Check(l, kernel.Apply(combinator.B, combinator.I, combinator.I, plain.Term()), plain.Formula())
			if err != nil {
				t.Fatal(err)
			}
			got := task(l).Shorten(padded, arrow.NewTable(padded.Formula()))
			if got.Term().Size() > plain.Term().Size() || got.Formula().String() != plain.Formula().String() {
				t.Errorf("%s became %s of %s", combinator.Write(padded.Term()), combinator.Write(got.Term()), got.Formula())
			}
			if again := task(l).Shorten(padded, arrow.NewTable(padded.Formula())); combinator.Write(again.Term()) != combinator.Write(got.Term()) {
				t.Errorf("%s became %s, and then %s", combinator.Write(padded.Term()), combinator.Write(got.Term()), combinator.Write(again.Term()))
			}
		}
	}
}

func TestALemmaStandsForItsProof(t *testing.T) {
	proof := sample.Theorems(sample.Rand(2), logic.T(), 1, 20, 30)[0]
	if got := combinator.Write(task(logic.T(), kernel.Lemma("known", proof)).Shorten(proof, arrow.NewTable(proof.Formula())).Term()); got != "known" {
		t.Errorf("got %s", got)
	}
}
