package decide

import (
	"errors"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/goals"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/full/mingle"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// A host is a built-in full logic whose axioms have stand-ins in a user's logic, so that its search serves that too.

func (r *fullRace) hasLattice() bool {
	return r.standIns.Connectives()&(formula.Conjunction.Set()|formula.Disjunction.Set()) != 0
}

func (r *fullRace) inBasicLogic() bool {
	if !r.hasLattice() || !r.waitUntil(r.standIns.GiveBasicFragment) {
		return false
	}
	return r.proves(searches.proveBasic(r.meter, r.standIns.Has(combinator.Contra), r.simple))
}

// inBestHost searches with ever more steps, and starts again when there is a stronger host.
func (r *fullRace) inBestHost() bool {
	var host *logic.Logic
	hasChanged := func() bool { return r.standIns.Host() != host }
	for r.waitUntil(hasChanged) {
		host = r.standIns.Host()
		if host.Has(logic.K()) && !r.hasLattice() {
			return false // detachment and the package natural find shorter proofs
		}
		for steps := int64(firstAttemptSteps); !hasChanged(); steps *= attemptGrowth {
			if isSettled := r.tryHost(r.standIns.AddedTo(host), steps); isSettled {
				break
			}
			pay(r.meter, steps)
		}
		if r.term != nil {
			return true
		}
	}
	return false
}

func (r *fullRace) tryHost(host *logic.Logic, steps int64) (isSettled bool) {
	attempt := *r
	err := budget.Run(r.ctx, budget.Limits{Steps: steps, Memory: r.limits.Memory}, func(m *budget.Meter) {
		attempt.meter = m
		attempt.inHost(host)
	})
	r.term = attempt.term
	return !errors.Is(err, budget.ErrSteps)
}

func (r *fullRace) inHost(host *logic.Logic) bool {
	if host.Has(logic.S()) {
		return r.byInstances(host)
	}
	problem := goals.Problem{Logic: host, Avoided: ^r.standIns.Connectives(), Matrices: r.matrices}
	return r.proves(searches.proveByGoals(problem, r.meter, r.simple))
}

func (r *fullRace) byMingle() bool {
	hasR := func() bool {
		host := r.standIns.Host()
		return host != nil && host.Includes(logic.R().Full())
	}
	axiom := bridge.Covering(r.logic.Added(), mingle.Scheme(), 0)
	return axiom != nil && r.waitUntil(hasR) && r.proves(searches.proveByMingle(r.meter, axiom, r.simple))
}

// byInstances has the decider prove the goal from instances of users' axioms, at ever more of its subformulas.
func (r *fullRace) byInstances(host *logic.Logic) bool {
	const mostInstances = 2000
	parts := lattice.New(r.meter, r.goal())
	for count := 0; count <= 2*int(parts.Root)+1; count = 2*count + 1 {
		question := r.goal()
		var premises []*kernel.Term
		for _, axiom := range slices.DeleteFunc(host.Added(), (*logic.Axiom).IsRule) {
			for _, instance := range parts.AppendInstances(nil, axiom.Scheme(), map[string]formula.ID{}, parts.Subformulas(count), mostInstances) {
				question = formula.Imp(parts.Formula(instance), question)
				premises = append([]*kernel.Term{kernel.Combinator(axiom)}, premises...)
			}
		}
		if proof, _ := searches.decideByClauses(r.meter, host, formula.NewTable(question)); proof != nil {
			r.term = r.standIns.Translate(kernel.Apply(proof(), premises...))
			return r.term != nil
		}
	}
	return false
}
