package decide

import (
	"cmp"
	"context"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/frames"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/algebra"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/finder"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// MatrixProblem asks for the matrices of a logic that refute a goal, which may be nil.
func MatrixProblem(l *logic.Logic, goal *formula.Table) finder.Problem {
	standIns := bridge.Find(l)
	uses := standIns.Connectives()
	if goal != nil {
		uses |= goal.Formula(goal.Root).Uses()
	}
	return finder.Problem{Rules: algebra.RulesOf(l.Axioms()), Goal: goal, IsOrdered: standIns.AllowReplacement(uses)}
}

// axiomFor returns the proof of f as an instance of an axiom, or nil.
func axiomFor(l *logic.Logic, f *formula.Formula) *kernel.Proof {
	axiom := bridge.Covering(l.Axioms(), f, 0)
	if axiom == nil {
		return nil
	}
	proof, _ := kernel.Check(l, axiom, f)
	return proof
}

// framesFor returns the frames of l, and reports whether the matrices of l that interpret f are just theirs.
func framesFor(l *logic.Logic, f *formula.Formula) (class frames.Class, hasFrames bool) {
	standIns := bridge.Find(l)
	class = frames.Class{Has: standIns.Has, Further: algebra.RulesOf(l.Added())}
	return class, (l.IsFull() || standIns.GiveBasicLogic()) && class.Speaks(f)
}

// SmallestMatrix refutes f by a matrix with the fewest values, if that takes at most largest.
// There is none with ruledOut values or fewer, even if the limits ended the search.
func SmallestMatrix(ctx context.Context, l *logic.Logic, f *formula.Formula, largest int, limits budget.Limits) (o Outcome, ruledOut int) {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}, 0
	}
	r := fullRace{logic: l.For(f), table: formula.NewTable(f)}
	ruleOut := func(size int) { ruledOut = size }
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		if class, hasFrames := framesFor(r.logic, f); hasFrames {
			r.refuteBy(class.Smallest(m, r.table, largest, ruleOut))
		} else {
			r.refuteBy(searches.findMatrix(MatrixProblem(r.logic, r.table), m, largest, ruleOut))
		}
	})
	r.Err = cmp.Or(err, r.Err)
	return r.Outcome, ruledOut
}

// MaxListedSize is the most values of the matrices that [EachMatrix] lists for l and a formula.
func MaxListedSize(l *logic.Logic, f *formula.Formula) int {
	const mostByFrames = 16
	if _, hasFrames := framesFor(l.For(f), f); hasFrames {
		return mostByFrames
	}
	return finder.MaxSize
}

// EachMatrix yields the countermodels of f with so many values, and no two with isomorphic matrices, until yield reports false.
// Some values are designated and some are not, so each matrix refutes an atom; and no two imply each other.
func EachMatrix(m *budget.Meter, l *logic.Logic, f *formula.Formula, size int, yield func(*FullModel) bool) {
	l = l.For(f)
	goal := formula.NewTable(f)
	each := MatrixProblem(l, goal).Each
	if class, hasFrames := framesFor(l, f); hasFrames {
		each = class.Each
	}
	each(m, size, func(x *algebra.Matrix) bool {
		found := x.Falsify(m, goal, algebra.Everywhere)
		return found == nil || yield((*FullModel)(found))
	})
}

// ByGivenMatrix refutes f by a user's matrix, if that is one of the logic and has an assignment for it.
func ByGivenMatrix(m *budget.Meter, l *logic.Logic, f *formula.Formula, x *algebra.Matrix) Outcome {
	r := fullRace{logic: l, meter: m, table: formula.NewTable(f)}
	r.refuteBy(x.Falsify(m, r.table, algebra.Everywhere))
	return r.Outcome
}

// findMatrix looks beyond the lists.
func (r *race) findMatrix() bool {
	general := fullRace{logic: r.logic, meter: r.meter, table: r.table.Subformulas()}
	if general.byTables() {
		r.Outcome = general.Outcome
	}
	return general.IsRefuted()
}
