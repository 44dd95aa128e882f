package engine_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

// plainType is a type for textbook inference, which shares no code with the engine's.
type plainType struct{ from, to, is *plainType }

func (a *plainType) find() *plainType {
	for a.is != nil {
		a = a.is
	}
	return a
}

func (a *plainType) holds(v *plainType) bool {
	a = a.find()
	return a == v || a.from != nil && (a.from.holds(v) || a.to.holds(v))
}

func equate(a, b *plainType) bool {
	a, b = a.find(), b.find()
	switch {
	case a == b:
		return true
	case a.from != nil && b.from != nil:
		return equate(a.from, b.from) && equate(a.to, b.to)
	case a.from != nil:
		return equate(b, a)
	case b.holds(a):
		return false
	}
	a.is = b
	return true
}

func (a *plainType) formula() *engine.Formula {
	a = a.find()
	if a.from == nil {
		return engine.Atom(fmt.Sprintf("%p", a))
	}
	return engine.Imp(a.from.formula(), a.to.formula())
}

// randomLambda returns a term over the variables in scope, with its type, which is nil if it has none.
func randomLambda(r *rand.Rand, size int, scope []*plainType) (*engine.Term, *plainType) {
	switch {
	case len(scope) > 0 && size <= 1:
		i := r.IntN(len(scope))
		return engine.Var(fmt.Sprint("x", i)), scope[i]
	case len(scope) == 0 || r.IntN(1+len(scope)) == 0:
		from := new(plainType)
		body, to := randomLambda(r, size, append(scope[:len(scope):len(scope)], from))
		t := engine.Lambda(fmt.Sprint("x", len(scope)), body)
		if to == nil {
			return t, nil
		}
		return t, &plainType{from: from, to: to}
	}
	left := 1 + r.IntN(size-1)
	fn, fnType := randomLambda(r, left, scope)
	arg, argType := randomLambda(r, size-left, scope)
	result := new(plainType)
	if fnType == nil || argType == nil || !equate(fnType, &plainType{from: argType, to: result}) {
		result = nil
	}
	return engine.Apply(fn, arg), result
}

func TestLambdaTermsGetThePlainlyInferredType(t *testing.T) {
	r, typed := sample.Rand(20), map[string]bool{}
	for range 60_000 {
		term, want := randomLambda(r, 2+r.IntN(4), nil)
		y := engine.Elaborate(term, nil)
		if mismatch := y.Err != nil && y.Err.Fault == engine.TypeMismatch; mismatch != (want == nil) {
			t.Fatalf("%s: got %v", term, y.Err)
		}
		if y.Err != nil {
			continue
		}
		typed[term.String()] = true
		if shape := want.formula().Shape(); y.Proof.Formula().Shape() != shape || y.TypeOf(term).Shape() != shape {
			t.Fatalf("%s proves %s, and should have the type %s", term, y.Proof.Formula(), want.formula())
		}
	}
	if len(typed) < 100 {
		t.Errorf("only %d terms were proofs", len(typed))
	}
}
