package lambda

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
	"github.com/tkt-lang/tkt/engine/internal/support/inspect"
)

// Infer types a closed term, which must have the type f, and in which no subterm is shared.
// It returns the type that each subterm has in its place, or nil where f leaves that open.
func Infer(t *Term, f *formula.Formula) func(*Term) *formula.Formula {
	g, types := infer(t, f)
	read := g.Reader("?")
	return func(t *Term) *formula.Formula {
		if g.IsUnknown(types[t]) {
			return nil
		}
		return read(types[t])
	}
}

// Instances is Infer with the types numbered in a table, whose first atom stands for whatever f leaves open.
func Instances(t *Term, f *formula.Formula, table *formula.Table) func(*Term) formula.ID {
	g, types := infer(t, f)
	read := inspect.Instances(g, table)
	return func(t *Term) formula.ID { return read(types[t]) }
}

func infer(t *Term, f *formula.Formula) (*unify.Graph, map[*Term]unify.Node) {
	g := new(unify.Graph)
	types := map[*Term]unify.Node{}
	variables := map[int]unify.Node{}
	var walk func(t *Term, want unify.Node)
	walk = func(t *Term, want unify.Node) {
		types[t] = want
		switch t.Kind {
		case Variable:
			g.Unify(want, variables[t.Var])
		case Abstraction:
			from, to := g.Unknown(), g.Unknown()
			g.Unify(want, g.Imp(from, to))
			variables[t.Var] = from
			walk(t.Body, to)
		case Application:
			arg := g.Unknown()
			walk(t.Fn, g.Imp(arg, want))
			walk(t.Arg, arg)
		default:
			if t.Const.IsLeaf() {
				g.Unify(want, g.Fresh(t.Const.Scheme()))
			} else {
				walk(App(Const(t.Const.Fn()), Const(t.Const.Arg())), want)
			}
		}
	}
	walk(t, g.Fixed(f))
	return g, types
}

// Atoms returns a test of whether a subterm has a type that is not necessitive, as Infer finds it. It infers nothing until it is asked.
func Atoms(t *Term, f *formula.Formula) func(*Term) bool {
	var typeOf func(*Term) *formula.Formula
	return func(part *Term) bool {
		if typeOf == nil {
			typeOf = Infer(t, f)
		}
		typ := typeOf(part)
		return typ != nil && !IsNecessitive(typ) && part.Kind != Constant
	}
}
