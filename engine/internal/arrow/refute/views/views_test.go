package views_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestEachSeriesRefutesJustTheSmallNonTheorems(t *testing.T) {
	trial.Theorems(t, logic.T(), trial.Refuter(t, logic.T(), views.Refute))
	for _, blocks := range []int{0, 2} {
		refute := func(m *budget.Meter, table *arrow.Table) *views.ClosedSet {
			return views.RefuteByShortWords(m, table, blocks)
		}
		trial.Theorems(t, logic.T(), trial.Refuter(t, logic.T(), refute))
	}
}

func TestTheCoarsestLevelDecidesIntuitionisticLogic(t *testing.T) {
	refute := func(m *budget.Meter, table *arrow.Table) *views.ClosedSet {
		return views.RefuteUpTo(m, table, views.Intuitionistic)
	}
	trial.Theorems(t, logic.Intuitionistic(), trial.Refuter(t, logic.Intuitionistic(), refute))
}

func TestViewsAloneSettleTheHardFormulas(t *testing.T) {
	for _, text := range []string{
		"(p -> p) -> ((p -> p) -> p) -> (p -> (p -> p) -> p -> p -> p) -> p",
		"(((p -> (p -> p) -> p -> p -> p) -> p -> p) -> p) -> (p -> p) -> p",
	} {
		if views.Refute(budget.Unlimited(), arrow.NewTable(formula.MustParse(text))) == nil {
			t.Errorf("%s was not refuted", text)
		}
	}
}

func TestModelsRefuteByCasesWhatNoneRefutesAlone(t *testing.T) {
	f := formula.MustParse("((p -> (p -> q -> p) -> p -> q -> r) -> p) -> (((p -> p -> r) -> p) -> p) -> p")
	table := arrow.NewTable(f)
	set := views.RefuteByShortWords(budget.Unlimited(), table, 512)
	if _, err := (certificate.Checker{Meter: budget.Unlimited()}).Check(set.Certificate(table), logic.T(), f); err != nil || len(set.Models) == 0 {
		t.Fatalf("%d models: %v", len(set.Models), err)
	}
	for _, model := range set.Models {
		if !model.Matrix.Designates(model.Values[table.Root]) {
			t.Errorf("%s refutes it alone", model.Matrix)
		}
	}
}
