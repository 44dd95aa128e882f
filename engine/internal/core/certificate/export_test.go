package certificate

import (
	"maps"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// LargestFailedSetCovers finds the largest closed set of goals with at most three debts, and reports whether it covers f.
func LargestFailedSetCovers(l *logic.Logic, f *formula.Formula) bool {
	k := goalChecker{budget.Unlimited(), formula.NewTable(f), logic.Entailment().Includes(l), nil}
	var goals []sequent
	for _, g := range everyGoal(k.table) {
		for typ := range k.table.Types {
			goals = append(goals, sequent{g.hypotheses, g.debts, formula.ID(typ)})
		}
	}
	for before := -1; len(goals) != before; {
		k.members = map[formula.ID][]sequent{}
		for _, g := range goals {
			k.members[g.typ] = append(k.members[g.typ], g)
		}
		before = len(goals)
		goals = slices.DeleteFunc(goals, func(g sequent) bool { return !k.isBlocked(g) })
	}
	return k.covered(sequent{typ: k.table.Root})
}

func everyGoal(table *formula.Table) []sequent {
	const mostDebts = 3
	usable := map[formula.ID]bool{}
	var assume func(t formula.ID)
	assume = func(t formula.ID) {
		for _, hypothesis := range table.Args(t) {
			for part := hypothesis; !usable[part]; part = table.Types[part].To {
				usable[part] = true
				if table.IsAtom(part) || table.IsAtom(table.Types[part].To) {
					break
				}
			}
			for _, arg := range table.Args(hypothesis) {
				assume(arg)
			}
		}
	}
	assume(table.Root)
	goals := []sequent{{}}
	for _, t := range slices.Sorted(maps.Keys(usable)) {
		for _, g := range goals {
			goals = append(goals, sequent{hypotheses: with(g.hypotheses, t), debts: g.debts})
			if len(g.debts) < mostDebts {
				goals = append(goals, g.owing(t, 0))
			}
		}
	}
	return goals
}

// LeastUseSetsRefute builds the least tables that the checker takes for closed, and reports whether they leave f no term.
func LeastUseSetsRefute(f *formula.Formula, exact int) bool {
	k := useChecker{budget.Unlimited(), formula.NewTable(f), exact, map[string][]use{}}
	type table struct {
		scope pooledScope
		atom  formula.ID
	}
	var tables []table
	var list func(outer pooledScope, t formula.ID)
	list = func(outer pooledScope, t formula.ID) {
		s, _ := k.open(outer, t)
		atom := k.table.Target(t)
		if k.bounds[useKey(s, atom)] != nil {
			return
		}
		k.bounds[useKey(s, atom)], tables = []use{}, append(tables, table{s, atom})
		for _, head := range slices.Concat(s.word, s.pool) {
			if k.table.Target(head) != atom {
				continue
			}
			for _, arg := range k.table.Args(head) {
				list(s, arg)
				for place := range s.word {
					list(pooledScope{word: s.word[:place+1]}, arg)
				}
			}
		}
	}
	list(pooledScope{}, k.table.Root)
	for grew := true; grew; {
		grew = false
		for _, t := range tables {
			more, key := k.additions(t.scope, t.atom), useKey(t.scope, t.atom)
			k.bounds[key], grew = append(k.bounds[key], more...), grew || len(more) > 0
		}
	}
	return len(k.terms(pooledScope{}, k.table.Root)) == 0
}
