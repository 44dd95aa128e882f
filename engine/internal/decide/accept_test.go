package decide

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestOnlyACheckedClosedSetRefutes(t *testing.T) {
	for text, closed := range map[string]bool{"p -> q": true, "p -> p": false} {
		table := arrow.NewTable(formula.MustParse(text))
		goal := views.Goal{Word: []views.Item{{Types: table.Args(table.Root)}}, Atom: table.Target(table.Root)}
		r := race{logic: logic.T(), meter: budget.Unlimited(), table: table}
		r.accept(Outcome{Evidence: &views.ClosedSet{Goals: []views.Goal{goal}}})
		if r.Refuted != closed {
			t.Errorf("%s: refuted %v", text, r.Refuted)
		}
	}
}
