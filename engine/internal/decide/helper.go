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

func (h *helper) hasAnswer() bool { return h.Lambda != nil || h.proposal != nil || h.IsRefuted() }

func (h *helper) run(ctx context.Context, limits budget.Limits) {
	defer close(h.done)
	defer func() { h.panicked = recover() }()
	_ = budget.Run(ctx, limits, func(m *budget.Meter) { // the main race says why it stopped
		h.meter = m
		m.Race(h.tasks()...)
	})
}

// helperShares has about as many turns as the main race.
type helperShares struct{ search, views, finder int64 }

func (h *helper) shares() helperShares {
	const mostAtomsOfFew = 8
	switch {
	case isSmall(h.goal()): // the main race has its views
		return helperShares{search: 12, views: 4, finder: 40}
	case len(h.table.Atoms) > mostAtomsOfFew: // on which the listed matrices are slow, and the finder is not
		return helperShares{search: 16, views: 28, finder: 16}
	default:
		return helperShares{search: 42, views: 24, finder: 2}
	}
}

func (h *helper) tasks() []budget.Task {
	prove := func() bool { return h.found(searches.proveOtherwise(h.meter, h.logic.Discipline(), h.table)) }
	refute := func() bool {
		if set := searches.closedSet(h.meter, h.table); set != nil {
			h.proposal = &Outcome{Method: ByViews, Evidence: set}
		}
		return h.proposal != nil
	}
	count := func() bool {
		for ; h.rounds < h.lastRound.Load(); h.rounds++ {
			h.meter.EndTurn()
		}
		return true
	}
	shares := h.shares()
	return []budget.Task{
		{Run: prove, Turn: shares.search * turn}, {Run: refute, Turn: shares.views * turn}, {Run: h.findMatrix, Turn: shares.finder * turn},
		{Run: count, Turn: 1},
	}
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
		r.proposal = h.proposal
	}
}
