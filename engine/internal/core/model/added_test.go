package model_test

import (
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestAMatrixKeepsUsersRulesAndConstants(t *testing.T) {
	declared := logic.None().WithConstant("f")
	read := func(text string) *formula.Formula { return declared.Bind(formula.MustParse(text)) }
	rule := func(premise, conclusion string) *logic.Logic {
		return declared.WithRule("a", []*formula.Formula{read(premise)}, read(conclusion))
	}
	for _, c := range []struct {
		logic     *logic.Logic
		constants model.Assignment
		want      string
	}{
		{declared.With("a", read("f -> p")), model.Assignment{"f": 0}, ""},
		{declared.With("a", read("f -> p")), model.Assignment{"f": 1}, "breaks the axiom a"},
		{declared.With("a", read("f -> p")), nil, "no table"},
		{declared.With("a", read("f -> p")), model.Assignment{"f": 2}, "not a square table"},
		{rule("p", "q -> p"), nil, ""},
		{rule("q -> p", "p"), nil, "breaks the rule a"},
	} {
		truth := model.Definition{Tables: model.Tables{formula.Implication: {{1, 1}, {0, 1}}}, Constants: c.constants, Designated: []int{1}}
		_, err := truth.Check(budget.Unlimited(), c.logic)
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
