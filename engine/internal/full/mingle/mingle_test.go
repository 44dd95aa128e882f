package mingle_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/full/mingle"
	"github.com/tkt-lang/tkt/engine/internal/library"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

// sugihara is the value of a formula in the integers, where those from 0 up are designated. RM has just the formulas that always get one of those.
func sugihara(f *formula.Formula, values map[string]int) int {
	var v []int
	for _, operand := range f.Operands() {
		v = append(v, sugihara(operand, values))
	}
	switch c := f.Connective(); {
	case c == formula.NoConnective:
		return values[f.Name()]
	case c == formula.Negation:
		return -v[0]
	case c == formula.Disjunction:
		return max(v[0], v[1])
	case c == formula.Conjunction:
		return min(v[0], v[1])
	case v[0] <= v[1]:
		return max(-v[0], v[1])
	default:
		return min(-v[0], v[1])
	}
}

func TestItProvesJustWhatSugiharasMatrixValidates(t *testing.T) {
	rm := library.Named("RM")
	axiom := combinator.All(rm)[slices.Index(rm.Axioms(), rm.Added()[0])]
	r := sample.Rand(1)
	proved := 0
	for range 400 {
		f := sample.FullFormula(r, 2+r.IntN(7), 2)
		isValid := true
		for n := range 25 {
			isValid = isValid && sugihara(f, map[string]int{"p": n/5 - 2, "q": n%5 - 2}) >= 0
		}
		term := mingle.Prove(budget.Unlimited(), axiom, f)
		if (term != nil) != isValid {
			t.Errorf("%s is valid: %v", f, isValid)
		}
		if term == nil {
			continue
		}
		proved++
		if _, err := kernel.Check(rm, term, f); err != nil {
			t.Errorf("%s: %v", f, err)
		}
	}
	if proved < 20 {
		t.Errorf("only %d are theorems", proved)
	}
}
