// Package fixpoint finds, on demand, which goals lie in the least fixpoint of a monotone rule.
package fixpoint

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Node is a goal and what is known of it.
type Node[G any] struct {
	Goal G
	// Blockers are the failed premises that the rule met. Together they stop every use of it.
	Blockers []*Node[G]

	holds, failed bool
	doubted       bool // in this pass, another goal took it to fail
	pass          int
}

// Failed reports whether n is known to lie outside the fixpoint.
func (n *Node[G]) Failed() bool { return n.failed }

// Holds reports whether n is known to lie inside it.
func (n *Node[G]) Holds() bool { return n.holds }

// Solver applies one rule. It goes depth first, and takes a goal that it meets again to fail.
// If such a goal turns out to hold it makes another pass; if none does, the failures are final.
type Solver[G any] struct {
	Meter *budget.Meter
	// Rule reports whether the goal follows, asking about premises with Ask.
	Rule func(*Node[G]) bool
	// IsFixed has the rule tried again on a goal only if a blocker of that has come to hold.
	// A rule that reads more than the answers of Ask may then leave a goal failed that it could meet, so its failures need a checker.
	IsFixed bool

	pass    int
	mistake bool
	visited []*Node[G]
}

// Solve reports whether n is in the least fixpoint. The solver's own Rule must not call it.
func (s *Solver[G]) Solve(n *Node[G]) bool {
	for !n.holds && !n.failed {
		s.pass++
		s.mistake = false
		s.visited = s.visited[:0]
		s.visit(n)
		if !s.mistake {
			for _, v := range s.visited {
				v.failed = !v.holds
			}
		}
	}
	return n.holds
}

// Unproved reports whether the rule is at work on n, or has failed on it, in this pass or finally.
func (s *Solver[G]) Unproved(n *Node[G]) bool { return n.failed || n.pass == s.pass && !n.holds }

// Ask reports whether a premise of goal is known to hold.
func (s *Solver[G]) Ask(goal, premise *Node[G]) bool {
	if !s.holds(premise) {
		s.Block(goal, premise)
	}
	return premise.holds
}

func (s *Solver[G]) holds(premise *Node[G]) bool {
	if !premise.holds && !premise.failed && premise.pass != s.pass {
		s.visit(premise)
	}
	premise.doubted = premise.doubted || !premise.holds
	return premise.holds
}

func (s *Solver[G]) isUnblocked(n *Node[G]) bool {
	s.Meter.Step(1 + len(n.Blockers)/2)
	return slices.ContainsFunc(n.Blockers, s.holds)
}

// Refuted returns a node that has finally failed, for a reason that no solver knows of.
func Refuted[G any](goal G) *Node[G] { return &Node[G]{Goal: goal, failed: true} }

// Block records that premise failed, here or in another solver.
func (s *Solver[G]) Block(goal, premise *Node[G]) {
	for _, b := range goal.Blockers {
		if b == premise {
			return
		}
	}
	before := cap(goal.Blockers)
	goal.Blockers = append(goal.Blockers, premise)
	s.Meter.Hold(8 * (cap(goal.Blockers) - before))
}

func (s *Solver[G]) visit(n *Node[G]) {
	wasTried := n.pass != 0
	n.pass = s.pass
	n.doubted = false
	s.visited = append(s.visited, n)
	s.Meter.Hold(2 * budget.Frame)
	if !wasTried || !s.IsFixed || s.isUnblocked(n) {
		n.Blockers = n.Blockers[:0]
		n.holds = s.Rule(n)
	}
	s.Meter.Hold(-2 * budget.Frame)
	s.mistake = s.mistake || n.holds && n.doubted
}

// Closure lists a goal that finally failed, and all the goals that its failure rests on.
func Closure[G any](root *Node[G]) []*Node[G] {
	nodes := []*Node[G]{root}
	seen := map[*Node[G]]bool{root: true}
	for i := 0; i < len(nodes); i++ {
		for _, b := range nodes[i].Blockers {
			if !seen[b] {
				seen[b] = true
				nodes = append(nodes, b)
			}
		}
	}
	return nodes
}
