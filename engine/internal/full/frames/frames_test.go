package frames

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/full/algebra"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestFramesGiveMatricesOfTheLogic(t *testing.T) {
	m, r := budget.Unlimited(), sample.Rand(1)
	for _, l := range append(logic.All(), logic.R().With("M", formula.MustParse("p -> p -> p")), logic.Intuitionistic().With("D", formula.MustParse("(p -> q) | (q -> p)"))) {
		l = l.Full()
		for _, theorem := range sample.FullTheorems(r, l, 25, 12) {
			if Find(m, l, formula.NewTable(theorem.Formula()), 3) != nil {
				t.Errorf("%s is refuted in %s", theorem.Formula(), l.Title())
			}
		}
		for range 40 {
			table := formula.NewTable(sample.FullFormula(r, 6, 2))
			found, smallest := Find(m, l, table, 3), Smallest(m, l, table, 4, func(int) {})
			if found != nil && found.Matrix.Size <= 4 && (smallest == nil || smallest.Matrix.Size > found.Matrix.Size) {
				t.Errorf("in %s, %s has a smaller matrix than the smallest", l.Title(), table.Formula(table.Root))
			}
			for _, x := range slices.DeleteFunc([]*algebra.Model{found, smallest}, func(x *algebra.Model) bool { return x == nil }) {
				tables, designated := x.Matrix.Tables()
				if _, err := model.CheckTables(m, l, tables, designated); err != nil || x.Matrix.Designates(x.Values[table.Root]) {
					t.Errorf("in %s, %s is no countermodel of %s: %v", l.Title(), x.Matrix, table.Formula(table.Root), err)
				}
			}
		}
	}
}

// In this matrix of TW the least value does not imply itself with the greatest value, which no frame without bounds gives.
func TestSmallestMatricesNeedNotBeResiduated(t *testing.T) {
	found := Smallest(budget.Unlimited(), logic.TW().Full(), formula.NewTable(formula.MustParse("p -> (p -> q) -> q")), 8, func(int) {})
	if found == nil || found.Matrix.Size != 3 {
		t.Errorf("got %v, want a matrix of 3 values", found)
	}
}
