package trial

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
)

// Written spells a term of combinators and λs as a person would, with the variables x0, x1 and so on.
func Written(t *lambda.Term) *elab.Term {
	name := fmt.Sprint("x", t.Var)
	switch t.Kind {
	case lambda.Abstraction:
		return &elab.Term{Kind: elab.Abstraction, Name: name, Body: Written(t.Body)}
	case lambda.Application:
		return &elab.Term{Kind: elab.Application, Fn: Written(t.Fn), Arg: Written(t.Arg)}
	case lambda.Constant:
		if t.Const.IsLeaf() {
			return elab.Combinator(t.Const)
		}
		return Written(lambda.App(lambda.Const(t.Const.Fn()), lambda.Const(t.Const.Arg())))
	default:
		return &elab.Term{Kind: elab.Variable, Name: name}
	}
}
