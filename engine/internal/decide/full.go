package decide

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/full/frames"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/algebra"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/finder"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// The shares of the methods for the full logics, in turns.
const (
	goalTurns     = 12
	skeletonTurns = 4
	listedTurns   = 2
	frameTurns    = 6
	furtherTurns  = 4
	// roundsBeforeSlowMethods lets an easy formula be settled before they are set up.
	roundsBeforeSlowMethods = 4
)

// How many assignments a listed matrix is tried under: before the race, and in it.
const (
	quickTries    = 256
	thoroughTries = 40_000
)

// hasOtherConnectives reports whether some axiom of l has more than atoms, constants and arrows.
func hasOtherConnectives(l *logic.Logic) bool {
	return l.IsFull() || slices.ContainsFunc(l.Added(), func(a *logic.Axiom) bool { return a.Scheme().HasOtherConnectives() })
}

// fullRace is the run of a formula through the methods for all connectives.
type fullRace struct {
	Outcome
	ctx    context.Context
	limits budget.Limits
	logic  *logic.Logic
	meter  *budget.Meter
	table  *formula.Table
	term   *kernel.Term // a proof that the kernel has yet to check

	standIns *bridge.StandIns
	// waitUntil waits for detachment to derive enough stand-ins. It is nil for a built-in logic.
	waitUntil func(isEnough func() bool) bool

	matrices []*algebra.Matrix // those listed that validate the logic
	// simple is equivalent to the goal, which back proves from it.
	simple *formula.Formula
	back   *kernel.Term
}

func (r *fullRace) goal() *formula.Formula { return r.table.Formula(r.table.Root) }

// settleFull is for a built-in logic.
func settleFull(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	if proof := axiomFor(l, f); proof != nil {
		return Outcome{Method: ByTable, Proof: proof}
	}
	r := fullRace{ctx: ctx, limits: limits, logic: l, table: formula.NewTable(f), standIns: bridge.Find(l)}
	err := budget.Run(ctx, limits, r.run)
	switch {
	case r.term != nil:
		r.Proof, r.Err = kernel.Check(l, r.term, f)
		r.Method = BySearch
	case !r.IsRefuted():
		r.Err = cmp.Or(err, r.Err)
	}
	return r.Outcome
}

func (r *fullRace) run(m *budget.Meter) {
	r.meter = m
	switch {
	case r.isRefutedAtOnce():
	case r.logic.Has(logic.S()) && r.hasFrames():
		r.simplify()
		r.decide()
	default:
		m.Race(r.tasks()...)
	}
}

func (r *fullRace) isRefutedAtOnce() bool {
	r.matrices = validating(r.meter, r.logic)
	return r.listed(quickTries)
}

func (r *fullRace) simplify() {
	r.simple, r.back = r.goal(), combinator.I
	if r.logic.Has(logic.Named("dn")) {
		r.simple, r.back = lattice.New(r.meter, r.goal()).Simplified()
	}
}

func (r *fullRace) tasks() (all []budget.Task) {
	r.simplify()
	add := func(run func() bool, turns int64, roundsLate int) {
		all = append(all, budget.Task{Run: run, Turn: turns * turn, After: roundsLate})
	}
	if r.logic.IsFull() {
		add(r.bySkeleton, skeletonTurns, 0)
	}
	add(func() bool { return r.listed(thoroughTries) }, listedTurns, 1)
	if r.logic.IsFull() || r.standIns.GiveBasicLogic() {
		add(r.byFrames, frameTurns, roundsBeforeSlowMethods)
	}
	if r.logic.IsFull() {
		add(func() bool { return r.inHost(r.logic) }, goalTurns, 0)
	} else {
		add(r.inBasicLogic, goalTurns, 0)
		add(r.beyondBasicLogic, furtherTurns, roundsBeforeSlowMethods)
		add(r.inBestHost, goalTurns, 2*roundsBeforeSlowMethods)
	}
	if !r.logic.IsBuiltIn() {
		add(r.byMingle, goalTurns, graceRounds)
	}
	return all
}

// proves takes a proof of the simplified goal, or nil.
func (r *fullRace) proves(term *kernel.Term) bool {
	if term == nil {
		return false
	}
	r.term = r.standIns.Translate(lattice.Apply(r.back, term))
	return r.term != nil
}

// bySkeleton asks the methods for the arrow, with each other compound as an atom. Their proofs survive that.
func (r *fullRace) bySkeleton() bool {
	for steps := int64(firstAttemptSteps); ; steps *= attemptGrowth {
		if isSettled := r.trySkeleton(steps); isSettled {
			return r.term != nil
		}
		pay(r.meter, steps*(attemptGrowth+1))
	}
}

