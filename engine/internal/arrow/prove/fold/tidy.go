package fold

import "github.com/tkt-lang/tkt/engine/internal/lambda"

// binder is what becomes of a variable: a new number, or the term that takes its place.
type binder struct {
	uses   int
	number int
	value  *lambda.Term
}

type tidier struct {
	binders []binder // by a number that each has to itself
	inReach []int    // by a variable's old number, that one
}

// tidy undoes each η-expansion, and each redex whose variable is used once. It numbers the variables afresh.
func tidy(t *lambda.Term) *lambda.Term {
	var y tidier
	return y.write(y.separate(t), 0)
}

// separate copies a term with a number for each binder, and counts their uses.
func (y *tidier) separate(t *lambda.Term) *lambda.Term {
	switch t.Kind {
	case lambda.Variable:
		y.binders[y.inReach[t.Var]].uses++
		return lambda.Var(y.inReach[t.Var])
	case lambda.Application:
		fn, arg := y.separate(t.Fn), y.separate(t.Arg)
		if fn.Kind == lambda.Abstraction && y.binders[fn.Var].uses == 1 {
			y.binders[fn.Var].value = arg
			return fn.Body
		}
		return lambda.App(fn, arg)
	case lambda.Abstraction:
		for len(y.inReach) <= t.Var {
			y.inReach = append(y.inReach, 0)
		}
		own := len(y.binders)
		outer := y.inReach[t.Var]
		y.binders = append(y.binders, binder{})
		y.inReach[t.Var] = own
		body := y.separate(t.Body)
		y.inReach[t.Var] = outer
		endsInOwn := body.Kind == lambda.Application && body.Arg.Kind == lambda.Variable && body.Arg.Var == own
		if endsInOwn && y.binders[own].uses == 1 {
			return body.Fn
		}
		return lambda.Lam(own, body)
	default:
		return lambda.Const(t.Const)
	}
}

// write numbers the variables of a copy by the binders above them, in place.
func (y *tidier) write(t *lambda.Term, depth int) *lambda.Term {
	switch t.Kind {
	case lambda.Variable:
		if value := y.binders[t.Var].value; value != nil {
			return y.write(value, depth)
		}
		t.Var = y.binders[t.Var].number
	case lambda.Application:
		t.Fn, t.Arg = y.write(t.Fn, depth), y.write(t.Arg, depth)
	case lambda.Abstraction:
		y.binders[t.Var].number = depth
		t.Var = depth
		t.Body = y.write(t.Body, depth+1)
	default:
	}
	return t
}
