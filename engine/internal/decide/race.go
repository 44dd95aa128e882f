package decide

import (
	"context"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

const (
	// matrixTurns is the share of the listed matrices in each round.
	matrixTurns = 4
	// graceRounds is how long a method with a better answer gets after another has one:
	// people prefer a countermodel to a set of goals, and a short proof to a long one.
	graceRounds = 40
	// With few atoms and no more subformulas than this, the matrices are sure to be quick.
	fewSubformulas = 32
)

// The first two tasks of a race.
const (
	matricesTask = iota
	searchTask
)

// race is one formula's run through the methods.
type race struct {
	Outcome
	ctx            context.Context
	limits         budget.Limits
	helper         *helper
	helpedRounds   int64 // since that was called
	logic          *logic.Logic
	meter          *budget.Meter
	table          *arrow.Table
	matricesGaveUp bool
	graph          *lambda.Term // a proof whose subterms may be shared
	proposal       *Outcome     // evidence that its checker has yet to pass
}

func (r *race) goal() *formula.Formula { return r.table.Formula(r.table.Root) }

func (r *race) runPlan() {
	// The matrices settle most small formulas before a race is set up.
	hasFewParts := len(r.table.Atoms) <= matrix.FewAtoms && len(r.table.Types) <= fewSubformulas
	if hasFewParts && r.listedMatrices() {
		return
	}
	plan := plans[r.logic]
	if r.matricesGaveUp && len(plan) == 1 {
		plan[0].run(r)
	} else {
		r.takeTurns(plan)
	}
	// What follows comes after the race, so that it does not share its time with the other methods.
	if r.graph != nil {
		r.found(lambda.Share(r.meter, r.logic.Discipline().Order, r.graph))
	}
	if r.proposal != nil && r.Model == nil && r.Lambda == nil {
		r.check(*r.proposal)
	}
}

func (r *race) takeTurns(plan []method) {
	defer r.dismissHelper()
	r.meter.Race(r.tasks(plan)...)
}

func (r *race) tasks(plan []method) []budget.Task {
	tasks := []budget.Task{matricesTask: {Run: r.listedMatrices, Turn: matrixTurns * turn}}
	for _, m := range plan {
		tasks = append(tasks, budget.Task{Run: func() bool { return m.run(r) }, Turn: m.turnsFor(r.goal()) * turn, After: m.roundsLate})
	}
	return tasks
}

// check makes a proposal the outcome, if the checker passes its certificate.
func (r *race) check(proposal Outcome) {
	checker := certificate.Checker{Meter: r.meter}
	checked, err := checker.Check(proposal.certificate(r.table), r.logic, r.goal())
	if err != nil {
		r.Err = refused(err)
		return
	}
	r.Outcome = proposal
	r.Refutation = checked
}

func refused(objection error) error {
	return fmt.Errorf("a refutation was found, but the checker refused it: %w", objection)
}

// propose puts evidence forward, and gives the matrices a while to do better. That ends the race.
func (r *race) propose(method string, evidence Evidence) bool {
	r.proposal = &Outcome{Method: method, Evidence: evidence}
	for round := 0; round < graceRounds && !r.matricesGaveUp; round++ {
		r.meter.Await(matricesTask, 1)
	}
	return true
}

func (r *race) found(t *lambda.Term) bool {
	if t != nil {
		r.Outcome = Outcome{Method: BySearch, Lambda: t}
	}
	return t != nil
}

func (r *race) search() bool { return r.found(searches.prove(r.meter, r.logic, r.table)) }

// tabledSearch uses as many hypotheses as it can. Where that makes its proof large, the other search gets a while to do better.
func (r *race) tabledSearch() bool {
	graph, applications := searches.proveByTabling(r.meter, r.logic.Discipline().Order, r.table)
	if graph == nil {
		return false
	}
	if applications > r.goal().Arrows() {
		r.meter.Await(searchTask, graceRounds)
	}
	r.graph = graph
	return true
}

// searchByCases leaves a formula that is no tautology to the truth table.
func (r *race) searchByCases() bool { return r.found(searches.proveByCases(r.meter, r.table)) }

func (r *race) decideIntuitionistically() bool { return r.search() || r.failsIntuitionistically() }

func (r *race) failsIntuitionistically() bool {
	set := searches.intuitionisticSet(r.meter, r.table)
	return set != nil && r.propose(ByIntuitionism, set)
}

// decideWithoutReuse prefers evidence that is quicker to check than an exhaustion.
func (r *race) decideWithoutReuse() bool {
	if atom := searches.unbalanced(r.table); atom != nil && !r.logic.Discipline().Discard {
		return r.propose(ByBalance, atom)
	}
	return r.decideIntuitionistically() || r.propose(ByExhaustion, bareKind(certificate.Exhaustion))
}

// failedGoals builds no term, so it leaves a theorem to the search, which finds a proof of each in the end.
func (r *race) failedGoals() bool {
	if r.failsIntuitionistically() {
		return true
	}
	goals := searches.failedGoals(r.meter, r.logic.Discipline().Order, r.table)
	return goals != nil && r.propose(ByFailedGoals, goals)
}

func (r *race) views() bool { return r.proposeClosedSet(searches.closedSet(r.meter, r.table)) }

func (r *race) shortWords() bool {
	return r.proposeClosedSet(searches.setOfShortWords(r.meter, r.table))
}

func (r *race) proposeClosedSet(set *views.ClosedSet) bool {
	switch {
	case set == nil:
		return false
	case set.Intuitionistic():
		return r.propose(ByIntuitionism, set)
	default:
		return r.propose(ByViews, set)
	}
}
