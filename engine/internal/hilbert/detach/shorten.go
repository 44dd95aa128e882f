package detach

import (
	"context"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// The effort doubles until it reaches the square of the length that is left, and at most a few tenths of a second.
const (
	firstShorteningSteps = 20_000
	mostShorteningSteps  = 5_000_000
	stepsPerSquare       = 1000
	rounds               = 4
	mostPlaces           = 200 // of a proof, at which a round tries to do better
)

// Shorten returns a term of the axioms that proves f, and is no longer than proof. The kernel has yet to check it.
func Shorten(axioms []*kernel.Term, proof *kernel.Term, f *formula.Formula) *kernel.Term {
	if f.Arrows() > MaxArrows || new(alphabet).ground(f) == nil {
		return proof
	}
	// With no deadline and no limit, the meter stops nothing.
	_ = budget.Run(context.Background(), budget.Limits{}, func(m *budget.Meter) { proof = New(m, axioms).shorten(proof, f) })
	return proof
}

func (p *Prover) shorten(proof *kernel.Term, f *formula.Formula) *kernel.Term {
	goal := p.Watch(f)
	s := p.NewSaturation(Short)
	for steps := firstShorteningSteps; steps <= mostShorteningSteps; steps *= 2 {
		s.improve(goal, proof, steps/2)
		if goal.best != nil && int(goal.best.length) < proof.Size() {
			proof = goal.Proof()
		}
		if length := int64(proof.Size()); int64(steps) >= stepsPerSquare*length*length {
			break
		}
	}
	return proof
}

// improve spends half of so many steps on short theorems, and half on working back from the places of the proof.
func (s *Saturation) improve(goal *Goal, proof *kernel.Term, steps int) {
	for isRunning, end := true, s.spent+steps/2; isRunning && s.spent < end; {
		isRunning = s.Advance()
	}
	for range rounds {
		rebuilt := s.rebuild(proof, map[*kernel.Term]*theorem{})
		if rebuilt == nil {
			return
		}
		goal.offer(rebuilt)
		r := s.newRegress(goal.best.length-1, steps/2/rounds)
		r.addPlaces(&subgoal{shape: goal.shape}, goal.best)
		better := r.run()
		if better == nil {
			return
		}
		proof = better.proof()
	}
	if rebuilt := s.rebuild(proof, map[*kernel.Term]*theorem{}); rebuilt != nil {
		goal.offer(rebuilt)
	}
}

// rebuild puts for each step the shortest kept theorem that is as general, and keeps the others. It returns nil if a step is too large.
func (s *Saturation) rebuild(term *kernel.Term, done map[*kernel.Term]*theorem) *theorem {
	if t, isDone := done[term]; isDone {
		return t
	}
	t := s.rebuildStep(term, done)
	done[term] = t
	if t == nil || t.lacks > 0 {
		return t
	}
	isKnown := false
	s.index.generalisations(t.shape, t.length, func(entry int32) bool {
		done[term] = s.kept[entry]
		s.index.bound = s.kept[entry].length - 1
		isKnown = true
		return false
	})
	if !isKnown {
		s.keep(t, 0)
		s.active = append(s.active, t)
	}
	return done[term]
}

func (s *Saturation) rebuildStep(term *kernel.Term, done map[*kernel.Term]*theorem) *theorem {
	if term.IsLeaf() && (term.Scheme().Arrows() > MaxArrows || s.general(term.Scheme()) == nil) {
		return nil
	}
	if term.IsLeaf() {
		return s.axiom(term)
	}
	major, minor := s.rebuild(term.Fn(), done), s.rebuild(term.Arg(), done)
	if major == nil || minor == nil || !major.shape[0].isArrow() {
		return nil
	}
	s.start(major.shape, minor.shape)
	if !s.unify(inFirst(1), wholeSecond) {
		return nil
	}
	t := detached(major, minor)
	t.shape = slices.Clone(s.read(inFirst(major.shape.consequent(0)), mostCells))
	if t.shape == nil {
		return nil
	}
	return t
}

// addPlaces adds as subgoals what the longest steps of a proof must give, with the rest of it left as it is.
func (r *regress) addPlaces(goal *subgoal, proof *theorem) {
	type step struct {
		*subgoal
		proof *theorem
	}
	open := []step{{goal, proof}}
	for places := 0; places < mostPlaces && len(open) > 0; places++ {
		next := slices.MaxFunc(open, func(a, b step) int { return int(a.proof.length - b.proof.length) })
		open = slices.DeleteFunc(open, func(other step) bool { return other == next })
		if next.subgoal == nil || next.proof.major == nil {
			continue
		}
		r.add(next.subgoal)
		minor := r.minorFor(next.subgoal, next.proof.major)
		if minor != nil {
			minor.shape = slices.Clone(minor.shape)
		}
		open = append(open, step{majorFor(next.subgoal, next.proof.minor), next.proof.major}, step{minor, next.proof.minor})
	}
}
