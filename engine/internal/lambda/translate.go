package lambda

import (
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// open is an HRM term without abstractions.
type open struct {
	fn, arg  *open
	closed   *kernel.Term // if it has no variable
	greatest int
}

func closed(c *kernel.Term) *open { return &open{closed: c, greatest: Closed} }

var openB, openBPrime, openI, openW = closed(kernel.B), closed(kernel.BPrime), closed(kernel.I), closed(kernel.W)

type translator struct {
	meter *budget.Meter
	flip  func() bool
}

// Translate turns a closed HRM term into combinators that have all its types (Lemma 1.10).
// Where B and B' both fit it asks flip, if there is one, whether to take B'.
func Translate(m *budget.Meter, t *Term, flip func() bool) *kernel.Term {
	return translator{m, flip}.term(t).closed
}

func (tr translator) term(t *Term) *open {
	switch t.Kind {
	case Variable:
		return &open{greatest: t.Var}
	case Abstraction:
		return tr.abstract(t.Var, tr.term(t.Body))
	case Application:
		return tr.apply(tr.term(t.Fn), tr.term(t.Arg))
	default:
		return closed(t.Const)
	}
}

func (tr translator) apply(fn, arg *open) *open {
	tr.meter.Step(2)
	tr.meter.Hold(64)
	if arg.closed != nil {
		return closed(kernel.Apply(fn.closed, arg.closed))
	}
	return &open{fn: fn, arg: arg, greatest: arg.greatest}
}

// abstract removes x, the greatest variable of t, and keeps the term HRM.
// Its cases are those of Lemma 1.9, taken one variable at a time, with η added.
func (tr translator) abstract(x int, t *open) *open {
	if t.fn == nil {
		return openI
	}
	if t.fn.greatest == x {
		// Both sides use x: abstract the argument's copy, then the function's, and merge them.
		return tr.apply(openW, tr.abstract(x, tr.compose(x, t.fn, t.arg)))
	}
	return tr.compose(x, t.fn, t.arg)
}

// compose is λy. fn arg[y/x], for a new y.
func (tr translator) compose(x int, fn, arg *open) *open {
	if arg.fn == nil {
		return fn
	}
	inner := tr.abstract(x, arg)
	if fn.greatest > inner.greatest || fn.greatest == inner.greatest && tr.flip != nil && tr.flip() {
		return tr.apply(tr.apply(openBPrime, inner), fn)
	}
	return tr.apply(tr.apply(openB, fn), inner)
}
