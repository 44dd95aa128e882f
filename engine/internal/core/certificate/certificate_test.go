package certificate_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func passes(t *testing.T, c *certificate.Certificate, l *logic.Logic, f *formula.Formula) (ok bool) {
	_ = budget.Run(t.Context(), budget.Limits{Steps: 200_000}, func(m *budget.Meter) { ok = c.Check(m, l, f) == nil })
	return ok
}

func TestBalanceAndExhaustionRefuteNoTheorem(t *testing.T) {
	for _, l := range logic.All() {
		r := sample.Rand(1)
		for range 300 {
			f := sample.Merge(r, sample.Theorem(r, l, 3, 10).Formula(), 1+r.IntN(4))
			for _, c := range []certificate.Certificate{{Kind: certificate.Balance, Atom: "p"}, {Kind: certificate.Exhaustion}} {
				if passes(t, &c, l, f) {
					t.Fatalf("%s refutes %s in %s", c.Kind, f, l.Name())
				}
			}
		}
	}
}

// The forger starts from every goal over the subformulas with few debts, and drops those that the checker objects to.
// What is left is the largest set that passes, so it covers a theorem if the checker is too weak in any way.
func TestTheLargestSetOfFailedGoalsHasNoTheorem(t *testing.T) {
	for _, l := range []*logic.Logic{logic.Entailment(), logic.R()} {
		refuted := 0
		for _, f := range smallFormulas(l) {
			isTheorem := naive.Smallest(l.Discipline(), f, 5) != nil
			if certificate.LargestFailedSetCovers(l, f) {
				refuted++
				if isTheorem {
					t.Fatalf("a set of failed goals refutes %s in %s", f, l.Name())
				}
			}
		}
		if refuted < 20 {
			t.Errorf("only %d were refuted in %s", refuted, l.Name())
		}
	}
}

func smallFormulas(l *logic.Logic) []*formula.Formula {
	all := slices.Collect(sample.All(3, 2))
	for _, text := range []string{
		"((p -> p) -> q) -> q", "(p -> q -> r) -> p -> ((q -> r) -> s) -> s", "(p -> q -> q) -> ((q -> q) -> r) -> p -> r",
		"(p -> q -> r) -> p -> (r -> s) -> q -> s", "(p -> p -> q) -> p -> q", "(p -> q -> r) -> p -> q -> r", "(p -> q -> r) -> q -> p -> r",
	} {
		all = append(all, formula.MustParse(text))
	}
	r := sample.Rand(2)
	for range 40 {
		all = append(all, sample.Merge(r, sample.Theorem(r, l, 3, 6).Formula(), 2))
	}
	return all
}

func TestAnInclusionProvesEveryAxiom(t *testing.T) {
	identity, weakening := formula.MustParse("p -> p"), formula.MustParse("p -> q -> p")
	for name, c := range map[string]struct {
		logic  *logic.Logic
		proofs []string
		passes bool
	}{
		"both are proved":    {logic.None().With("A1", identity).With("A2", identity), []string{"3", "3"}, true},
		"the first is not":   {logic.None().With("A1", weakening).With("A2", identity), []string{"3", "3"}, false},
		"the second is not":  {logic.None().With("A1", identity).With("A2", weakening), []string{"3", "3"}, false},
		"a proof is missing": {logic.None().With("A1", identity).With("A2", weakening), []string{"3"}, false},
		"a proof needs K":    {logic.None().With("A1", weakening), []string{"6"}, false},
		"the base has K":     {logic.BCK().With("A1", identity), []string{"3"}, false},
	} {
		inclusion := certificate.Certificate{Kind: certificate.Inclusion, Logic: "BCI", Proofs: c.proofs, Refutation: new(certificate.Certificate)}
		if _, _, err := inclusion.Unwrap(budget.Unlimited(), c.logic); (err == nil) != c.passes {
			t.Errorf("%s: %v", name, err)
		}
	}
}
