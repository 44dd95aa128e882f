package closedset

import (
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Model is a matrix with values for the atoms. A closed set may leave out the goals that fail in one of T→.
type Model struct {
	Table      [][]int          `json:"table"`
	Designated []int            `json:"designated"`
	Assignment model.Assignment `json:"assignment"`
}

// maxValuations bounds the models times the types, each of which takes a byte.
const maxValuations = 1 << 26

// valueSet has a bit for each of at most model.MaxValues.
type valueSet uint64

func (s valueSet) has(value int) bool { return s>>value&1 != 0 }

// evaluation is a matrix with the value of each type in it.
type evaluation struct {
	matrix
	values []uint8
}

// matrix is what is needed of a model.Matrix.
type matrix interface {
	Size() int
	Imp(a, b int) int
	Designates(value int) bool
}

func readModels(m *budget.Meter, l *logic.Logic, written []Model, table *formula.Table) (models []evaluation, err error) {
	switch {
	case len(written) > 0 && !logic.T().Includes(l):
		return nil, fmt.Errorf("the set has models of %s, which say nothing about %s", logic.T().Title(), l.Title())
	case len(written)*len(table.Types) > maxValuations:
		return nil, fmt.Errorf("the models are past the limit of %d values in all", maxValuations)
	}
	for n, w := range written {
		evaluated, err := w.evaluate(m, table)
		if err != nil {
			return nil, fmt.Errorf("model %d: %w", n, err)
		}
		models = append(models, evaluated)
	}
	return models, nil
}

func (w Model) evaluate(m *budget.Meter, table *formula.Table) (evaluation, error) {
	const typesPerStep = 8
	x, err := model.Check(m, logic.T(), w.Table, w.Designated)
	if err != nil {
		return evaluation{}, err
	}
	m.Step(len(table.Types) / typesPerStep)
	values, err := x.Evaluate(table, w.Assignment.ValueOf)
	return evaluation{matrix: x, values: values}, err
}

// refutes reports whether A₁ → … → Aₙ → t is undesignated whenever A₁ … Aₙ fall into the runs of the word.
// A term with those free variables would make it a theorem.
func (x evaluation) refutes(m *budget.Meter, word []item, t formula.ID) bool {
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
	for value := range x.Size() {
		if possible.has(value) && x.Designates(value) {
			return false
		}
	}
	return true
}

// assuming gives the values of A → C, for A among the types and C with one of the values.
func (x evaluation) assuming(m *budget.Meter, types []formula.ID, consequents valueSet) (wholes valueSet) {
	m.Step(1 + len(types)*x.Size()/16)
	for consequent := range x.Size() {
		if !consequents.has(consequent) {
			continue
		}
		for _, t := range types {
			wholes |= 1 << x.Imp(int(x.values[t]), consequent)
		}
	}
	return wholes
}
