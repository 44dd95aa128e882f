package model_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestFullMatricesKeepEveryAxiomAndRule(t *testing.T) {
	truth := model.Tables{
		formula.Implication: {{1, 1}, {0, 1}}, formula.Conjunction: {{0, 0}, {0, 1}}, formula.Disjunction: {{0, 1}, {1, 1}}, formula.Negation: {{1}, {0}},
	}
	with := func(c formula.Connective, table [][]int) model.Tables {
		changed := maps.Clone(truth)
		changed[c] = table
		if table == nil {
			delete(changed, c)
		}
		return changed
	}
	for _, c := range []struct {
		tables model.Tables
		want   string
	}{
		{truth, ""},
		{with(formula.Conjunction, [][]int{{0, 0}, {0, 0}}), "rule adj"}, // with which every axiom holds
		{with(formula.Negation, [][]int{{1}, {1}}), "axiom dn"},
		{with(formula.Disjunction, nil), "no table"},
		{with(formula.Negation, [][]int{{1, 0}, {0, 1}}), "not a square table"},
	} {
		_, err := model.Definition{Tables: c.tables, Designated: []int{1}}.Check(budget.Unlimited(), logic.R().Full())
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	x, _ := model.Definition{Tables: truth, Designated: []int{1}}.Check(budget.Unlimited(), logic.R().Full())
	if _, err := x.Evaluate(formula.NewTable(formula.MustParse("□p")), model.Assignment{"p": 0}.ValueOf); err == nil {
		t.Error("a connective without a table has a value")
	}
}
