package decide

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/bridge"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/detach"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// The shares of the methods for users' axioms, in turns. A goal's own methods divide theirs among the goals.
const (
	bridgeTurns    = 4
	naturalTurns   = 32
	inclusionTurns = 4
	finderTurns    = 5
	enclosingTurns = 1
	// slowdownInFullLogic divides the turns of detachment, which seldom does better there than the other methods.
	slowdownInFullLogic = 6
)

// saturationShare is a strategy of detachment, with its share of a race.
type saturationShare struct {
	strategy detach.Strategy
	turns    int64
	// forwardPerBack is how many steps it takes from the axioms for each step back from the goals.
	forwardPerBack int
}

var saturations = []saturationShare{
	{strategy: detach.Short, turns: 4, forwardPerBack: 2},
	{strategy: detach.Broad, turns: 14, forwardPerBack: 24},
	{strategy: detach.Deep, turns: 14, forwardPerBack: 16},
	{strategy: detach.Heavy, turns: 10, forwardPerBack: 24},
	{strategy: detach.Lenient, turns: 7, forwardPerBack: 8},
	{strategy: detach.Thorough, turns: 3, forwardPerBack: 8},
}

// errRefused is for a proof that the kernel cannot hold.
var errRefused = errors.New("the only proof that was found has formulas that are too large to check")

// derivation is the run of some goals through the methods for users' axioms. It ends when all are proved, or one is refuted.
type derivation struct {
	ctx      context.Context
	limits   budget.Limits
	logic    *logic.Logic
	meter    *budget.Meter
	prover   *detach.Prover
	goals    []*goal
	laws     []watchedLaw
	standIns *bridge.StandIns
	running  int // saturations
}

type watchedLaw struct {
	*bridge.Law
	watched *detach.Goal
}

type goal struct {
	race
	watched *detach.Goal
	refused *kernel.Term // by the kernel, for its size
}

// Derive settles goals in a logic with users' axioms, until all are proved or one is refuted. It need not end without limits.
func Derive(ctx context.Context, l *logic.Logic, formulas []*formula.Formula, limits budget.Limits) []Outcome {
	d := &derivation{ctx: ctx, limits: limits, logic: l}
	for _, f := range formulas {
		g := &goal{race: race{logic: l, table: arrow.NewTable(f)}}
		g.Outcome = Outcome{Method: ByDetachment, Proof: axiomFor(l, f)}
		if l.IsFull() {
			g.Method = ByTable
		}
		d.goals = append(d.goals, g)
	}
	err := budget.Run(ctx, limits, d.run)
	outcomes := make([]Outcome, len(d.goals))
	for i, g := range d.goals {
		outcomes[i] = g.Outcome
		if g.Proof == nil && !g.IsRefuted() {
			outcomes[i] = Outcome{Err: cmp.Or(err, g.Err)}
		}
	}
	return outcomes
}

func (d *derivation) run(m *budget.Meter) {
	d.meter = m
	d.prover = detach.New(m, combinator.All(d.logic))
	d.standIns = bridge.Find(d.logic)
	if !d.logic.IsFull() {
		for _, law := range d.standIns.Wanted() {
			d.laws = append(d.laws, watchedLaw{law, d.prover.Watch(law.Scheme())})
		}
	}
	for _, g := range d.goals {
		g.meter = m
		g.watched = d.prover.Watch(g.goal())
	}
	if d.isProved() {
		return
	}
	open := d.open()
	var tasks []budget.Task
	for _, g := range open {
		own := d.tasksFor(g)
		if g.IsRefuted() {
			return
		}
		for _, task := range own {
			task.Turn /= int64(len(open))
			tasks = append(tasks, task)
		}
	}
	d.running = len(saturations)
	for _, s := range saturations {
		task := budget.Task{Run: func() bool { return d.saturate(s) }, Turn: s.turns * turn}
		if d.logic.IsFull() {
			task.Turn /= slowdownInFullLogic
			task.After = roundsBeforeSlowMethods
		}
		tasks = append(tasks, task)
	}
	m.Race(tasks...)
	for _, g := range d.open() {
		if g.proposal != nil && !g.IsRefuted() {
			g.check(*g.proposal)
		}
	}
}

