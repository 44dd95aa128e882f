package decide

import (
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/padovani/shadows"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// This file trusts Padovani's procedure: if that finds no proof, the formula is refuted, and no checker sees why.

// Shadows runs Padovani's procedure for T→ alone.
func Shadows(ctx context.Context, f *formula.Formula, limits budget.Limits) Outcome {
	if f.Arrows() > formula.MaxArrows {
		return Outcome{Err: ErrTooManyArrows}
	}
	if !f.IsImplicational() {
		return Outcome{Err: errors.New("the method shadows decides only T→")}
	}
	return shortened(run(ctx, logic.T(), arrow.NewTable(f), limits, (*race).shadows))
}

func (r *race) shadows() {
	proof := shadows.Decide(r.meter, r.table, shadows.ByProfiles)
	r.Outcome = Outcome{Method: ByShadows, Lambda: proof}
	if proof == nil {
		r.Refutation = refutation.ByShadows(r.goal())
		r.Evidence = bareKind(certificate.Shadows)
	}
}

// shadowsAsLastResort gives the other methods a long while to refute with evidence.
func (r *race) shadowsAsLastResort() bool {
	const patience = 4 * graceRounds
	r.shadows()
	for round := 0; r.Lambda == nil && round < patience; round++ {
		r.meter.EndTurn()
	}
	return true
}
