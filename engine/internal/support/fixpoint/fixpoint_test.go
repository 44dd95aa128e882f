package fixpoint_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

func TestSolveAgreesWithIteration(t *testing.T) {
	const goals = 8
	r := rand.New(rand.NewPCG(1, 0))
	for round := range 4000 {
		var rules [goals][][]int // the premises of each rule for a goal
		for range 14 {
			g := r.IntN(goals)
			rules[g] = append(rules[g], r.Perm(goals)[:r.IntN(3)])
		}
		follows := func(g int, holds func(int) bool) bool {
			fails := func(premise int) bool { return !holds(premise) }
			return slices.ContainsFunc(rules[g], func(premises []int) bool { return !slices.ContainsFunc(premises, fails) })
		}
		var want [goals]bool
		var nodes [goals]fixpoint.Node[int]
		for i := range goals * goals {
			g := i % goals
			want[g], nodes[g].Goal = follows(g, func(premise int) bool { return want[premise] }), g
		}
		s := fixpoint.Solver[int]{Meter: budget.Unlimited(), IsFixed: round%2 == 0}
		s.Rule = func(n *fixpoint.Node[int]) bool {
			return follows(n.Goal, func(premise int) bool { return s.Ask(n, &nodes[premise]) })
		}
		for g := range goals {
			if s.Solve(&nodes[g]) != want[g] {
				t.Fatalf("goal %d of %v: want %v", g, rules, want[g])
			}
		}
	}
}
