package lambda

import (
	"slices"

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
// P, users' axioms and the textbook rules for the other connectives stay constants.
func Normalise(m *budget.Meter, t *kernel.Term) *Term {
	n := normaliser{m}
	return n.read(n.eval(t), 0)
}

func (n normaliser) eval(t *kernel.Term) *value {
	n.meter.Step(1)
	switch rule, _ := combinator.RuleOf(t); {
	case rule != "":
		return n.Constant(t)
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
		return n.simplified(&value{head: f.head, fn: f, arg: x, args: f.args + 1})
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
	case v.args < needs(v.head):
		return Lam(depth, n.read(n.Apply(v, &value{variable: depth}), depth+1))
	default:
		return n.readSpine(v, depth)
	}
}

func (n normaliser) readSpine(v *value, depth int) *Term {
	switch {
	case v.fn != nil:
		return App(n.readSpine(v.fn, depth), n.read(v.arg, depth))
	case v.head != nil:
		return Const(v.head)
	default:
		return Var(v.variable)
	}
}

// needs counts the arguments with which a constant reduces, or is a step by a textbook rule.
func needs(c *kernel.Term) int {
	if arity := combinator.Arity(c); arity > 0 || c == nil {
		return arity
	}
	if c == combinator.Fork || c == combinator.Nec {
		return 2
	}
	_, premises := combinator.RuleOf(c)
	return premises
}

// is reports whether a value is a constant with so many arguments.
func (v *value) is(c *kernel.Term, args int) bool { return v.head == c && v.args == args }

// simplified takes out a detour through a connective, such as a conjunction that is made only to be taken apart.
func (n normaliser) simplified(v *value) *value {
	if v.head == nil || combinator.Arity(v.head) > 0 {
		return v
	}
	call := func(c *kernel.Term, args ...*value) *value {
		whole := n.Constant(c)
		for _, arg := range args {
			whole = n.Apply(whole, arg)
		}
		return whole
	}
	branch := func(side *kernel.Term, arg *value) *value { return n.Apply(call(side, v.fn.arg), arg) }
	switch {
	case v.is(combinator.Fst, 1) && v.arg.is(combinator.Adj, 2):
		return v.arg.fn.arg
	case v.is(combinator.Snd, 1) && v.arg.is(combinator.Adj, 2):
		return v.arg.arg
	case v.is(combinator.Adj, 2) && v.fn.arg.is(combinator.Fst, 1) && v.arg.is(combinator.Snd, 1) && v.fn.arg.arg == v.arg.arg:
		return v.arg.arg
	case v.is(combinator.Fork, 2):
		return call(combinator.Adj, branch(combinator.Fst, v.arg), branch(combinator.Snd, v.arg))
	case v.is(combinator.Nec, 2):
		identity := n.Constant(combinator.I)
		return n.Apply(v.arg, call(combinator.Adj, branch(combinator.Fst, identity), branch(combinator.Snd, identity)))
	case v.is(combinator.Cases, 2) && v.arg.is(combinator.Inl, 1):
		return branch(combinator.Fst, v.arg.arg)
	case v.is(combinator.Cases, 2) && v.arg.is(combinator.Inr, 1):
		return branch(combinator.Snd, v.arg.arg)
	case v.args == 1 && v.arg.args == 1 && undoes(v.head, v.arg.head):
		return v.arg.arg
	default:
		return v
	}
}

// undoes reports whether one constant leads back from where another has led.
func undoes(outer, inner *kernel.Term) bool {
	if rule, _ := combinator.RuleOf(outer); rule != "DN" && rule != "DeM" {
		return false
	}
	d := combinator.Lemmas()
	pairs := [][2]*kernel.Term{{combinator.DN, d.DNI}, {d.FromNor, d.ToNor}, {d.FromNand, d.ToNand}}
	return slices.Contains(pairs, [2]*kernel.Term{outer, inner}) || slices.Contains(pairs, [2]*kernel.Term{inner, outer})
}
