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

func checkMatrix(m *budget.Meter, l *logic.Logic, x Model, f *formula.Formula) error {
	subformulas := formula.NewTable(f)
	values, err := x.evaluate(m, l, subformulas)
	if err != nil {
		return err
	}
	if v := int(values[subformulas.Root]); slices.Contains(x.Designated, v) {
		return fmt.Errorf("the formula has the designated value %d under the assignment", v)
	}
	return nil
}

// evaluate gives each type its value, but only if the matrix is one of the logic.
func (x Model) evaluate(m *budget.Meter, l *logic.Logic, types *formula.Table) ([]uint8, error) {
	size := len(x.Table)
	if size == 0 || size > maxValues {
		return nil, fmt.Errorf("a matrix has from 1 to %d values, and this one has %d", maxValues, size)
	}
	outside := func(v int) bool { return v < 0 || v >= size }
	if slices.ContainsFunc(x.Table, func(row []int) bool { return len(row) != size || slices.ContainsFunc(row, outside) }) ||
		len(x.Designated) > size || slices.ContainsFunc(x.Designated, outside) {
		return nil, fmt.Errorf("the matrix is not a square table of the values 0 to %d with some of them designated", size-1)
	}
	if err := checkRules(m, l, x.Table, x.Designated); err != nil {
		return nil, err
	}
	m.Step(len(types.Types) / 8)
	values := make([]uint8, len(types.Types))
	for id, t := range types.Types {
		if t.From != formula.None {
			values[id] = uint8(x.Table[values[t.From]][values[t.To]])
			continue
		}
		v, isAssigned := x.Assignment[t.Formula.Name()]
		if !isAssigned || outside(v) {
			return nil, fmt.Errorf("the assignment gives the atom %s no value of the matrix", t.Formula)
		}
		values[id] = uint8(v)
	}
	return values, nil
}

func checkRules(m *budget.Meter, l *logic.Logic, table [][]int, designated []int) error {
	for p, row := range table {
		for q, pq := range row {
			if slices.Contains(designated, p) && slices.Contains(designated, pq) && !slices.Contains(designated, q) {
				return fmt.Errorf("the matrix breaks modus ponens: %d and %d -> %d are designated, and %d is not", p, p, q, q)
			}
		}
	}
	for _, axiom := range l.Axioms() {
		assignment := map[string]int{}
		if breaks(m, table, designated, formula.NewTable(axiom.Scheme()), assignment) {
			return fmt.Errorf("the matrix breaks the axiom %s at %s", axiom.Name(), describe(assignment))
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