func (r *fullRace) trySkeleton(steps int64) (isSettled bool) {
	table := formula.NewTable(r.simple)
	skeletons := make([]*formula.Formula, len(table.Types))
	for id, t := range table.Types {
		switch {
		case t.Formula.Connective() == formula.Constant:
			skeletons[id] = t.Formula
		case t.From == formula.None:
			skeletons[id] = formula.Atom("p" + strconv.Itoa(id))
		default:
			skeletons[id] = formula.Imp(skeletons[t.From], skeletons[t.To])
		}
	}
	o := Auto(r.ctx, r.logic.Fragment(), skeletons[table.Root], budget.Limits{Steps: steps, Memory: r.limits.Memory})
	if o.Proof != nil {
		r.proves(o.Proof.Term())
	}
	return !errors.Is(o.Err, budget.ErrSteps)
}

// decide is for intuitionistic and classical logic. An intuitionistic proof reads better, so a small formula is tried for one first.
func (r *fullRace) decide() {
	const smallGoal, smallSteps = 40, 20_000
	const patience = 100 // rounds for a Kripke model, before a matrix will do
	isShort := r.goal().Arrows() <= smallGoal
	if isShort && r.trySkeleton(smallSteps) && r.term != nil {
		return
	}
	if !r.logic.Has(logic.P()) {
		r.meter.Race(budget.Task{Run: r.byClauses, Turn: goalTurns * turn}, budget.Task{Run: r.byFrames, Turn: listedTurns * turn, After: patience})
		return
	}
	var proof func() *kernel.Term
	if isShort {
		r.meter.Try(smallSteps, func() { proof, _ = searches.decideByClauses(r.meter, logic.Intuitionistic().Full(), r.table) })
	}
	if proof == nil {
		r.byClauses()
		return
	}
	r.term = proof()
}

func (r *fullRace) byClauses() bool {
	proof, worlds := searches.decideByClauses(r.meter, r.logic, r.table)
	switch {
	case proof != nil:
		r.term = proof()
	case len(worlds) == 1:
		r.refuteBy(valuation(r.table, worlds[0].Atoms))
	case worlds != nil:
		r.check(Outcome{Method: ByKripkeModel, Evidence: KripkeModel(worlds)})
	}
	return r.term != nil || r.IsRefuted()
}

func valuation(table *formula.Table, truePlaces []int) *algebra.Model {
	values := make([]uint8, len(table.Types))
	for _, place := range truePlaces {
		values[table.Atoms[place]] = 1
	}
	algebra.Classical.Evaluate(table, values)
	return &algebra.Model{Matrix: algebra.Classical, Values: values}
}

func (r *fullRace) listed(tries int64) bool {
	for _, x := range r.matrices {
		if r.refuteBy(searches.falsifyFull(x, r.meter, r.table, tries)) {
			return true
		}
	}
	return false
}

func (r *fullRace) hasFrames() bool {
	_, hasFrames := framesFor(r.logic, r.goal())
	return hasFrames
}

// byFrames leaves a logic that is not full to the finder, which is in its race anyway.
func (r *fullRace) byFrames() bool {
	class, hasFrames := framesFor(r.logic, r.goal())
	if !hasFrames {
		return r.logic.IsFull() && r.byTables()
	}
	for worlds := 1; worlds <= frames.MostWorlds; worlds++ {
		if r.refuteBy(searches.findFrame(class, r.meter, r.table, worlds)) {
			return true
		}
	}
	return false
}

func (r *fullRace) byTables() bool {
	return r.refuteBy(searches.findMatrix(MatrixProblem(r.logic, r.table), r.meter, finder.MaxSize, func(int) {}))
}

// validating returns the listed matrices of a logic's base in which its added axioms hold, with any values for a few constants.
func validating(m *budget.Meter, l *logic.Logic) (all []*algebra.Matrix) {
	const mostAssignments = 10_000
	if l.IsBuiltIn() {
		return algebra.Of(l)
	}
	rules := algebra.RulesOf(l.Added())
	for _, listed := range algebra.Of(l) {
		for _, x := range withValues(listed, l.Constants()) {
			mayFail := func(rule algebra.Rule) bool {
				isQuick := math.Pow(float64(x.Size), float64(len(rule.Atoms))) <= mostAssignments
				return !isQuick || !x.Interprets(rule.Formula(rule.Root)) || x.Break(m, rule, mostAssignments) != nil
			}
			if !slices.ContainsFunc(rules, mayFail) {
				all = append(all, x)
			}
		}
	}
	return all
}

func withValues(x *algebra.Matrix, constants []string) (all []*algebra.Matrix) {
	const mostConstants = 3
	if len(constants) == 0 || len(constants) > mostConstants {
		return []*algebra.Matrix{x}
	}
	for _, partial := range withValues(x, constants[1:]) {
		for v := range x.Size {
			more := *partial
			more.Constants = model.Assignment{constants[0]: v}
			maps.Copy(more.Constants, partial.Constants)
			all = append(all, &more)
		}
	}
	return all
}
