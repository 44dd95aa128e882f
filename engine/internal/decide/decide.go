// Package decide picks among the methods, and lets them take turns.
package decide

import (
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/padovani/shadows"
	"github.com/tkt-lang/tkt/engine/internal/prove/index"
	"github.com/tkt-lang/tkt/engine/internal/prove/search"
	"github.com/tkt-lang/tkt/engine/internal/prove/shorten"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// The methods that can settle a formula.
const (
	ByTruthTable   = "truth-table"
	ByMatrix       = "matrix"
	ByIntuitionism = "intuitionistic"
	ByViews        = "views"
	ByTable        = "table"
	BySearch       = "search"
	ByShadows      = "shadows"
)

const (
	turn = 1024 // the unit of a method's share, in steps
	// grace is how many rounds the methods with better evidence get after a refutation:
	// people prefer a countermodel to a closed set, and shadows leave no evidence at all.
	grace = 40
	// shorteningSteps is about ten milliseconds.
	shorteningSteps = 400_000
)

// ErrTooManyArrows refuses a formula past formula.MaxArrows.
var ErrTooManyArrows = errors.New("the formula is past the limit of 100,000 arrows")

// Outcome is a verdict with its evidence, which refers to subformulas by their formula.ID.
// The formula is provable if there is a proof, unprovable if it is refuted, and otherwise undecided.
type Outcome struct {
	Method    string
	Refuted   bool
	Proof     *kernel.Proof
	Lambda    *lambda.Term // the term that a search found
	Model     *matrix.Model
	ClosedSet *views.ClosedSet
	Err       error
}

// Auto runs every method, the cheapest first. Without limits it ends, because Shadows does.
func Auto(ctx context.Context, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	table := formula.NewTable(f)
	if len(table.Atoms) <= matrix.FewAtoms {
		if model := matrix.TruthTable(table); model != nil {
			return Outcome{Method: ByTruthTable, Refuted: true, Model: model}
		}
	}
	if t, _ := index.Terms.Find(table, table.Root, index.MaxSize+1); t != nil {
		proof, err := kernel.Check(t, f)
		return Outcome{Method: ByTable, Proof: proof, Err: err}
	}
	return run(ctx, table, limits, (*race).all)
}

// Shadows runs Padovani's procedure alone.
func Shadows(ctx context.Context, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	return run(ctx, formula.NewTable(f), limits, func(r *race) { r.shadows() })
}

type race struct {
	Outcome
	meter       *budget.Meter
	table       *formula.Table
	matricesOut bool
	unchecked   *views.ClosedSet
}

func run(ctx context.Context, table *formula.Table, limits budget.Limits, methods func(*race)) Outcome {
	r := race{table: table}
	var term *kernel.Term
	err := budget.Run(ctx, limits, func(m *budget.Meter) {
		r.meter = m
		methods(&r)
		if r.Lambda != nil {
			term = lambda.Translate(m, r.Lambda, nil)
		}
	})
	switch {
	case term != nil:
		proof, err := kernel.Check(term, table.Formula(table.Root))
		if err != nil {
			return Outcome{Err: err}
		}
		r.Proof = shorten.Proof(proof, r.Lambda, nil, shorteningSteps)
	case r.Refuted:
	case err != nil:
		return Outcome{Err: err}
	default:
		return Outcome{Err: shadows.ErrWordTooLong} // the only way in which shadows give up
	}
	return r.Outcome
}

func (r *race) all() {
	// With few atoms the matrices are sure to be quick, and settle most formulas before a race is set up.
	if len(r.table.Atoms) <= matrix.FewAtoms && len(r.table.Types) <= 32 && r.matrices() {
		return
	}
	r.meter.Race(
		budget.Task{Run: r.matrices, Turn: 4 * turn},
		budget.Task{Run: r.search, Turn: 16 * turn},
		budget.Task{Run: r.views, Turn: 6 * turn},
		budget.Task{Run: r.patientShadows, Turn: turn, After: 16},
	)
	// The check comes after the race, so that it does not share its time with the other methods.
	hasEvidence := r.Model != nil || r.Lambda != nil
	if r.unchecked != nil && !hasEvidence && !r.accept(r.unchecked) {
		r.shadows()
	}
}

func (r *race) matrices() bool {
	if r.matricesOut {
		return false
	}
	if len(r.table.Atoms) > matrix.FewAtoms {
		if model := matrix.Classical.Falsify(r.meter, r.table); model != nil {
			r.Outcome = Outcome{Method: ByTruthTable, Refuted: true, Model: model}
			return true
		}
	}
	for _, x := range matrix.All() {
		if model := x.Falsify(r.meter, r.table); model != nil {
			r.Outcome = Outcome{Method: ByMatrix, Refuted: true, Model: model}
			return true
		}
	}
	r.matricesOut = true
	return false
}

func (r *race) search() bool {
	t := search.Prove(r.meter, r.table)
	if t != nil {
		r.Outcome = Outcome{Method: BySearch, Lambda: t}
	}
	return t != nil
}

func (r *race) views() bool {
	set := views.Refute(r.meter, r.table)
	if set == nil {
		return false
	}
	r.unchecked = set
	for round := 0; round < grace && !r.matricesOut; round++ {
		r.meter.Step(6 * turn)
	}
	return true
}

// accept makes a closed set the outcome, but only if the checker passes it.
func (r *race) accept(set *views.ClosedSet) bool {
	c := certificate.Certificate{Kind: certificate.ClosedSet}
	c.Types, c.Goals = set.Written(r.table)
	if c.Check(r.meter, r.table.Formula(r.table.Root)) != nil {
		return false
	}
	r.Outcome = Outcome{Method: ByViews, Refuted: true, ClosedSet: set}
	if set.Intuitionistic() {
		r.Method = ByIntuitionism
	}
	return true
}

func (r *race) patientShadows() bool {
	settled := r.shadows()
	for round := 0; settled && r.Lambda == nil && round < 4*grace; round++ {
		r.meter.Step(turn)
	}
	return settled
}

func (r *race) shadows() bool {
	t, err := shadows.Decide(r.meter, r.table, shadows.ByProfiles)
	if err == nil && r.Method == "" {
		r.Outcome = Outcome{Method: ByShadows, Refuted: t == nil, Lambda: t}
	}
	return err == nil
}
