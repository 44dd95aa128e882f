package fold

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// step makes a term λx0 … xk. R a1 … am, where R is a smaller closed term, and the arguments are over those first variables.
type step struct {
	variables int
	arguments []*lambda.Term
	// joint, if it is set, is a closed term that makes one more argument from the variables of jointUses.
	joint     *lambda.Term
	jointUses []int
	rest      func() *lambda.Term
	saves     int // in the size of the term
	cost      int
}

const (
	window       = 8 // of first variables, among which pairs are merged
	mergesPriced = 4
	liftsPriced  = 3
)

// steps lists those that can be taken, the one that costs least for what it saves first.
func (f *folder) steps(s *survey) []*step {
	isUseless := func(st *step) bool { return st == nil || st.saves <= 0 }
	all := slices.DeleteFunc(f.lifts(s), isUseless)
	longest := s.size()
	if len(all) > 0 {
		longest = smallTerm + all[0].variables
	}
	all = slices.DeleteFunc(append(all, f.merges(s, longest)...), isUseless)
	for _, st := range all {
		st.cost = f.price(st)
	}
	slices.SortStableFunc(all, func(a, b *step) int { return a.cost*b.saves - b.cost*a.saves })
	return all
}

// term is the step around a rest, with its joint translated.
func (st *step) term(rest *lambda.Term, joint *kernel.Term) *lambda.Term {
	for _, arg := range st.arguments {
		rest = lambda.App(rest, arg)
	}
	if joint != nil {
		rest = lambda.App(rest, applied(lambda.Const(joint), st.jointUses))
	}
	return lambda.Lams(0, st.variables, rest)
}

func (f *folder) price(st *step) int {
	const guessPerNode = 2
	var joint *kernel.Term
	cost := 0
	if st.joint != nil {
		joint = combinator.B
		cost = guessPerNode * st.joint.Size()
		if st.joint.Size() <= smallTerm {
			cost = f.translate(st.joint).Size()
		}
	}
	frame := st.term(lambda.Const(combinator.B), joint)
	if frame.Size() > smallTerm {
		return cost + guessPerNode*frame.Size()
	}
	key := f.key(frame)
	if f.costs[key] == 0 {
		f.costs[key] = f.direct(frame).Size()
	}
	return cost + f.costs[key] - 1
}

// around puts the step around the translation of its rest. The step may also be shorter as a function of that.
func (f *folder) around(st *step, rest *kernel.Term) *kernel.Term {
	var joint *kernel.Term
	if st.joint != nil {
		joint = f.translate(st.joint)
	}
	inPlace := f.direct(st.term(lambda.Const(rest), joint))
	function := lambda.Lam(st.variables, st.term(lambda.Var(st.variables), joint))
	if function.Size() > smallTerm {
		return inPlace
	}
	function = tidy(function)
	key := f.key(function)
	if f.known[key] == nil {
		f.known[key] = f.listed(f.direct(function))
	}
	return shorter(inPlace, kernel.Apply(f.known[key], rest))
}

// isSame reports whether two terms are equal, and have a variable as their head, which gives them one type.
func isSame(a, b *lambda.Term) bool {
	head := a
	for head.Kind == lambda.Application {
		head = head.Fn
	}
	return head.Kind == lambda.Variable && isEqual(a, b)
}

func isEqual(a, b *lambda.Term) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Kind == b.Kind && a.Var == b.Var && a.Const == b.Const && isEqual(a.Arg, b.Arg) && isEqual(a.Fn, b.Fn) && isEqual(a.Body, b.Body)
}
