// Package lambda holds λ-terms, the rules on their variables, and their translation to and from combinators.
package lambda

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

// Kind tells the forms of a Term apart.
type Kind uint8

// The forms of a Term.
const (
	Variable Kind = iota
	Abstraction
	Application
	Constant
	Hole  // stands for any term over the variables in scope
	Cited // stands for an earlier step of a Fitch proof
)

// Closed stands for the greatest free variable of a term that has none.
const Closed = -1

// NodeBytes is about what a search should Hold for each step of a term that it builds.
const NodeBytes = 128

// Term is a λ-term. A variable is a number, and a binder's is greater than those in scope.
type Term struct {
	Kind    Kind
	Var     int // of a variable or an abstraction
	Fn, Arg *Term
	Body    *Term
	Const   *kernel.Term
}

// Var returns the variable x.
func Var(x int) *Term { return &Term{Kind: Variable, Var: x} }

// Lam returns λx.body.
func Lam(x int, body *Term) *Term { return &Term{Kind: Abstraction, Var: x, Body: body} }

// Lams binds the n variables that start at first.
func Lams(first, n int, body *Term) *Term {
	for x := first + n - 1; x >= first; x-- {
		body = Lam(x, body)
	}
	return body
}

// App returns fn applied to arg.
func App(fn, arg *Term) *Term { return &Term{Kind: Application, Fn: fn, Arg: arg} }

// Const returns a closed term that is already made of combinators.
func Const(c *kernel.Term) *Term { return &Term{Kind: Constant, Const: c} }

// Renumbered returns a closed term with each binder numbered by the binders around it.
func (t *Term) Renumbered() *Term { return t.renumbered(map[int]int{}, 0) }

func (t *Term) renumbered(levels map[int]int, depth int) *Term {
	switch t.Kind {
	case Variable:
		return Var(levels[t.Var])
	case Abstraction:
		levels[t.Var] = depth
		return Lam(depth, t.Body.renumbered(levels, depth+1))
	case Application:
		return App(t.Fn.renumbered(levels, depth), t.Arg.renumbered(levels, depth))
	default:
		return t
	}
}

// Children lists the immediate subterms, from left to right.
func (t *Term) Children() []*Term {
	switch t.Kind {
	case Abstraction:
		return []*Term{t.Body}
	case Application:
		return []*Term{t.Fn, t.Arg}
	default:
		return nil
	}
}

// Free is Free(t): the free variables in increasing order.
func (t *Term) Free() []int {
	var free []int
	if t.Kind == Variable {
		return []int{t.Var}
	}
	for _, c := range t.Children() {
		free = append(free, c.Free()...)
	}
	slices.Sort(free)
	return slices.DeleteFunc(slices.Compact(free), func(x int) bool { return t.Kind == Abstraction && x == t.Var })
}

// Greatest is the greatest free variable, or Closed.
func (t *Term) Greatest() int { return slices.Max(append(t.Free(), Closed)) }

// Types gives the type of every subterm of t, a closed normal inhabitant of
// the table's root in which no subterm is shared.
func (t *Term) Types(table *formula.Table) map[*Term]formula.ID {
	types := map[*Term]formula.ID{}
	vars := map[int]formula.ID{}
	var walk func(t *Term, want formula.ID) formula.ID
	walk = func(t *Term, want formula.ID) formula.ID {
		switch t.Kind {
		case Abstraction:
			vars[t.Var] = table.Types[want].From
			walk(t.Body, table.Types[want].To)
		case Application:
			fn := table.Types[walk(t.Fn, formula.None)]
			walk(t.Arg, fn.From)
			want = fn.To
		default:
			want = vars[t.Var]
		}
		types[t] = want
		return want
	}
	walk(t, table.Root)
	return types
}

// Size counts the variables, constants and binders of t, written out.
func (t *Term) Size() int {
	switch t.Kind {
	case Abstraction:
		return 1 + t.Body.Size()
	case Application:
		return t.Fn.Size() + t.Arg.Size()
	default:
		return 1
	}
}
