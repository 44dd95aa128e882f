package matrix_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

// valid lists every assignment.
func valid(x *matrix.Matrix, table *formula.Table, values []uint8, atoms []formula.ID) bool {
	if len(atoms) == 0 {
		return x.Designates(x.Evaluate(table, values))
	}
	for v := range uint8(x.Size) {
		values[atoms[0]] = v
		if !valid(x, table, values, atoms[1:]) {
			return false
		}
	}
	return true
}

func TestEachMatrixIsAModel(t *testing.T) {
	if len(matrix.All()) == 0 {
		t.Fatal("there are no matrices")
	}
	for _, x := range append(matrix.All(), matrix.Classical) {
		for _, axiom := range kernel.Axioms {
			if table := formula.NewTable(axiom.Scheme()); !valid(x, table, make([]uint8, len(table.Types)), table.Atoms) {
				t.Errorf("%s breaks %s", x, axiom)
			}
		}
		for a := range uint8(x.Size) {
			for b := range uint8(x.Size) {
				if x.Designates(a) && x.Designates(x.Imp[a][b]) && !x.Designates(b) {
					t.Errorf("%s breaks modus ponens", x)
				}
			}
		}
	}
}

func TestFalsifyAgreesWithListing(t *testing.T) {
	r := sample.Rand(3)
	for range 300 {
		table := formula.NewTable(sample.Merge(r, sample.Shuffle(r, sample.Theorem(r, 3, 12).Formula()), 4))
		for _, x := range matrix.All() {
			model := x.Falsify(budget.Unlimited(), table)
			if (model == nil) != valid(x, table, make([]uint8, len(table.Types)), table.Atoms) || model != nil && x.Designates(x.Evaluate(table, model.Values)) {
				t.Fatalf("%s in %s: got %v", table.Formula(table.Root), x, model)
			}
		}
	}
}
