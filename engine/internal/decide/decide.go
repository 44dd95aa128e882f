// Package decide picks a logic's methods, and lets them take turns.
package decide

import (
	"cmp"
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/index"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/shorten"
	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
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

// Outcome is a verdict with its evidence, which refers to subformulas by their formula.ID.
// The formula is provable if there is a proof, unprovable if it is refuted, and otherwise undecided.
type Outcome struct {
	Method   string
	Refuted  bool
	Proof    *kernel.Proof
	Lambda   *lambda.Term // the term that a search found
	Model    *matrix.Model
	Evidence Evidence
	Err      error
}

// Auto is Settle, with the proof shortened.
func Auto(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	return shortened(Settle(ctx, l, f, limits))
}

// Settle runs the logic's methods, the cheapest first. In a built-in logic it ends without limits, because one of them always does.
func Settle(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	if !l.IsBuiltIn() {
		return Derive(ctx, l, []*formula.Formula{f}, limits)[0]
	}
	table := arrow.NewTable(f)
	if len(table.Atoms) <= matrix.FewAtoms {
		if model := matrix.TruthTable(table.Subformulas()); model != nil {
			return Outcome{Method: ByTruthTable, Refuted: true, Model: model}
		}
	}
	if t, _ := index.Of(l).FindAny(table, table.Root, index.AnySize); t != nil {
		proof, err := kernel.Check(l, t, f)
		return Outcome{Method: ByTable, Proof: proof, Err: err}
	}
	return run(ctx, l, table, limits, (*race).all)
}

// Shadows runs Padovani's procedure for T→ alone.
func Shadows(ctx context.Context, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	return shortened(run(ctx, logic.T(), arrow.NewTable(f), limits, (*race).shadows))
}

func run(ctx context.Context, l *logic.Logic, table *arrow.Table, limits budget.Limits, methods func(*race)) Outcome {
	r := race{logic: l, table: table}
	var term *kernel.Term
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		methods(&r)
		if r.Lambda != nil {
			term = translate(m, l, r.Lambda, table.Formula(table.Root))
		}
	})
	switch {
	case term != nil:
		r.Proof, r.Err = kernel.Check(l, term, table.Formula(table.Root))
		return r.Outcome
	case r.Refuted:
		return r.Outcome
	default:
		return Outcome{Err: cmp.Or(err, r.Err)}
	}
}

// Shortening gets about ten milliseconds. Where hypotheses may be discarded a quarter of all small formulas are theorems, so those get less.
const (
	mostShorteningSteps  = 400_000
	smallFormula         = 8 // arrows
	smallShorteningSteps = 1500
)

func shortened(o Outcome) Outcome {
	if o.Proof == nil {
		return o
	}
	l, arrows := o.Proof.Logic(), o.Proof.Formula().Arrows()
	if !l.IsBuiltIn() {
		return shortenedWithAxioms(o)
	}
	isListed := o.Method == ByTable && o.Proof.Term().Size() <= index.Of(l).MaxSize
	if isListed || o.Method != ByShadows && index.Of(l).IsShortest(o.Proof.Term(), arrows) {
		return o
	}
	steps := int64(mostShorteningSteps)
	if arrows <= smallFormula && l.Discipline().Discard {
		steps = smallShorteningSteps
	}
	o.Proof = shorten.Task{Logic: l, Search: searchFor(l), Found: o.Lambda, Steps: steps}.Shorten(o.Proof, arrow.NewTable(o.Proof.Formula()))
	return o
}

// Shorten returns a proof that is no longer than p, and may use the lemmas.
func Shorten(p *kernel.Proof, lemmas []*kernel.Term, steps int64) *kernel.Proof {
	l := p.Logic()
	if !l.IsBuiltIn() {
		return shortenWithAxioms(p, lemmas)
	}
	return shorten.Task{Logic: l, Search: searchFor(l), Lemmas: lemmas, Steps: steps}.Shorten(p, arrow.NewTable(p.Formula()))
}
