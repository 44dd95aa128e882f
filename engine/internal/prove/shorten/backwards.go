package shorten

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/prove/index"
)

// movesDeep is how many moves are undone before the rest is looked up.
const movesDeep = 3

// matchSteps is the work of matching a move against a goal.
const matchSteps = 6

// move is a short function: a goal that it concludes can be traded for its antecedent.
type move struct {
	term   *kernel.Term
	scheme *formula.Formula
}

func movesWith(x *index.Index, lemmas []*kernel.Term) (moves []move) {
	const largestMove = 2
	for _, p := range x.ProofsUpTo(largestMove) {
		if p.Term() != kernel.I {
			moves = append(moves, move{p.Term(), p.Formula()})
		}
	}
	for _, lemma := range lemmas {
		moves = append(moves, move{lemma, lemma.Scheme()})
	}
	return moves
}

// attempt is what has been tried on a type.
type attempt struct {
	listed       *kernel.Term // a lemma, or the shortest term in the index
	found        *kernel.Term // the shortest by any means
	depth, below int
	searched     bool
}

func (s *shortener) attempt(goal formula.ID) *attempt {
	a := s.known[goal]
	if a == nil {
		t, steps := s.index.FindAny(s.table, goal)
		s.meter.Step(steps + 8*len(s.Lemmas))
		for _, lemma := range s.Lemmas {
			if (t == nil || t.Size() > 1) && s.table.Match(lemma.Scheme(), goal, map[string]formula.ID{}) {
				t = lemma
			}
		}
		a = &attempt{listed: t, found: t}
		s.known[goal] = a
	}
	return a
}

func (s *shortener) lookUp(goal formula.ID, below int) *kernel.Term {
	return ifBelow(s.attempt(goal).listed, below)
}

// isFinal reports whether a listed term is from the logic's own index, which has no shorter one.
func (s *shortener) isFinal(listed *kernel.Term) bool {
	return listed != nil && listed.Size() <= s.index.MaxSize
}

func ifBelow(t *kernel.Term, below int) *kernel.Term {
	if t == nil || t.Size() >= below {
		return nil
	}
	return t
}

// backwards returns a term of the goal with fewer than below leaves, or nil.
func (s *shortener) backwards(goal formula.ID, below, depth int) *kernel.Term {
	a := s.attempt(goal)
	// Without lemmas, the index knows the best there is up to its size.
	settled := s.Lemmas == nil && (s.isFinal(a.listed) || below <= s.index.Exhaustive(s.table.Formula(goal).Arrows())+1)
	if settled || depth == 0 || below <= 2 || a.depth >= depth && a.below >= below {
		return ifBelow(a.found, below)
	}
	a.depth, a.below = depth, below
	binding := map[string]formula.ID{}
	for _, mv := range s.moves {
		s.meter.Step(matchSteps)
		clear(binding)
		if !s.table.Match(mv.scheme.To(), goal, binding) {
			continue
		}
		bound := below
		if a.found != nil {
			bound = min(bound, a.found.Size())
		}
		if arg := s.backwards(s.instantiate(mv.scheme.From(), binding), bound-mv.term.Size(), depth-1); arg != nil {
			a.found = kernel.Apply(mv.term, arg)
		}
	}
	return ifBelow(a.found, below)
}
