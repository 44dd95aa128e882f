package certificate

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// Unwrap returns the evidence that is left to check, and the logic to check it in.
// For an Inclusion that is a built-in logic, once it is seen to have every axiom of l. Any other kind is returned as it is.
func (c *Certificate) Unwrap(m *budget.Meter, l *logic.Logic) (*Certificate, *logic.Logic, error) {
	if c.Kind != Inclusion {
		return c, l, nil
	}
	at := slices.IndexFunc(logic.All(), func(other *logic.Logic) bool { return other.Name() == c.Logic })
	if at < 0 {
		return nil, nil, fmt.Errorf("there is no logic %.40q", c.Logic)
	}
	outer := logic.All()[at]
	switch {
	case !outer.Includes(l.Base()):
		return nil, nil, fmt.Errorf("%s does not include %s", outer.Title(), l.Base().Title())
	case len(c.Proofs) != len(l.Added()):
		return nil, nil, fmt.Errorf("there are %d proofs for %d added axioms", len(c.Proofs), len(l.Added()))
	case c.Refutation == nil:
		return nil, nil, errors.New("the refutation is missing")
	}
	for i, axiom := range l.Added() {
		m.Step(len(c.Proofs[i]))
		term, err := combinator.ReadD(outer, c.Proofs[i])
		if err == nil {
			_, err = kernel.Check(outer, term, axiom.Scheme())
		}
		if err != nil {
			return nil, nil, fmt.Errorf("the axiom %s is not proved in %s: %w", axiom.Name(), outer.Title(), err)
		}
	}
	return c.Refutation, outer, nil
}
