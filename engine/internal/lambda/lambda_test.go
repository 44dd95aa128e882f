package lambda_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

// A logic's combinators normalise to a term that keeps its rules, and that translates back to a proof in it.
func TestCombinatorsGoToLambdaAndBack(t *testing.T) {
	for _, l := range logic.All() {
		r, m := sample.Rand(1), budget.Unlimited()
		for i := range 300 {
			p := sample.Theorem(r, l, 3, 12)
			f, normal := p.Formula(), lambda.Normalise(m, p.Term())
			if fault := lambda.Check(l.Discipline(), normal, lambda.Atoms(normal, f)); fault != nil {
				t.Fatalf("the normal form of %s breaks the rules of %s: %+v", combinator.Write(p.Term()), l.Name(), fault)
			}
			back := lambda.Translator{Meter: m, Logic: l, Frugal: i%2 == 0, Flip: func() bool { return r.IntN(2) == 0 }}.Translate(normal, f)
			if _, err := kernel.Check(l, back, f); err != nil {
				t.Fatalf("%s came back as %s: %v", combinator.Write(p.Term()), combinator.Write(back), err)
			}
		}
	}
}
