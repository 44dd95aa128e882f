package decide

import (
	"errors"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/basic"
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

// awaitsBasicLogic reports whether the search for B serves the logic. It waits while detachment may yet show that.
func (r *fullRace) awaitsBasicLogic() bool {
	return r.hasLattice() && r.waitUntil(r.standIns.GiveBasicFragment)
}

func (r *fullRace) inBasicLogic() bool {
	if !r.awaitsBasicLogic() {
		return false
	}
	return r.proves(searches.proveBasic(r.basicProblem(), r.meter, r.simple))
}

func (r *fullRace) basicProblem() basic.Problem {
	return basic.Problem{Contraposes: r.standIns.Has(combinator.Contra), Negates: r.standIns.Connectives()&formula.Negation.Set() != 0}
}

// beyondBasicLogic also uses the axioms that B or DW lacks. It leaves a logic that has a host to that.
func (r *fullRace) beyondBasicLogic() bool {
	if !r.awaitsBasicLogic() {
		return false
	}
	problem := r.basicProblem()
	isBasic := func(a *logic.Axiom) bool {
		if a.IsRule() {
			return bridge.Covering(logic.TW().Full().Axioms(), a.Scheme(), a.Premises()) != nil
		}
		return searches.proveBasic(problem, r.meter, a.Scheme()) != nil
	}
	problem.Further = slices.DeleteFunc(r.logic.Axioms(), isBasic)
	problem.Matrices = r.matrices
	if len(problem.Further) == 0 {
		return false
	}
	search := func(attempt *fullRace) { attempt.proves(searches.proveBasic(problem, attempt.meter, r.simple)) }
	r.insist(search, func() bool { return r.standIns.Host() != nil })
	return r.term != nil
}

// inBestHost starts again when there is a stronger host.
func (r *fullRace) inBestHost() bool {
	var host *logic.Logic
	hasChanged := func() bool { return r.standIns.Host() != host }
	for r.waitUntil(hasChanged) {
		host = r.standIns.Host()
		if host.Has(logic.K()) && !r.hasLattice() {
			return false // detachment and the package natural find shorter proofs
		}
		r.insist(func(attempt *fullRace) { attempt.inHost(r.standIns.AddedTo(host)) }, hasChanged)
		if r.term != nil {
			return true
		}
	}
	return false
}

// insist runs a search with ever more steps, until it ends by itself or is outdated.
func (r *fullRace) insist(search func(attempt *fullRace), isOutdated func() bool) {
	for steps := int64(firstAttemptSteps); !isOutdated(); steps *= attemptGrowth {
		attempt := *r
		err := budget.Run(r.ctx, budget.Limits{Steps: steps, Memory: r.limits.Memory}, func(m *budget.Meter) {
			attempt.meter = m
			search(&attempt)
		})
		r.term = attempt.term
		if !errors.Is(err, budget.ErrSteps) {
			return
		}
		pay(r.meter, steps)
	}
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
