package certificate

import (
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// maxValues bounds the work on the axioms, which is cubic in it.
const maxValues = 64

func checkMatrix(m *budget.Meter, table [][]int, designated []int, assignment map[string]int, f *formula.Formula) error {
	size := len(table)
	if size == 0 || size > maxValues {
		return fmt.Errorf("a matrix has from 1 to %d values, and this one has %d", maxValues, size)
	}
	outside := func(v int) bool { return v < 0 || v >= size }
	if slices.ContainsFunc(table, func(row []int) bool { return len(row) != size || slices.ContainsFunc(row, outside) }) ||
		len(designated) > size || slices.ContainsFunc(designated, outside) {
		return fmt.Errorf("the matrix is not a square table of the values 0 to %d with some of them designated", size-1)
	}
	if err := checkRules(m, table, designated); err != nil {
		return err
	}
	subformulas := formula.NewTable(f)
	for _, id := range subformulas.Atoms {
		if v, ok := assignment[subformulas.Formula(id).Name()]; !ok || outside(v) {
			return fmt.Errorf("the assignment gives the atom %s no value of the matrix", subformulas.Formula(id))
		}
	}
	if v := value(table, assignment, f); slices.Contains(designated, v) {
		return fmt.Errorf("the formula has the designated value %d under the assignment", v)
	}
	return nil
}

func checkRules(m *budget.Meter, table [][]int, designated []int) error {
	assignment := map[string]int{}
	for p, row := range table {
		for q, pq := range row {
			if slices.Contains(designated, p) && slices.Contains(designated, pq) && !slices.Contains(designated, q) {
				return fmt.Errorf("the matrix breaks modus ponens: %d and %d -> %d are designated, and %d is not", p, p, q, q)
			}
			for r := range table {
				m.Step(16)
				assignment["p"], assignment["q"], assignment["r"] = p, q, r
				for _, axiom := range kernel.Axioms {
					if !slices.Contains(designated, value(table, assignment, axiom.Scheme())) {
						return fmt.Errorf("the matrix breaks the axiom %s at p = %d, q = %d, r = %d", axiom, p, q, r)
					}
				}
			}
		}
	}
	return nil
}

func value(table [][]int, assignment map[string]int, f *formula.Formula) int {
	if f.IsAtom() {
		return assignment[f.Name()]
	}
	return table[value(table, assignment, f.From())][value(table, assignment, f.To())]
}
