package decide

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// DeadEnd is a goal at which the search for an intuitionistic proof stops: none of the hypotheses concludes the atom.
type DeadEnd struct {
	Atom       *formula.Formula
	Hypotheses []*formula.Formula
	// IsCircle says that there is no such goal, and that every attempt at the atom, which is the formula's last, meets a goal again.
	IsCircle bool
}

// DeadEndOf is for a formula that has no intuitionistic proof.
func DeadEndOf(m *budget.Meter, f *formula.Formula) DeadEnd {
	table := arrow.NewTable(f)
	sets := typeset.NewPool(m, table)
	prover := intuit.New(sets)
	prover.Holds(typeset.Empty, table.Root)
	root := prover.Node(typeset.Empty, table.Root)
	goals := fixpoint.Closure(root)
	stuck := slices.IndexFunc(goals, func(n *intuit.Node) bool { return len(n.Blockers) == 0 })
	if stuck < 0 {
		return DeadEnd{Atom: table.Formula(root.Goal.Atom), IsCircle: true}
	}
	end := DeadEnd{Atom: table.Formula(goals[stuck].Goal.Atom)}
	for _, id := range sets.Members(goals[stuck].Goal.Hypotheses) {
		end.Hypotheses = append(end.Hypotheses, table.Formula(id))
	}
	return end
}
