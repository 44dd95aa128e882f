// Package fixpoint finds, on demand, which goals lie in the least fixpoint of a monotone rule.
package fixpoint

import "github.com/tkt-lang/tkt/engine/internal/support/budget"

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

// Solver applies one rule. It goes depth first, and takes a goal that it meets again to fail.
// If such a goal turns out to hold it makes another pass; if none does, the failures are final.
type Solver[G any] struct {
	Meter *budget.Meter
	// Rule reports whether the goal follows, asking about premises with Ask.
	Rule func(*Node[G]) bool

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
	if !premise.holds && !premise.failed && premise.pass != s.pass {
		s.visit(premise)
	}
	if !premise.holds {
		premise.doubted = true
		s.Block(goal, premise)
	}
	return premise.holds
}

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
	n.pass = s.pass
	n.doubted = false
	n.Blockers = n.Blockers[:0]
	s.visited = append(s.visited, n)
	s.Meter.Hold(2 * budget.Frame)
	n.holds = s.Rule(n)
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
