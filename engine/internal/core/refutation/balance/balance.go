// Package balance refutes by counting, in BCI and the logics inside it.
//
// Read a → b as the integer b − a, with 1 for one atom and 0 for all others. Every instance of an axiom of BCI
// then has the value 0, and modus ponens keeps that. So a formula with another value is no theorem.
package balance

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// Check returns nil only if f is no theorem of l.
func Check(l *logic.Logic, f *formula.Formula, atom string) error {
	if !logic.BCI().Includes(l) {
		return fmt.Errorf("a balance says nothing about %s", l.Title())
	}
	if surplus(atom, f) == 0 {
		return fmt.Errorf("the atom %.40q is asked for as often as it is supplied", atom)
	}
	return nil
}

func surplus(atom string, f *formula.Formula) int {
	switch {
	case !f.IsAtom():
		return surplus(atom, f.To()) - surplus(atom, f.From())
	case f.Name() == atom:
		return 1
	default:
		return 0
	}
}
