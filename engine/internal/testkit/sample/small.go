package sample

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// SmallTheorems returns so many theorems of a logic, of few atoms, and before them its axioms.
func SmallTheorems(l *logic.Logic, count, mostArrows int) (all []*formula.Formula) {
	for _, axiom := range l.Axioms() {
		all = append(all, axiom.Scheme())
	}
	r := Rand(1)
	for range count {
		all = append(all, Merge(r, Theorem(r, l, 3, mostArrows).Formula(), 1+r.IntN(3)))
	}
	return all
}
