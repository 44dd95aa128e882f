package classical

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// goal is an atom that is asked for. A step further in that concludes it, where another atom b is wanted,
// does so through a variable of type atom → b, which P binds here.
type goal struct {
	wanted  []formula.ID // each such b
	escapes []int        // and its variable
}

// builder gives each binder a number of its own.
type builder struct {
	meter     *budget.Meter
	table     *arrow.Table
	variables map[formula.ID]int
	goals     map[formula.ID]*goal
	count     int
}

func (b *builder) newVariable() int {
	b.count++
	return b.count
}

// abstraction builds the term of type t whose body is the step.
func (b *builder) abstraction(t formula.ID, body *step) *lambda.Term {
	b.meter.Step(1 + len(b.table.Args(t)))
	b.meter.Hold(lambda.NodeBytes)
	first := b.count + 1
	for _, antecedent := range b.table.Args(t) {
		x := b.newVariable()
		if _, isBound := b.variables[antecedent]; !isBound {
			b.variables[antecedent] = x
			defer delete(b.variables, antecedent)
		}
	}
	atom := b.table.Target(t)
	outer := b.goals[atom]
	own := new(goal)
	b.goals[atom] = own
	term := b.application(body, atom)
	b.goals[atom] = outer
	for _, escape := range own.escapes {
		term = lambda.App(lambda.Const(combinator.P), lambda.Lam(escape, term))
	}
	return lambda.Lams(first, len(b.table.Args(t)), term)
}

func (b *builder) application(s *step, wanted formula.ID) *lambda.Term {
	term := lambda.Var(b.variables[s.head])
	for i, arg := range b.table.Args(s.head) {
		if s.args[i] == nil {
			term = lambda.App(term, lambda.Var(b.variables[arg]))
		} else {
			term = lambda.App(term, b.abstraction(arg, s.args[i]))
		}
	}
	if b.table.Target(s.head) == wanted {
		return term
	}
	g := b.goals[b.table.Target(s.head)]
	at := slices.Index(g.wanted, wanted)
	if at < 0 {
		at = len(g.wanted)
		g.wanted = append(g.wanted, wanted)
		g.escapes = append(g.escapes, b.newVariable())
	}
	return lambda.App(lambda.Var(g.escapes[at]), term)
}
