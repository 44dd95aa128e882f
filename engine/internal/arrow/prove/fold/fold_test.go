package fold_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/fold"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestAFoldedTermHasTheSameType(t *testing.T) {
	for _, l := range logic.All() {
		m, folded := budget.Unlimited(), 0
		for _, p := range sample.Theorems(sample.Rand(1), l, 40, 15, 50) {
			var normal *lambda.Term // a random term's may be exponential
			_ = budget.Run(t.Context(), budget.Limits{Steps: 20_000}, func(m *budget.Meter) { normal = lambda.Normalise(m, p.Term()) })
			if normal == nil || normal.Size() > 300 || !fold.Applies(l, normal) {
				continue
			}
			folded++
			if _, err := kernel.Check(l, fold.Translate(m, l, lambda.Share(m, l.Discipline().Order, normal)), p.Formula()); err != nil {
				t.Fatalf("%s in %s: %v", combinator.Write(p.Term()), l.Name(), err)
			}
		}
		if folded == 0 {
			t.Errorf("nothing was folded in %s", l.Name())
		}
	}
}