// isDeriving reports whether more laws may yet get stand-ins.
func (d *derivation) isDeriving() bool { return d.running > 0 }

// waitUntil gives up its turns until detachment has derived enough, and reports false if that never happens.
func (d *derivation) waitUntil(isEnough func() bool) bool {
	for !isEnough() {
		if !d.isDeriving() {
			return false
		}
		d.meter.EndTurn()
	}
	return true
}

// tasksFor may refute the goal at once.
func (d *derivation) tasksFor(g *goal) (tasks []budget.Task) {
	if !d.logic.IsFull() {
		tasks = []budget.Task{
			{Run: func() bool { return d.bridge(g) }, Turn: bridgeTurns * turn},
			{Run: func() bool { return d.naturally(g) }, Turn: naturalTurns * turn, After: 1},
			{Run: func() bool { return d.includes(g) }, Turn: inclusionTurns * turn},
			{Run: g.findMatrix, Turn: finderTurns * turn},
			{Run: func() bool { return d.encloses(g) }, Turn: enclosingTurns * turn, After: graceRounds},
		}
	}
	if !hasOtherConnectives(d.logic) {
		return tasks
	}
	r := &fullRace{ctx: d.ctx, limits: d.limits, logic: d.logic, meter: d.meter, table: g.table.Subformulas(), standIns: d.standIns, waitUntil: d.waitUntil}
	isOver := func() bool {
		g.prove(BySearch, r.term)
		if r.IsRefuted() {
			g.Outcome = r.Outcome
		}
		return g.IsRefuted() || d.isProved()
	}
	if r.isRefutedAtOnce() && isOver() {
		return nil
	}
	for _, task := range r.tasks() {
		run := task.Run
		task.Run = func() bool { return run() && isOver() }
		tasks = append(tasks, task)
	}
	return tasks
}

func (d *derivation) open() []*goal {
	return slices.DeleteFunc(slices.Clone(d.goals), func(g *goal) bool { return g.Proof != nil })
}

// isProved has the kernel check what the saturations have found, and reports whether that is all.
func (d *derivation) isProved() bool {
	for _, law := range d.laws {
		d.standIns.Offer(law.Law, searches.detached(law.watched))
	}
	isProved := true
	for _, g := range d.goals {
		if g.Proof == nil {
			g.prove(ByDetachment, searches.detached(g.watched))
		}
		isProved = isProved && g.Proof != nil
	}
	return isProved
}

// prove passes over nil.
func (g *goal) prove(by string, term *kernel.Term) {
	if term == nil || term == g.refused {
		return
	}
	g.refused = term
	g.Err = errRefused
	proof, err := checkedAsGraph(g.meter, g.logic, term, g.goal())
	if err == nil && g.Proof == nil {
		g.Outcome = Outcome{Method: by, Proof: proof}
	}
}

// saturate works back from the goals each time that its steps have doubled.
func (d *derivation) saturate(share saturationShare) bool {
	const firstRegress = 2000 // steps
	defer func() { d.running-- }()
	s := d.prover.NewSaturation(share.strategy)
	for next := firstRegress; s.Advance(); {
		if s.Spent() >= next {
			open := d.open()
			steps := s.Spent() / share.forwardPerBack / max(1, len(open))
			for _, g := range open {
				s.WorkBack(g.watched, steps)
			}
			next = 2 * s.Spent()
		}
		if d.isProved() {
			return true
		}
	}
	theorems, isComplete := searches.closure(s)
	if d.isProved() || !isComplete {
		return d.isProved()
	}
	// People prefer a countermodel, so the finder gets a while.
	for range graceRounds {
		d.meter.EndTurn()
	}
	for _, g := range d.open() {
		g.proposal = &Outcome{Method: BySaturation, Evidence: Closure(theorems)}
	}
	return true
}

func (d *derivation) encloses(g *goal) bool {
	closure := searches.enclose(d.meter, combinator.All(d.logic), g.goal())
	if closure != nil {
		g.proposal = &Outcome{Method: BySaturation, Evidence: Closure(closure)}
	}
	return closure != nil
}

// pay counts steps that were taken on another meter, a turn at a time.
func pay(m *budget.Meter, steps int64) {
	for ; steps > 0; steps -= turn {
		m.Step(turn)
	}
}
