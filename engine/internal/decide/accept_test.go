package decide

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

func TestOnlyACheckedClosedSetRefutes(t *testing.T) {
	for text, closed := range map[string]bool{"p -> q": true, "p -> p": false} {
		table := formula.NewTable(formula.MustParse(text))
		goal := views.Goal{Word: []views.Item{{Types: table.Args(table.Root)}}, Atom: table.Target(table.Root)}
		r := race{meter: budget.Unlimited(), table: table}
		if accepted := r.accept(&views.ClosedSet{Goals: []views.Goal{goal}}); accepted != closed || r.Refuted != closed {
			t.Errorf("%s: accepted %v, refuted %v", text, accepted, r.Refuted)
		}
	}
}
