package sat

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

const testVariables = 10

func isSatisfiable(clauses [][]Literal) bool {
	for row := range 1 << testVariables {
		holds := func(l Literal) bool { return row>>l.Variable()&1 == 1 == l.IsPositive() }
		if !slices.ContainsFunc(clauses, func(c []Literal) bool { return !slices.ContainsFunc(c, holds) }) {
			return true
		}
	}
	return false
}

// follows replays the premises of a learnt clause, and theirs.
func follows(c *Clause) bool {
	isFalse := map[Literal]bool{}
	for _, l := range c.Literals {
		isFalse[l] = true
	}
	for _, premise := range c.Premises {
		left := slices.Compact(slices.DeleteFunc(slices.Clone(premise.Literals), func(l Literal) bool { return isFalse[l] }))
		if len(left) > 1 || !follows(premise) {
			return false
		}
		if len(left) == 0 {
			return true
		}
		isFalse[left[0].Not()] = true
	}
	return c.Premises == nil
}

func TestAnswersAgreeWithTheTruthTable(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	literal := func() Literal { return Literal(r.IntN(2 * testVariables)) }
	for range 100 {
		s := New(budget.Unlimited(), true)
		for range testVariables {
			s.Variable()
		}
		var clauses [][]Literal
		for range 60 {
			clauses = append(clauses, []Literal{literal(), literal(), literal()})
			s.Add(clauses[len(clauses)-1]...)
			assumption := literal()
			asked := append(slices.Clip(clauses), []Literal{assumption})
			denial := s.Solve(assumption)
			isBroken := func(c []Literal) bool { return !slices.ContainsFunc(c, s.IsTrue) }
			isForeign := func(l Literal) bool { return l != assumption.Not() }
			switch {
			case denial == nil && slices.ContainsFunc(asked, isBroken):
				t.Fatalf("the assignment breaks a clause of %v", asked)
			case denial != nil && (isSatisfiable(asked) || !follows(denial) || slices.ContainsFunc(denial.Literals, isForeign)):
				t.Fatalf("%v is wrongly denied by %v", asked, denial.Literals)
			}
		}
	}
}
