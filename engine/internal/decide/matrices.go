package decide

import (
	"cmp"
	"context"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/frames"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/finder"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// MatrixProblem asks for the matrices of a logic that refute a goal.
func MatrixProblem(l *logic.Logic, goal *formula.Table) finder.Problem {
	p := finder.Problem{Goal: goal, IsOrdered: true}
	for _, axiom := range l.Axioms() {
		p.Axioms = append(p.Axioms, axiom.Scheme())
	}
	for _, axiom := range logic.TW().Axioms() {
		p.IsOrdered = p.IsOrdered && axiomFor(l, axiom.Scheme()) != nil
	}
	return p
}

// axiomFor returns the proof of f as an instance of an axiom, or nil.
func axiomFor(l *logic.Logic, f *formula.Formula) *kernel.Proof {
	for _, axiom := range combinator.All(l) {
		if proof, err := kernel.Check(l, axiom, f); err == nil {
			return proof
		}
	}
	return nil
}

// SmallestMatrix refutes f by a matrix with the fewest values, if that takes at most largest.
// There is none with ruledOut values or fewer, even if the limits ended the search.
func SmallestMatrix(ctx context.Context, l *logic.Logic, f *formula.Formula, largest int, limits budget.Limits) (o Outcome, ruledOut int) {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}, 0
	}
	if !isArrowOnly(l, f) {
		return smallestFullMatrix(ctx, l.For(f), f, largest, limits)
	}
	r := race{logic: l, table: arrow.NewTable(f)}
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		found := searches.findMatrix(MatrixProblem(l, r.table.Subformulas()), m, largest, func(size int) { ruledOut = size })
		if found != nil {
			r.check(Outcome{Method: ByMatrix, Model: found})
		}
	})
	r.Err = cmp.Or(err, r.Err)
	return r.Outcome, ruledOut
}

func smallestFullMatrix(ctx context.Context, l *logic.Logic, f *formula.Formula, largest int, limits budget.Limits) (o Outcome, ruledOut int) {
	smallest := searches.findTables
	if frames.Speaks(l, f) {
		smallest = frames.Smallest
	}
	r := fullRace{logic: l, table: formula.NewTable(f)}
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		r.refuteBy(smallest(m, l, r.table, largest, func(size int) { ruledOut = size }))
	})
	r.Err = cmp.Or(err, r.Err)
	return r.Outcome, ruledOut
}

// findMatrix looks beyond the lists.
func (r *race) findMatrix() bool {
	if !isArrowOnly(r.logic, r.goal()) {
		general := fullRace{logic: r.logic, meter: r.meter, table: r.table.Subformulas()}
		if general.byTables() {
			r.Outcome = general.Outcome
		}
		return general.IsRefuted()
	}
	found := searches.findMatrix(MatrixProblem(r.logic, r.table.Subformulas()), r.meter, matrix.MaxSize, func(int) {})
	if found != nil {
		r.proposal = &Outcome{Method: ByMatrix, Model: found}
	}
	return found != nil
}
