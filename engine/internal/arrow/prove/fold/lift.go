package fold

import (
	"cmp"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// lifts offers to put variables for the largest parts that are made of the first few variables alone.
func (f *folder) lifts(s *survey) (steps []*step) {
	first := s.firstJoint
	if unused := slices.IndexFunc(s.uses, func(uses []*place) bool { return len(uses) == 0 }); unused >= 0 {
		first = min(first, unused+1)
	}
	for i := range liftsPriced {
		if first <= s.variables-i {
			steps = append(steps, f.lift(s, first+i))
		}
	}
	return steps
}

func (f *folder) lift(s *survey, variables int) *step {
	var parts []*place
	for _, uses := range s.uses[:variables] {
		for _, p := range uses {
			for p != s.root && p.parent.greatest < variables {
				p = p.parent
			}
			f.meter.Step(1 + len(parts)/8)
			if !slices.Contains(parts, p) {
				parts = append(parts, p)
			}
		}
	}
	slices.SortFunc(parts, func(a, b *place) int { return cmp.Or(a.greatest-b.greatest, a.order-b.order) })
	st := &step{variables: variables, saves: variables}
	with := map[*lambda.Term]*lambda.Term{}
	var names []int
	for _, p := range parts {
		at := slices.IndexFunc(st.arguments, func(arg *lambda.Term) bool { return isSame(arg, p.term) })
		if at < 0 {
			at = len(names)
			st.arguments = append(st.arguments, p.term)
			names = append(names, s.size()+at)
			st.saves--
		}
		with[p.term] = lambda.Var(names[at])
		st.saves += p.size - 1
	}
	st.rest = func() *lambda.Term {
		return abstracted(names, lambda.Lams(variables, s.variables-variables, s.replaced(with)))
	}
	// Two parts are compared only through an abstraction, and only if their greatest variable is the same can that go wrong.
	hasAbstraction := s.root.greatest > s.variables
	if st.saves <= 0 || len(parts) == 1 && parts[0] == s.root || hasAbstraction && !f.keepsRules(st.rest()) {
		return nil
	}
	return st
}

func (f *folder) keepsRules(t *lambda.Term) bool {
	f.meter.Step(4 * t.Size())
	return lambda.Check(f.rules, t.Renumbered(), nil) == nil
}
