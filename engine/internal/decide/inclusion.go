package decide

import (
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// A built-in logic's decider is given so many steps, and then again and again so many times more.
const (
	firstAttemptSteps = 20_000
	attemptGrowth     = 4
)

// includes looks for a built-in logic that has every axiom and lacks the goal, the strongest first.
func (d *derivation) includes(g *goal) bool {
	open := logic.Including(d.logic.Base())
	if hasOtherConnectives(d.logic) || g.goal().HasOtherConnectives() {
		open = bridge.FullLogics()
	}
	slices.Reverse(open)
	for steps := int64(firstAttemptSteps); len(open) > 0 && g.Proof == nil; steps *= attemptGrowth {
		var unsettled []*logic.Logic
		for _, l := range open {
			found, isSettled := d.inclusion(l, g.goal(), steps)
			if found != nil {
				return d.refuteBy(found, g)
			}
			if !isSettled {
				unsettled = append(unsettled, l)
				pay(d.meter, steps)
			}
		}
		open = unsettled
	}
	return false
}

// inclusion returns nil if l has f or lacks an axiom, or if that is not settled in so many steps.
func (d *derivation) inclusion(l *logic.Logic, f *formula.Formula, steps int64) (found *Inclusion, isSettled bool) {
	limits := budget.Limits{Steps: steps, Memory: d.limits.Memory}
	found = &Inclusion{Logic: l, Outcome: Settle(d.ctx, l, f, limits)}
	if !found.Outcome.IsRefuted() {
		return nil, found.Outcome.Proof != nil
	}
	for _, axiom := range d.logic.Added() {
		o := Settle(d.ctx, l, axiom.Scheme(), limits)
		if o.Proof == nil {
			return nil, o.IsRefuted()
		}
		if l.IsFull() {
			o.Proof, _ = tidied(o.Proof)
		}
		proof, err := combinator.WriteD(o.Proof)
		if err != nil {
			return nil, true
		}
		found.terms = append(found.terms, o.Proof.Term())
		found.proofs = append(found.proofs, proof)
	}
	return found, true
}

// refuteBy lets a matrix stand alone, unless trying the axioms in it would take long, or they have constants that it lacks.
func (d *derivation) refuteBy(in *Inclusion, g *goal) bool {
	const mostAssignments = 100_000
	o := in.Outcome
	values := 0 // of the matrix, if there is one
	if found, isFull := o.Evidence.(*FullModel); isFull {
		values = found.Matrix.Size
	} else if o.Model != nil {
		values = o.Model.Matrix.Size
	}
	isCostly := func(axiom *logic.Axiom) bool {
		return axiom.Scheme().Constants() != nil || math.Pow(float64(values), float64(len(arrow.NewTable(axiom.Scheme()).Atoms))) > mostAssignments
	}
	if values > 0 && !slices.ContainsFunc(d.logic.Added(), isCostly) {
		g.proposal = &o
		return true
	}
	carried, err := refutation.ByInclusion(d.logic, o.Refutation, in.terms)
	if err != nil {
		g.Err = refused(err)
		return false
	}
	g.Outcome = Outcome{Method: ByInclusion, Refutation: carried, Model: o.Model, Evidence: in}
	return true
}
