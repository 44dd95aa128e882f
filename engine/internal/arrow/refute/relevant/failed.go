package relevant

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/failedgoals"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// FailedGoals is a set of goals such that every use of the rule on one has a premise that is no easier than another.
type FailedGoals struct{ goals []failedGoal }

type failedGoal struct {
	hypotheses, debts []formula.ID
	typ               formula.ID
}

func (p *prover) failedGoals(root *node) *FailedGoals {
	var set FailedGoals
	listed := map[*intuit.Node]bool{}
	var listLoose func(n *intuit.Node)
	listLoose = func(n *intuit.Node) {
		if listed[n] {
			return
		}
		listed[n] = true
		set.goals = append(set.goals, failedGoal{hypotheses: p.sets.Members(n.Goal.Hypotheses), typ: n.Goal.Atom})
		for _, blocker := range n.Blockers {
			listLoose(blocker)
		}
	}
	for _, n := range fixpoint.Closure(root) {
		switch g := n.Goal; {
		case g.loose != nil:
			listLoose(g.loose)
		case !g.isCut:
			set.goals = append(set.goals, failedGoal{p.sets.Members(g.hypotheses), g.debts, g.typ})
		}
	}
	return &set
}

// Certificate writes the set out.
func (f *FailedGoals) Certificate(table *arrow.Table) *certificate.Certificate {
	w := certificate.NewWriter(certificate.FailedGoals, table.Subformulas())
	for _, g := range f.goals {
		w.Failed = append(w.Failed, failedgoals.Goal{Hypotheses: w.Numbers(g.hypotheses), Debts: w.Numbers(g.debts), Type: w.Number(g.typ)})
	}
	return &w.Certificate
}
