package fold

import (
	"math"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// place is an occurrence of a subterm.
type place struct {
	term   *lambda.Term
	parent *place
	depth  int // in the tree
	order  int // from left to right
	scope  int // the number of variables in reach
	size   int
	// greatest is its greatest variable, or if it has an abstraction, more than any.
	greatest int
}

// survey is a term λx0 … xn. body, in which a variable is the number of binders above its own.
type survey struct {
	variables int
	body      *lambda.Term
	root      *place
	uses      [][]*place // of each of the variables
	// firstJoint is the least number of variables that make up some application.
	firstJoint int
	places     int
}

func (s *survey) term() *lambda.Term { return lambda.Lams(0, s.variables, s.body) }

func (s *survey) size() int { return s.variables + s.root.size }

func (f *folder) survey(t *lambda.Term) *survey {
	s := &survey{body: tidy(t), firstJoint: math.MaxInt}
	for s.body.Kind == lambda.Abstraction {
		s.variables++
		s.body = s.body.Body
	}
	s.uses = make([][]*place, s.variables)
	s.root = s.visit(s.body, &place{scope: s.variables})
	f.meter.Step(4 * s.size())
	return s
}

func (s *survey) visit(t *lambda.Term, parent *place) *place {
	p := &place{term: t, parent: parent, depth: parent.depth + 1, scope: parent.scope, size: 1, greatest: lambda.Closed}
	s.places++
	p.order = s.places
	if parent.term != nil && parent.term.Kind == lambda.Abstraction {
		p.scope++
	}
	switch t.Kind {
	case lambda.Variable:
		p.greatest = t.Var
		if t.Var < s.variables {
			s.uses[t.Var] = append(s.uses[t.Var], p)
		}
	case lambda.Abstraction:
		p.size, p.greatest = 1+s.visit(t.Body, p).size, math.MaxInt-1
	case lambda.Application:
		fn, arg := s.visit(t.Fn, p), s.visit(t.Arg, p)
		p.size = fn.size + arg.size
		p.greatest = max(fn.greatest, arg.greatest)
		if p.greatest != lambda.Closed {
			s.firstJoint = min(s.firstJoint, p.greatest+1)
		}
	default:
	}
	return p
}

// replaced is the body with some places replaced.
func (s *survey) replaced(with map[*lambda.Term]*lambda.Term) *lambda.Term {
	var walk func(t *lambda.Term) *lambda.Term
	walk = func(t *lambda.Term) *lambda.Term {
		switch {
		case with[t] != nil:
			return with[t]
		case t.Kind == lambda.Abstraction:
			return lambda.Lam(t.Var, walk(t.Body))
		case t.Kind == lambda.Application:
			return lambda.App(walk(t.Fn), walk(t.Arg))
		default:
			return t
		}
	}
	return walk(s.body)
}
