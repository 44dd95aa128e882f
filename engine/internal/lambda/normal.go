package lambda

import (
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// value is a variable or a combinator, applied to arguments that it cannot yet consume.
type value struct {
	head     *kernel.Term // a combinator, or nil
	variable int
	fn, arg  *value
	args     int
}

type normaliser struct{ meter *budget.Meter }

// Normalise returns the β-normal form of a typable term, which keeps the rules of its logic (for T→, Lemmas 1.6 and 1.7).
// P and users' axioms have no reduction, and stay constants.
func Normalise(m *budget.Meter, t *kernel.Term) *Term {
	n := normaliser{m}
	return n.read(n.eval(t), 0)
}

func (n normaliser) eval(t *kernel.Term) *value {
	n.meter.Step(1)
	switch {
	case t.Lemma() != nil:
		return n.eval(t.Lemma().Term())
	case t.IsLeaf():
		return n.Constant(t)
	default:
		return n.Apply(n.eval(t.Fn()), n.eval(t.Arg()))
	}
}

func (normaliser) Constant(c *kernel.Term) *value { return &value{head: c} }

func (n normaliser) Apply(f, x *value) *value {
	n.meter.Step(1)
	if f.args+1 != combinator.Arity(f.head) {
		return &value{head: f.head, fn: f, arg: x, args: f.args + 1}
	}
	var args combinator.Arguments[*value]
	args[f.args] = x
	for v := f; v.fn != nil; v = v.fn {
		args[v.args-1] = v.arg
	}
	return combinator.Contract(n, f.head, args)
}

func (n normaliser) read(v *value, depth int) *Term {
	n.meter.Step(1)
	switch {
	case v.head != nil && combinator.Arity(v.head) == 0 && v.fn == nil:
		return Const(v.head)
	case combinator.Arity(v.head) > 0:
		return Lam(depth, n.read(n.Apply(v, &value{variable: depth}), depth+1))
	case v.fn != nil:
		return App(n.read(v.fn, depth), n.read(v.arg, depth))
	default:
		return Var(v.variable)
	}
}
