package engine

import (
	"cmp"
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/explain/why"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Verdict is the answer for a formula.
type Verdict string

// The three verdicts.
const (
	Provable   Verdict = "provable"
	Unprovable Verdict = "unprovable"
	Undecided  Verdict = "undecided"
)

// Method chooses how to decide.
type Method string

// The methods.
const (
	Auto    Method = "auto"    // the fast methods, in turns with Padovani's procedure
	Shadows Method = "shadows" // Padovani's procedure alone
)

// DefaultMemory is the limit that applies when [Options] gives none.
const DefaultMemory = 1 << 30

// Options is the method and the budget of a search. The context sets its time.
type Options struct {
	Method Method // Auto, if empty
	Steps  int64  // 0 is no limit; a step takes a few tens of nanoseconds
	Memory int64  // bytes, for all the searches of the process together
}

func (o Options) limits() budget.Limits {
	return budget.Limits{Steps: o.Steps, Memory: cmp.Or(o.Memory, DefaultMemory)}
}

// Result is a verdict with its evidence.
type Result struct {
	Formula *Formula
	Verdict Verdict
	// Method is what settled it: table, search, shadows, truth-table, matrix, intuitionistic or views.
	Method string
	Proof  *Proof // if provable
	Reason string // if not: a sentence for a person

	outcome decide.Outcome
}

// Decide settles whether f is a theorem. With no limit on time or steps it ends, memory allowing.
// A formula gets the same proof on every run that finishes.
func Decide(ctx context.Context, f *Formula, options Options) *Result {
	if options.Method == Shadows {
		return newResult(f, decide.Shadows(ctx, f.inner(), options.limits()))
	}
	return newResult(f, decide.Auto(ctx, f.inner(), options.limits()))
}

func newResult(f *Formula, o decide.Outcome) *Result {
	r := &Result{Formula: f, Verdict: Undecided, outcome: o}
	switch {
	case o.Err != nil:
		r.Reason = excuse(o.Err)
	case o.Proof != nil:
		r.Verdict, r.Method, r.Proof = Provable, o.Method, (*Proof)(o.Proof)
	case o.Refuted:
		r.Verdict, r.Method, r.Reason = Unprovable, o.Method, refutation(f, o)
	default:
		r.Reason = "No method settled it."
	}
	return r
}

func refutation(f *Formula, o decide.Outcome) string {
	switch {
	case o.Model != nil:
		return why.Countermodel(formula.NewTable(f.inner()), o.Model)
	case o.Method == decide.ByIntuitionism:
		return "It is not provable even intuitionistically."
	case o.Method == decide.ByViews:
		return "Every attempt at a proof leaves a hypothesis unused, applies one out of order, or never ends."
	default:
		return "Padovani's procedure tried every compact shadow, and none is that of a proof."
	}
}

func excuse(err error) string {
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		return "The time ran out."
	case errors.Is(err, context.Canceled):
		return "The search was cancelled."
	case errors.Is(err, budget.ErrMemory):
		return "The search reached its memory limit."
	default:
		return "The search stopped: " + err.Error() + "."
	}
}

// For returns the result for f, which must have the [Formula.Shape] of r's formula; otherwise it returns nil.
func (r *Result) For(f *Formula) *Result {
	if f.Arrows() != r.Formula.Arrows() || f.Arrows() > MaxArrows || f.Shape() != r.Formula.Shape() {
		return nil
	}
	o := r.outcome
	if o.Proof != nil {
		o.Proof, o.Err = kernel.Check(o.Proof.Term(), f.inner())
	}
	return newResult(f, o)
}

// Export is [Proof.Export] for the proof of a provable formula.
func (r *Result) Export(form Form) (string, error) {
	if r.Proof == nil {
		return "", errors.New("there is no proof to write")
	}
	return r.Proof.export(form, r.outcome.Lambda)
}
