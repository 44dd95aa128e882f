package lambda

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// Call returns fn applied to each of args in turn.
func Call(fn *Term, args ...*Term) *Term {
	for _, arg := range args {
		fn = App(fn, arg)
	}
	return fn
}

// By is [Call] for a constant.
func By(c *kernel.Term, args ...*Term) *Term { return Call(Const(c), args...) }

// Adjoined returns the two parts of `adj left right`, and nil twice for any other term.
func (t *Term) Adjoined() (left, right *Term) {
	if t.Kind != Application || t.Fn.Kind != Application || t.Fn.Fn.Const != combinator.Adj {
		return nil, nil
	}
	return t.Fn.Arg, t.Arg
}

// AdjoinUnder adjoins two closed terms under so many antecedents, which they share.
func AdjoinUnder(antecedents int, left, right *kernel.Term) *kernel.Term {
	pair := kernel.Apply(combinator.Adj, left, right)
	if antecedents == 0 {
		return pair
	}
	forks := combinator.Fork
	for range antecedents - 1 {
		forks = combinator.Compose(kernel.Apply(combinator.B, forks), combinator.Fork)
	}
	return kernel.Apply(forks, pair)
}

// adjoin takes the variables out of both parts, adjoins what is left, and applies that to the variables.
func (tr *Translator) adjoin(left, right *open, variables []int) *open {
	for _, x := range slices.Backward(variables) {
		left, right = tr.abstract(x, left), tr.abstract(x, right)
	}
	whole := closed(AdjoinUnder(len(variables), left.closed, right.closed))
	for _, x := range variables {
		whole = tr.apply(whole, &open{greatest: x})
	}
	return whole
}

// lacksPremise reports whether a term is a user's rule without all its premises.
func (t *Term) lacksPremise() bool {
	given := 0
	for ; t.Kind == Application && given < logic.MaxPremises; t = t.Fn {
		given++
	}
	return t.Const != nil && t.Const != combinator.Adj && t.Const.Lacks() > given
}
