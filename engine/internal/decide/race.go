package decide

import (
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/padovani/shadows"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/classical"
	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/tabled"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/balance"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/matrices"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/pooling"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/relevant"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

const (
	matrixTurns = 4
	// grace is how many rounds the methods with better evidence get after a refutation:
	// people prefer a countermodel to a set of goals, and shadows leave no evidence at all.
	grace    = 40
	patience = 4 * grace
	// With few atoms and no more subformulas than this, the matrices are sure to be quick.
	fewSubformulas = 32
	// sieveBlocks take about ten milliseconds to fill. Fewer leave more formulas of three or four atoms undecided.
	sieveBlocks = 512
)

// The first two tasks of a race.
const (
	matricesTask = iota
	searchTask
)

// race is one formula's run through the methods. A method returns whether it has settled the question.
type race struct {
	Outcome
	logic       *logic.Logic
	meter       *budget.Meter
	table       *arrow.Table
	matricesOut bool
	graph       *lambda.Term // a proof whose subterms may be shared
	unchecked   *Outcome     // a refutation whose evidence the checker has yet to pass
}

func (r *race) all() {
	// The matrices settle most small formulas before a race is set up.
	isSmall := len(r.table.Atoms) <= matrix.FewAtoms && len(r.table.Types) <= fewSubformulas
	if isSmall && r.matrices() {
		return
	}
	plan := plans[r.logic]
	if r.matricesOut && len(plan) == 1 {
		plan[0].run(r)
	} else {
		tasks := []budget.Task{{Run: r.matrices, Turn: matrixTurns * turn}}
		for _, m := range plan {
			turns := m.turnsFor(r.table.Formula(r.table.Root))
			tasks = append(tasks, budget.Task{Run: func() bool { return m.run(r) }, Turn: turns * turn, After: m.after})
		}
		r.meter.Race(tasks...)
	}
	// What follows comes after the race, so that it does not share its time with the other methods.
	if r.graph != nil {
		r.found(lambda.Share(r.meter, r.logic.Discipline().Order, r.graph))
	}
	if r.unchecked != nil && r.Model == nil && r.Lambda == nil {
		r.accept(*r.unchecked)
	}
}

// accept makes a refutation the outcome, but only if the checker passes its evidence.
func (r *race) accept(o Outcome) {
	if err := o.certificate(r.table).Check(r.meter, r.logic, r.table.Formula(r.table.Root)); err != nil {
		r.Err = fmt.Errorf("a refutation was found, but the checker refused it: %w", err)
		return
	}
	r.Outcome = o
	r.Refuted = true
}

// propose puts evidence forward, and gives the matrices a while to do better.
func (r *race) propose(by string, evidence Evidence) bool {
	r.unchecked = &Outcome{Method: by, Evidence: evidence}
	return r.awaitMatrices()
}

func (r *race) awaitMatrices() bool {
	for round := 0; round < grace && !r.matricesOut; round++ {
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

func (r *race) matrices() bool {
	if r.matricesOut {
		return false
	}
	if len(r.table.Atoms) > matrix.FewAtoms && r.falsifies(matrix.Classical, ByTruthTable) {
		return true
	}
	r.matricesOut = !r.anyFalsifies(matrices.Of(r.logic))
	return !r.matricesOut
}

func (r *race) furtherMatrices() bool { return r.anyFalsifies(matrices.Further()) }

func (r *race) anyFalsifies(list []*matrix.Matrix) bool {
	return slices.ContainsFunc(list, func(x *matrix.Matrix) bool { return r.falsifies(x, ByMatrix) })
}

func (r *race) falsifies(x *matrix.Matrix, by string) bool {
	model := x.Falsify(r.meter, r.table.Subformulas())
	if model != nil {
		r.Outcome = Outcome{Method: by, Refuted: true, Model: model}
	}
	return model != nil
}

func (r *race) search() bool { return r.found(searchFor(r.logic)(r.meter, r.table)) }

// tabled uses as much as it can, so where that makes its proof large, the other search gets a while to do better.
func (r *race) tabled() bool {
	graph, applications := tabled.Prove(r.meter, r.logic.Discipline().Order, r.table)
	if graph == nil {
		return false
	}
	if applications > r.table.Formula(r.table.Root).Arrows() {
		r.meter.Await(searchTask, grace)
	}
	r.graph = graph
	return true
}

// peirce leaves a formula that is no tautology to the truth table.
func (r *race) peirce() bool { return r.found(classical.Prove(r.meter, r.table)) }

func (r *race) intuitionistic() bool { return r.search() || r.failsIntuitionistically() }

func (r *race) failsIntuitionistically() bool {
	set := views.RefuteUpTo(r.meter, r.table, views.Intuitionistic)
	return set != nil && r.propose(ByIntuitionism, set)
}

// finiteSearch decides a logic without reuse. Where it can, it gives evidence that is quicker to check than a failed search.
func (r *race) finiteSearch() bool {
	if atom := balance.Refute(r.table); atom != nil && !r.logic.Discipline().Discard {
		return r.propose(ByBalance, atom)
	}
	if r.search() || r.failsIntuitionistically() {
		return true
	}
	r.Outcome = Outcome{Method: ByExhaustion, Refuted: true, Evidence: kindAlone(certificate.Exhaustion)}
	return r.awaitMatrices()
}

func (r *race) kripke() bool {
	if r.failsIntuitionistically() {
		return true
	}
	// It builds no term, so a theorem is left to the search, which finds a proof of each in the end.
	goals := relevant.Refute(r.meter, r.logic.Discipline().Order, r.table)
	return goals != nil && r.propose(ByKripke, goals)
}

func (r *race) pooling() bool {
	tables := pooling.Refute(r.meter, r.table)
	return tables != nil && r.propose(ByPooling, tables)
}

func (r *race) views() bool { return r.proposeViews(views.Refute(r.meter, r.table)) }

func (r *race) shortWords() bool {
	return r.proposeViews(views.RefuteByShortWords(r.meter, r.table, sieveBlocks))
}

func (r *race) proposeViews(set *views.ClosedSet) bool {
	switch {
	case set == nil:
		return false
	case set.Intuitionistic():
		return r.propose(ByIntuitionism, set)
	default:
		return r.propose(ByViews, set)
	}
}

func (r *race) patientShadows() bool {
	r.shadows()
	for round := 0; r.Lambda == nil && round < patience; round++ {
		r.meter.EndTurn()
	}
	return true
}

func (r *race) shadows() {
	r.Outcome = Outcome{Method: ByShadows, Lambda: shadows.Decide(r.meter, r.table, shadows.ByProfiles)}
	if r.Lambda == nil {
		r.Refuted, r.Evidence = true, kindAlone(certificate.Shadows)
	}
}

// finder looks for a matrix beyond the lists. The checker has yet to pass it.
func (r *race) finder() bool {
	model := MatrixProblem(r.logic, r.table.Subformulas()).Smallest(r.meter, matrix.MaxSize, func(int) {})
	if model != nil {
		r.unchecked = &Outcome{Method: ByMatrix, Model: model}
	}
	return model != nil
}
