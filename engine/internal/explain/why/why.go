// Package why finds the weakest neighbour of T→ in which a non-theorem holds, and what T→ objects to.
package why

import (
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/refute/kripke"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/typeset"
)

// The logics, from the weakest.
const (
	E              = "E"
	R              = "R"
	Intuitionistic = "intuitionistic"
	Classical      = "classical"
	None           = "none"
)

// extension is T→ with one more axiom, and those of the matrices that validate it.
type extension struct {
	axiom    *formula.Formula
	mutex    sync.Mutex
	matrices []*matrix.Matrix
}

var (
	logicE = extension{axiom: formula.MustParse("((p -> p) -> q) -> q")}
	logicR = extension{axiom: formula.MustParse("p -> (p -> q) -> q")}
)

// holds races a decision procedure for the logic against its matrices.
func (l *extension) holds(m *budget.Meter, table *formula.Table, decide func() bool) (holds bool) {
	models := l.models(m)
	m.Race(
		budget.Task{Turn: 4096, Run: func() bool {
			return slices.ContainsFunc(models, func(x *matrix.Matrix) bool { return x.Falsify(m, table) != nil })
		}},
		budget.Task{Turn: 16384, Run: func() bool {
			holds = decide()
			return true
		}},
	)
	return holds
}

func (l *extension) models(m *budget.Meter) []*matrix.Matrix {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.matrices == nil {
		axiom := formula.NewTable(l.axiom)
		l.matrices = slices.DeleteFunc(slices.Clone(matrix.All()), func(x *matrix.Matrix) bool { return x.Falsify(m, axiom) != nil })
	}
	return l.matrices
}

// Logic returns the first logic that has the table's root, which T→ must lack, and the cause in sentences.
func Logic(m *budget.Meter, table *formula.Table) (logic, cause string) {
	if model := matrix.Classical.Falsify(m, table); model != nil {
		return None, Countermodel(table, model)
	}
	sets := typeset.NewPool(m, table)
	prover := intuit.New(sets)
	if !prover.Holds(typeset.Empty, table.Root) {
		return Classical, "It holds classically, but not even intuitionistically. " + deadEnd(sets, prover.Node(typeset.Empty, table.Root))
	}
	var proof *lambda.Term
	if !logicR.holds(m, table, func() bool { proof = kripke.ProveInR(m, table); return proof != nil }) {
		return Intuitionistic, "It holds intuitionistically, but not in R→. " + objection(m, table, prover.Term(table.Root), lambda.Abstraction)
	}
	cause = objection(m, table, proof, lambda.Application)
	if logicE.holds(m, table, func() bool { return kripke.HoldsInE(m, table) }) {
		return E, "It holds in E→. " + cause
	}
	return R, "It holds in R→, but not in E→. " + cause
}

// Reorderings lists f with its antecedents in other orders: one moved, and then, while there are few, any.
func Reorderings(f *formula.Formula, yield func(*formula.Formula) bool) {
	const permuted = 5
	antecedents, last := f.Unchain()
	for distance := 1; distance < len(antecedents); distance++ {
		for i := range len(antecedents) - distance {
			for _, move := range [][2]int{{i, i + distance}, {i + distance, i}}[:min(2, distance)] {
				rest := slices.Delete(slices.Clone(antecedents), move[0], move[0]+1)
				if !yield(formula.Chain(slices.Insert(rest, move[1], antecedents[move[0]]), last)) {
					return
				}
			}
		}
	}
	var permute func(done, rest []*formula.Formula) bool
	permute = func(done, rest []*formula.Formula) bool {
		for i, next := range rest {
			if !permute(append(done, next), slices.Concat(rest[:i], rest[i+1:])) {
				return false
			}
		}
		return len(rest) > 0 || yield(formula.Chain(done, last))
	}
	if len(antecedents) > 2 && len(antecedents) <= permuted {
		permute(nil, antecedents)
	}
}
