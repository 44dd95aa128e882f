// Package decide picks a logic's methods, and lets them take turns.
package decide

import (
	"cmp"
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// ErrTooManyArrows refuses a formula past formula.MaxArrows.
var ErrTooManyArrows = errors.New("the formula is past the limit of 100,000 arrows")

// Evidence is a refutation other than a matrix.
type Evidence interface {
	Certificate(*arrow.Table) *certificate.Certificate
}

// Outcome is what the methods found. The formula is provable if there is a proof, unprovable if there is a refutation, and otherwise undecided.
type Outcome struct {
	Proof      *kernel.Proof
	Refutation *refutation.Refutation
	Err        error // why there is neither

	// The rest only explains. Evidence names subformulas by their formula.ID, so that it fits every renaming of the atoms.
	Method   string
	Lambda   *lambda.Term // the term that a search found
	Model    *matrix.Model
	Evidence Evidence
	// Subformulas may be nil. It saves numbering them again for the reason, which is a tenth of the time of an easy formula.
	Subformulas *formula.Table
}

// IsRefuted reports whether there is a refutation.
func (o Outcome) IsRefuted() bool { return o.Refutation != nil }

// Auto is Settle, with the proof shortened.
func Auto(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	if unbound := l.Unbind(f); unbound != f {
		return withConstants(l.For(f), f, Auto(ctx, l, unbound, limits))
	}
	o := shortened(Settle(ctx, l, f, limits))
	if o.Proof != nil && !l.IsBuiltIn() && o.Proof.Logic() != l {
		o.Proof, o.Err = kernel.Check(l.For(f), o.Proof.Term(), f) // so that it is shown with the logic's own constants in mind
	}
	return o
}

// Settle runs the logic's methods, the cheapest first. In a built-in logic it ends without limits, because one of them always does;
// but of the full logics that holds only of the intuitionistic and the classical one.
func Settle(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	l = l.For(f)
	switch unbound := l.Unbind(f); {
	case unbound != f:
		return withConstants(l, f, Settle(ctx, l, unbound, limits))
	case !l.IsBuiltIn() && l.Base().Includes(l) && l.Base() != logic.None():
		return Settle(ctx, l.Base(), f, limits)
	case !l.IsBuiltIn():
		return Derive(ctx, l, []*formula.Formula{f}, limits)[0]
	case l.IsFull():
		return settleFull(ctx, l, f, limits)
	}
	table := arrow.NewTable(f)
	if len(table.Atoms) <= matrix.FewAtoms {
		if row := searches.truthTable(table.Subformulas()); row != nil {
			return refuteByListed(l, table, row)
		}
	}
	if term := searches.lookUp(l, table); term != nil {
		proof, err := kernel.Check(l, term, f)
		return Outcome{Method: ByTable, Proof: proof, Err: err}
	}
	return run(ctx, l, table, limits, (*race).runPlan)
}

func run(ctx context.Context, l *logic.Logic, table *arrow.Table, limits budget.Limits, methods func(*race)) Outcome {
	r := race{ctx: ctx, limits: limits, logic: l, table: table}
	var term *kernel.Term
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		methods(&r)
		if r.Lambda != nil {
			term = searches.translate(m, l, r.Lambda, r.goal())
		}
	})
	switch {
	case term != nil:
		r.Proof, r.Err = kernel.Check(l, term, r.goal())
		return r.Outcome
	case r.IsRefuted():
		return r.Outcome
	default:
		return Outcome{Err: cmp.Or(err, r.Err)}
	}
}
