package decide

import (
	"context"
	"math"
	"sync/atomic"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// helper is a second race for a hard formula of T→, which another core can run.
// The race that settles the formula in fewer rounds wins, however fast each runs, so the answer is the same on every machine.
type helper struct {
	race
	rounds    int64        // that it has run
	lastRound atomic.Int64 // after which it stops
	done      chan struct{}
	panicked  any
}

// callHelper is a method of the main race. It counts the rounds, and ends the race once the helper has won.
func (r *race) callHelper() bool {
	h := &helper{race: race{logic: r.logic, table: arrow.NewTable(r.goal())}, done: make(chan struct{})}
	h.lastRound.Store(math.MaxInt64)
	r.helper = h
	go h.run(r.ctx, r.limits)
	for ; !h.isDone() || h.hasAnswer() && h.rounds >= r.helpedRounds; r.helpedRounds++ {
		r.meter.EndTurn()
	}
	return h.hasAnswer()
}

func (h *helper) isDone() bool {
	select {
	case <-h.done:
		return true
	default:
		return false
	}
}

func (h *helper) hasAnswer() bool { return h.Lambda != nil || h.IsRefuted() }

func (h *helper) run(ctx context.Context, limits budget.Limits) {
	defer close(h.done)
	defer func() { h.panicked = recover() }()
	_ = budget.Run(ctx, limits, func(m *budget.Meter) { // the main race says why it stopped
		h.meter = m
		m.Race(h.tasks()...)
	})
}

// tasks has about as many turns as the main race. The listed matrices are slow on many atoms, and there the finder is not.
func (h *helper) tasks() []budget.Task {
	const allTurns, mostAtomsOfFew = 56, 8
	finderTurns := int64(allTurns / 14)
	if len(h.table.Atoms) > mostAtomsOfFew || isSmall(h.goal()) {
		finderTurns = allTurns * 3 / 4
	}
	prove := func() bool { return h.found(searches.proveOtherwise(h.meter, h.logic.Discipline(), h.table)) }
	count := func() bool {
		for ; h.rounds < h.lastRound.Load(); h.rounds++ {
			h.meter.EndTurn()
		}
		return true
	}
	return []budget.Task{{Run: prove, Turn: (allTurns - finderTurns) * turn}, {Run: h.findMatrix, Turn: finderTurns * turn}, {Run: count, Turn: 1}}
}

// dismissHelper lets the helper run as many rounds as the main race has, and takes its answer if it needs no more.
func (r *race) dismissHelper() {
	h := r.helper
	if h == nil {
		return
	}
	h.lastRound.Store(r.helpedRounds)
	<-h.done
	if h.panicked != nil {
		panic(h.panicked)
	}
	if h.hasAnswer() && h.rounds < r.helpedRounds {
		r.Outcome = h.Outcome
		r.graph = nil
		r.proposal = nil
	}
}
