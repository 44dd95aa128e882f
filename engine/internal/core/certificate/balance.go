package certificate

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// checkBalance reads the arrow as subtraction, with 1 for the atom and 0 for all others.
// The axioms of BCI then have the value 0, and modus ponens keeps it.
func checkBalance(atom string, f *formula.Formula) error {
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
