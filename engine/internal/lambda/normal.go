package lambda

import (
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// value is a variable or a combinator, applied to arguments that it cannot yet consume.
type value struct {
	combinator *kernel.Term
	variable   int
	fn, arg    *value
	args       int
}

type normaliser struct{ meter *budget.Meter }

// Normalise returns the β-normal form of a typable term, which keeps the rules of its logic (for T→, Lemmas 1.6 and 1.7).
// P and users' axioms have no reduction, and stay constants.
func Normalise(m *budget.Meter, t *kernel.Term) *Term {
	n := normaliser{m}
	return n.read(n.eval(t), 0)
}

// reduces reports whether a combinator has a rule of reduction.
func reduces(combinator *kernel.Term) bool {
	return logic.Intuitionistic.Set.Includes(combinator.Axioms())
}

func (n normaliser) eval(t *kernel.Term) *value {
	n.meter.Step(1)
	switch {
	case t.Lemma() != nil:
		return n.eval(t.Lemma().Term())
	case t.IsLeaf():
		return &value{combinator: t}
	default:
		return n.apply(n.eval(t.Fn()), n.eval(t.Arg()))
	}
}

func (n normaliser) apply(f, x *value) *value {
	n.meter.Step(1)
	switch {
	case f.combinator == kernel.I:
		return x
	case f.combinator == kernel.W && f.args == 1:
		return n.apply(n.apply(f.arg, x), x)
	case f.combinator == kernel.B && f.args == 2:
		return n.apply(f.fn.arg, n.apply(f.arg, x))
	case f.combinator == kernel.BPrime && f.args == 2:
		return n.apply(f.arg, n.apply(f.fn.arg, x))
	case f.combinator == kernel.E:
		return n.apply(x, &value{combinator: kernel.I})
	case f.combinator == kernel.C && f.args == 2:
		return n.apply(n.apply(f.fn.arg, x), f.arg)
	case f.combinator == kernel.K && f.args == 1:
		return f.arg
	case f.combinator == kernel.S && f.args == 2:
		return n.apply(n.apply(f.fn.arg, x), n.apply(f.arg, x))
	}
	return &value{combinator: f.combinator, fn: f, arg: x, args: f.args + 1}
}

func (n normaliser) read(v *value, depth int) *Term {
	n.meter.Step(1)
	switch {
	case v.combinator != nil && !reduces(v.combinator) && v.fn == nil:
		return Const(v.combinator)
	case v.combinator != nil && reduces(v.combinator):
		return Lam(depth, n.read(n.apply(v, &value{variable: depth}), depth+1))
	case v.fn != nil:
		return App(n.read(v.fn, depth), n.read(v.arg, depth))
	default:
		return Var(v.variable)
	}
}
