package decide

import (
	"context"
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/matrices"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/algebra"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// listing is a matrix in the list of a built-in logic.
type listing struct {
	matrix *matrix.Matrix
	logic  *logic.Logic
}

// checkedListings maps each listing that has been used to its *model.Matrix, so that it is checked once.
var checkedListings sync.Map

// check takes no steps, or the first formula to use a matrix would get less of its budget than the rest.
func (x listing) check() (*model.Matrix, error) {
	if checked, ok := checkedListings.Load(x); ok {
		return checked.(*model.Matrix), nil
	}
	checked, err := model.Check(budget.Unlimited(), x.logic, x.matrix.Rows(), x.matrix.DesignatedValues())
	if err == nil {
		checkedListings.Store(x, checked)
	}
	return checked, err
}

// refuteByListed has a countermodel checked whose matrix is the truth table, or in one of the logic's lists.
func refuteByListed(l *logic.Logic, table *arrow.Table, found *matrix.Model) Outcome {
	x, err := listing{matrix: found.Matrix, logic: l}.check()
	if err != nil {
		return Outcome{Err: refused(err)}
	}
	valueOf := func(_ string, place int) int { return int(found.Values[table.Atoms[place]]) }
	checked, err := refutation.ByCountermodel(x, table.Formula(table.Root), valueOf)
	if err != nil {
		return Outcome{Err: refused(err)}
	}
	o := Outcome{Method: ByMatrix, Refutation: checked, Model: found, Subformulas: table.Subformulas()}
	if found.Matrix == matrix.Classical {
		o.Method = ByTruthTable
	}
	return o
}

func (r *race) listedMatrices() bool {
	if r.matricesGaveUp {
		return false
	}
	isTruthTableOpen := len(r.table.Atoms) > matrix.FewAtoms
	if isTruthTableOpen && r.failsIn(matrix.Classical) || slices.ContainsFunc(matrices.Of(r.logic), r.failsIn) {
		return true
	}
	r.matricesGaveUp = true
	return false
}

func (r *race) furtherMatrices() bool { return slices.ContainsFunc(matrices.Further(), r.failsIn) }

func (r *race) failsIn(x *matrix.Matrix) bool {
	found := searches.falsify(x, r.meter, r.table.Subformulas())
	if found != nil {
		r.Outcome = refuteByListed(r.logic, r.table, found)
	}
	return found != nil
}

// Matrices returns the listed matrices that validate a logic, as far as a moment allows.
func Matrices(ctx context.Context, l *logic.Logic) (all []*model.Matrix) {
	const steps = 1_000_000
	base := l.Base()
	if base == logic.None() {
		base = logic.TW()
	}
	_ = budget.Run(ctx, budget.Limits{Steps: steps}, func(m *budget.Meter) { // those found until then will do
		if l.IsFull() {
			for _, listed := range algebra.Of(l) {
				if x, err := checkedFull(m, l, listed); err == nil {
					all = append(all, x)
				}
			}
			return
		}
		for _, listed := range append([]*matrix.Matrix{matrix.Classical}, matrices.Of(base)...) {
			x, err := listing{matrix: listed, logic: base}.check()
			if err == nil {
				x, err = x.For(m, l)
			}
			if err == nil {
				all = append(all, x)
			}
		}
	})
	return all
}
