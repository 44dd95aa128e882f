package certificate

import (
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Model is a matrix with values for the atoms. A closed set may leave out the goals that fail in one of T→.
type Model struct {
	Table      [][]int        `json:"table"`
	Designated []int          `json:"designated"`
	Assignment map[string]int `json:"assignment"`
}

// maxValuations bounds the models times the types, each of which takes a byte.
const maxValuations = 1 << 26

// valueSet has a bit for each of at most maxValues.
type valueSet uint64

type model struct {
	Model
	values []uint8 // by type
}

func readModels(m *budget.Meter, l *logic.Logic, written []Model, table *formula.Table) (models []model, err error) {
	switch {
	case len(written) > 0 && !logic.T().Includes(l):
		return nil, fmt.Errorf("the set has models of %s, which say nothing about %s", logic.T().Title(), l.Title())
	case len(written)*len(table.Types) > maxValuations:
		return nil, fmt.Errorf("the models are past the limit of %d values in all", maxValuations)
	}
	for n, w := range written {
		values, err := w.evaluate(m, logic.T(), table)
		if err != nil {
			return nil, fmt.Errorf("model %d: %w", n, err)
		}
		models = append(models, model{w, values})
	}
	return models, nil
}

// refutes reports whether A₁ → … → Aₙ → t is undesignated whenever A₁ … Aₙ fall into the runs of the word.
// A term with those free variables would make it a theorem.
func (x model) refutes(m *budget.Meter, word []item, t formula.ID) bool {
	possible := valueSet(1) << x.values[t]
	for _, it := range slices.Backward(word) {
		if it.owed {
			possible = x.assuming(m, it.types, possible)
		}
		for before := valueSet(0); possible != before; {
			before = possible
			possible |= x.assuming(m, it.types, possible)
		}
	}
	return !slices.ContainsFunc(x.Designated, func(v int) bool { return possible>>v&1 != 0 })
}

// assuming gives the values of A → C, for A among the types and C with one of the values.
func (x model) assuming(m *budget.Meter, types []formula.ID, consequents valueSet) (wholes valueSet) {
	m.Step(1 + len(types)*len(x.Table)/16)
	for _, t := range types {
		for consequent, whole := range x.Table[x.values[t]] {
			wholes |= consequents >> consequent & 1 << whole
		}
	}
	return wholes
}
