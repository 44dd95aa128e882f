package decide_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

// randomTheory has some axioms, one or two rules, and sometimes a constant.
func randomTheory(r *rand.Rand) *logic.Logic {
	l := []*logic.Logic{logic.None(), logic.None(), logic.TW()}[r.IntN(3)]
	if r.IntN(3) == 0 {
		l = l.WithConstant("r")
	}
	hasNegation := r.IntN(3) == 0
	random := func(arrows int) *formula.Formula {
		return l.Bind(sample.Substitute(sample.Formula(r, arrows, 3), func() *formula.Formula {
			atom := formula.Atom(formula.AtomName(r.IntN(3)))
			if hasNegation && r.IntN(3) == 0 {
				return formula.Compound(formula.Negation, atom)
			}
			return atom
		}))
	}
	for i := range 1 + r.IntN(2) {
		l = l.With(fmt.Sprint("a", i), l.Bind(sample.Theorem(r, logic.Classical(), 1, 5).Formula()))
	}
	for i := range 1 + r.IntN(2) {
		premises := []*formula.Formula{random(r.IntN(3)), random(1 + r.IntN(2))}[:1+r.IntN(2)]
		l = l.WithRule(fmt.Sprint("r", i), premises, random(1+r.IntN(3)))
	}
	return l
}

func TestNoDerivedTheoremIsRefuted(t *testing.T) {
	t.Parallel()
	r := sample.Rand(23)
	limits := budget.Limits{Steps: 300_000}
	checker := certificate.Checker{Meter: budget.Unlimited()}
	var derived, proved, needRule int
	for range 120 {
		l := randomTheory(r)
		withoutRules := l.Without("r0").Without("r1")
		for _, theorem := range sample.Derived(r, l, 8, 12) {
			f := theorem.Formula()
			derived++
			o := decide.Auto(t.Context(), l, f, limits)
			if o.IsRefuted() {
				t.Errorf("%s is refuted in %v by %s", f, l.Added(), o.Method)
			}
			if o.Proof != nil {
				proved++
			}
			weaker := decide.Auto(t.Context(), withoutRules, f, limits)
			if !weaker.IsRefuted() {
				continue
			}
			needRule++
			evidence := weaker.Certificate(f)
			if _, err := checker.Check(evidence, withoutRules, f); err != nil {
				t.Errorf("%s: %v", f, err)
			}
			if _, err := checker.Check(evidence, l, f); err == nil {
				t.Errorf("%s: evidence that ignores a rule is accepted", f)
			}
		}
	}
	if proved < derived*9/10 || needRule < 50 {
		t.Errorf("of %d theorems, %d are proved, and %d need a rule", derived, proved, needRule)
	}
}
