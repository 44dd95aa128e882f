package certificate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// maxValues bounds the work on the axioms, which is cubic in it.
const maxValues = 64

func checkMatrix(m *budget.Meter, l *logic.Logic, table [][]int, designated []int, assignment map[string]int, f *formula.Formula) error {
	size := len(table)
	if size == 0 || size > maxValues {
		return fmt.Errorf("a matrix has from 1 to %d values, and this one has %d", maxValues, size)
	}
	outside := func(v int) bool { return v < 0 || v >= size }
	if slices.ContainsFunc(table, func(row []int) bool { return len(row) != size || slices.ContainsFunc(row, outside) }) ||
		len(designated) > size || slices.ContainsFunc(designated, outside) {
		return fmt.Errorf("the matrix is not a square table of the values 0 to %d with some of them designated", size-1)
	}
	if err := checkRules(m, l, table, designated); err != nil {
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

func checkRules(m *budget.Meter, l *logic.Logic, table [][]int, designated []int) error {
	for p, row := range table {
		for q, pq := range row {
			if slices.Contains(designated, p) && slices.Contains(designated, pq) && !slices.Contains(designated, q) {
				return fmt.Errorf("the matrix breaks modus ponens: %d and %d -> %d are designated, and %d is not", p, p, q, q)
			}
		}
	}
	for _, axiom := range l.Axioms {
		assignment := map[string]int{}
		if breaks(m, table, designated, formula.NewTable(axiom.Scheme), assignment) {
			return fmt.Errorf("the matrix breaks the axiom %s at %s", axiom.Name, describe(assignment))
		}
	}
	return nil
}

// breaks extends the assignment, which gives values to the first atoms, so that the axiom is not designated, if it can.
func breaks(m *budget.Meter, table [][]int, designated []int, axiom *formula.Table, assignment map[string]int) bool {
	if len(assignment) == len(axiom.Atoms) {
		m.Step(len(axiom.Types))
		return !slices.Contains(designated, value(table, assignment, axiom.Formula(axiom.Root)))
	}
	atom := axiom.Formula(axiom.Atoms[len(assignment)]).Name()
	for v := range table {
		assignment[atom] = v
		if breaks(m, table, designated, axiom, assignment) {
			return true
		}
	}
	delete(assignment, atom)
	return false
}

func describe(assignment map[string]int) string {
	var parts []string
	for _, atom := range slices.Sorted(maps.Keys(assignment)) {
		parts = append(parts, fmt.Sprint(atom, " = ", assignment[atom]))
	}
	return strings.Join(parts, ", ")
}

func value(table [][]int, assignment map[string]int, f *formula.Formula) int {
	if f.IsAtom() {
		return assignment[f.Name()]
	}
	return table[value(table, assignment, f.From())][value(table, assignment, f.To())]
}
