package decide

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// pending is an attempt of the bridge, with the steps that it gets next.
type pending struct {
	bridge.Attempt
	steps int64
}

// bridge asks the built-in logics, as the saturations come to prove their axioms. The attempts take turns, with ever more steps.
func (d *derivation) bridge(g *goal) bool {
	if hasOtherConnectives(d.logic) || g.goal().HasOtherConnectives() {
		return false
	}
	b := bridge.Bridge{Meter: d.meter, Logic: d.logic, ProofOf: d.standIns.ProofOf}
	var queue []pending
	var tried []*logic.Logic
	for g.Proof == nil && (len(queue) > 0 || d.isDeriving()) {
		for _, l := range b.Reached() {
			if !slices.Contains(tried, l) {
				tried = append(tried, l)
				queue = append(firstTries(b.Attempts(l, g.table.Subformulas())), queue...)
			}
		}
		if len(queue) == 0 {
			d.meter.EndTurn()
			continue
		}
		next := queue[0]
		queue = queue[1:]
		if !d.settles(b, next, g) {
			next.steps *= attemptGrowth
			queue = append(queue, next)
		}
	}
	return d.isProved()
}

func firstTries(attempts []bridge.Attempt) (all []pending) {
	for _, a := range attempts {
		all = append(all, pending{Attempt: a, steps: firstAttemptSteps})
	}
	return all
}

// settles reports whether the attempt has proved the goal, or never will.
func (d *derivation) settles(b bridge.Bridge, a pending, g *goal) bool {
	question := a.Question(g.goal())
	o := Auto(d.ctx, a.Logic, question, budget.Limits{Steps: a.steps, Memory: d.limits.Memory})
	if o.IsRefuted() || question.Arrows() > formula.MaxArrows {
		pay(d.meter, turn)
		return true
	}
	if o.Proof != nil {
		g.prove(o.Method, b.Proof(a.Attempt, o.Proof.Term()))
	}
	if g.Proof == nil {
		pay(d.meter, a.steps)
	} else if o.Proof != nil && g.Proof.Term() == o.Proof.Term() {
		g.Lambda = o.Lambda
	}
	return g.Proof != nil
}

// naturally waits until K and S are derived, and if that is not enough, until the laws of negation are.
func (d *derivation) naturally(g *goal) bool {
	for _, needsNegation := range []bool{false, true} {
		hasLaws := func() bool {
			laws := d.standIns.ForNatural()
			return laws != nil && (!needsNegation || laws.HasNegation())
		}
		if !d.waitUntil(hasLaws) || g.Proof != nil {
			return false
		}
		laws := d.standIns.ForNatural()
		laws.AnyTheorem = laws.K
		if axiom := slices.IndexFunc(d.logic.Axioms(), func(a *logic.Axiom) bool { return !a.IsRule() }); axiom >= 0 {
			laws.AnyTheorem = kernel.Combinator(d.logic.Axioms()[axiom])
		}
		g.prove(BySearch, searches.proveNaturally(d.meter, laws, g.goal()))
		if g.Proof != nil || laws.HasNegation() {
			break
		}
	}
	return d.isProved()
}
