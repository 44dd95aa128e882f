package decide

import (
	"cmp"
	"context"
	"errors"
	"math"
	"strconv"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/algebra"
	"github.com/tkt-lang/tkt/engine/internal/full/frames"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/detach"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// The shares of the methods for the full logics, in turns.
const (
	goalTurns       = 12
	skeletonTurns   = 4
	listedTurns     = 2
	frameTurns      = 6
	detachmentTurns = 6
)

// How many assignments a listed matrix is tried under: before the race, and in it.
const (
	quickTries    = 256
	thoroughTries = 40_000
)

// isArrowOnly reports whether the methods for the arrow alone can settle f.
func isArrowOnly(l *logic.Logic, f *formula.Formula) bool {
	return l.IsImplicational() && f.IsImplicational()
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

	matrices []*algebra.Matrix // those listed that validate the logic
	// simple is equivalent to the goal, which back proves from it.
	simple *formula.Formula
	back   *kernel.Term
}

func (r *fullRace) goal() *formula.Formula { return r.table.Formula(r.table.Root) }

func settleFull(ctx context.Context, l *logic.Logic, f *formula.Formula, limits budget.Limits) Outcome {
	r := fullRace{ctx: ctx, limits: limits, logic: l, table: formula.NewTable(f)}
	for _, axiom := range l.Axioms() {
		if axiom.Premises() == 0 && r.table.Match(axiom.Scheme(), r.table.Root, map[string]formula.ID{}) {
			r.Proof, r.Err = kernel.Check(l, kernel.Combinator(axiom), f)
			r.Method = ByTable
			return r.Outcome
		}
	}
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

// settleInTurn is [Derive] for a full logic.
func settleInTurn(ctx context.Context, l *logic.Logic, formulas []*formula.Formula, limits budget.Limits) []Outcome {
	outcomes := make([]Outcome, len(formulas))
	for i, f := range formulas {
		outcomes[i] = Auto(ctx, l, f, limits)
		if outcomes[i].IsRefuted() {
			break
		}
	}
	return outcomes
}

func (r *fullRace) run(m *budget.Meter) {
	r.meter = m
	r.simple, r.back = r.goal(), combinator.I
	r.matrices = validating(m, r.logic)
	if r.listed(quickTries) {
		return
	}
	hasDoubleNegation := r.logic.Has(logic.Named("dn"))
	if hasDoubleNegation {
		r.simple, r.back = lattice.New(m, r.goal()).Simplified()
	}
	isDecided := r.logic.Has(logic.S())
	if isDecided && r.logic.IsBuiltIn() && frames.Speaks(r.logic, r.goal()) {
		r.decide()
		return
	}
	tasks := []budget.Task{
		{Run: r.bySkeleton, Turn: skeletonTurns * turn},
		{Run: func() bool { return r.listed(thoroughTries) }, Turn: listedTurns * turn, After: 1},
		{Run: r.byFrames, Turn: frameTurns * turn, After: 4},
	}
	if isDecided {
		tasks = append(tasks, budget.Task{Run: r.byInstances, Turn: goalTurns * turn})
	} else {
		tasks = append(tasks, budget.Task{Run: r.byGoals, Turn: goalTurns * turn})
	}
	if !r.logic.IsBuiltIn() {
		tasks = append(tasks, budget.Task{Run: r.byDetachment, Turn: detachmentTurns * turn, After: 4})
	}
	m.Race(tasks...)
}

// proves takes a proof of the simplified goal, or nil.
func (r *fullRace) proves(term *kernel.Term) bool {
	if term != nil {
		r.term = lattice.Apply(r.back, term)
	}
	return term != nil
}

func (r *fullRace) byGoals() bool {
	return r.proves(searches.proveByGoals(r.meter, r.logic, r.matrices, r.simple))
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
		if t.From == formula.None {
			skeletons[id] = formula.Atom("p" + strconv.Itoa(id))
		} else {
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
	isSmall := r.goal().Arrows() <= smallGoal
	if isSmall && r.trySkeleton(smallSteps) && r.term != nil {
		return
	}
	if !r.logic.Has(logic.P()) {
		r.meter.Race(budget.Task{Run: r.byClauses, Turn: goalTurns * turn}, budget.Task{Run: r.byFrames, Turn: listedTurns * turn, After: patience})
		return
	}
	var proof func() *kernel.Term
	if isSmall {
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

// byInstances has the decider prove the goal from instances of users' axioms, at ever more of its subformulas.
func (r *fullRace) byInstances() bool {
	const mostInstances = 2000
	parts := lattice.New(r.meter, r.goal())
	for count := 0; count <= 2*int(parts.Root)+1; count = 2*count + 1 {
		question := r.goal()
		var premises []*kernel.Term
		for _, axiom := range r.logic.Added() {
			for _, instance := range parts.InstancesAmong(axiom.Scheme(), count, mostInstances) {
				question = formula.Imp(parts.Formula(instance), question)
				premises = append([]*kernel.Term{kernel.Combinator(axiom)}, premises...)
			}
		}
		if proof, _ := searches.decideByClauses(r.meter, r.logic, formula.NewTable(question)); proof != nil {
			r.term = kernel.Apply(proof(), premises...)
			return true
		}
	}
	return false
}

func (r *fullRace) listed(tries int) bool {
	for _, x := range r.matrices {
		if r.refuteBy(searches.falsifyFull(x, r.meter, r.table, tries)) {
			return true
		}
	}
	return false
}

func (r *fullRace) byFrames() bool {
	if !frames.Speaks(r.logic, r.goal()) {
		return r.byTables()
	}
	for worlds := 1; worlds <= frames.MostWorlds; worlds++ {
		if r.refuteBy(searches.findFrame(r.meter, r.logic, r.table, worlds)) {
			return true
		}
	}
	return false
}

func (r *fullRace) byTables() bool {
	return r.refuteBy(searches.findTables(r.meter, r.logic, r.table, matrix.MaxSize, func(int) {}))
}

// byDetachment uses modus ponens alone. It finds instances of users' axioms that no subformula suggests.
func (r *fullRace) byDetachment() bool {
	const firstRegress, forwardPerBack = 2000, 2
	prover := detach.New(r.meter, combinator.All(r.logic))
	watched := prover.Watch(r.simple)
	s := prover.NewSaturation(detach.Short)
	for next := firstRegress; searches.detached(watched) == nil && s.Advance(); {
		if s.Spent() >= next {
			s.WorkBack(watched, s.Spent()/forwardPerBack)
			next = 2 * s.Spent()
		}
	}
	return r.proves(searches.detached(watched))
}

// validating returns the listed matrices of a logic's base in which its added axioms hold.
func validating(m *budget.Meter, l *logic.Logic) (all []*algebra.Matrix) {
	const mostAssignments = 10_000
	for _, x := range algebra.Of(l) {
		isValid := true
		for _, axiom := range l.Added() {
			table := formula.NewTable(axiom.Scheme())
			isQuick := math.Pow(float64(x.Size), float64(len(table.Atoms))) <= mostAssignments
			isValid = isValid && isQuick && x.Interprets(axiom.Scheme()) && x.Falsify(m, table, mostAssignments) == nil
		}
		if isValid {
			all = append(all, x)
		}
	}
	return all
}
