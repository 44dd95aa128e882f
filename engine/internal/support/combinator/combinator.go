// Package combinator has the conveniences for the kernel's terms that no verdict rests on: their names, their notations, and how they reduce.
package combinator

import (
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// The built-in combinators. Each has one term, so they can be compared.
var (
	B      = kernel.Combinator(logic.B())
	BPrime = kernel.Combinator(logic.BPrime())
	I      = kernel.Combinator(logic.I())
	W      = kernel.Combinator(logic.W())
	E      = kernel.Combinator(logic.E())
	C      = kernel.Combinator(logic.C())
	K      = kernel.Combinator(logic.K())
	S      = kernel.Combinator(logic.S())
	P      = kernel.Combinator(logic.P())
)

// All lists the terms of a logic's axioms.
func All(l *logic.Logic) (terms []*kernel.Term) {
	for _, a := range l.Axioms() {
		terms = append(terms, kernel.Combinator(a))
	}
	return terms
}
