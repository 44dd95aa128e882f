package blueprint_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	bp "github.com/tkt-lang/tkt/engine/internal/arrow/padovani/blueprint"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

const phi, chi, psi, omega, chiPsi, phiChi formula.ID = 0, 1, 2, 3, 4, 5

func name(id formula.ID) string { return []string{"φ", "χ", "ψ", "ω", "χ→ψ", "φ→χ"}[id] }

func star(ids ...formula.ID) (b bp.Blueprint) {
	for _, id := range ids {
		b = bp.Star(b, bp.Leaf(id))
	}
	return b
}

func reductions(b bp.Blueprint, path string) (all []string) {
	if len(b) == 0 {
		return []string{path}
	}
	for _, step := range b.Extractions() {
		all = append(all, reductions(step.Rest, fmt.Sprintf("%s ▷%s %s", path, name(step.Formula), step.Rest.Write(name)))...)
	}
	return all
}

func TestTheTwoReductionsOfThePaper(t *testing.T) {
	b := bp.At(psi, star(chiPsi), bp.At(chi, star(phiChi), star(phi)))
	want := []string{" ▷φ *(χ→ψ, φ→χ) ▷χ→ψ φ→χ ▷φ→χ ∅", " ▷φ *(χ→ψ, φ→χ) ▷φ→χ χ→ψ ▷χ→ψ ∅"}
	if got := reductions(b, ""); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if got := b.ByReduction(); !maps.Equal(got, bp.Sequences{bp.SequenceOf(chiPsi, phiChi, phi): true, bp.SequenceOf(phiChi, chiPsi, phi): true}) {
		t.Errorf("F is %v", got)
	}
}

func TestWidthsAndMaximalCompressions(t *testing.T) {
	wide := star(phi, phi, phi, psi, psi, chi)
	nested := bp.Star(star(omega), bp.At(omega, star(phi, psi), star(phi)), bp.At(omega, star(psi, phi), star(phi)))
	if got := []int{bp.Blueprint{}.Width(), wide.Width(), nested.Width()}; !slices.Equal(got, []int{0, 3, 2}) {
		t.Errorf("the widths are %v", got)
	}
	chain := []bp.Blueprint{nil, star(psi, chi, phi), star(chi, phi, phi, psi, psi), wide}
	for m := range 3 {
		if got := chain[m+1].Compress(m); got.Class() != chain[m].Class() {
			t.Errorf("the maximal %d-compression is %s", m, got.Write(name))
		}
	}
}

func TestTermsAndNonTerms(t *testing.T) {
	v, app := lambda.Var, lambda.App
	for text, c := range map[string]struct {
		term *lambda.Term
		hrm  bool
	}{
		"λfgx.f(gx)": {lambda.Lams(0, 3, app(v(0), app(v(1), v(2)))), true},
		"λfgx.g(fx)": {lambda.Lams(0, 3, app(v(1), app(v(0), v(2)))), true},
		"λx.x":       {lambda.Lam(0, v(0)), true},
		"λhx.hxx":    {lambda.Lams(0, 2, app(app(v(0), v(1)), v(1))), true},
		"λyz.zy":     {lambda.Lams(0, 2, app(v(1), v(0))), false},
		"λxy.x":      {lambda.Lams(0, 2, v(0)), false},
		"λf.f(λx.x)": {lambda.Lam(0, app(v(0), lambda.Lam(1, v(1)))), false},
	} {
		if got := lambda.Check(logic.T().Discipline(), c.term, nil) == nil; got != c.hrm {
			t.Errorf("%s is HRM: %v", text, got)
		}
	}
}

func random(r *rand.Rand, leaves int) bp.Blueprint {
	if leaves == 1 {
		return bp.Leaf(formula.ID(r.IntN(2)))
	}
	n := 1 + r.IntN(leaves-1)
	if r.IntN(2) == 0 {
		return bp.Star(random(r, n), random(r, leaves-n))
	}
	return bp.At(formula.ID(r.IntN(2)), random(r, n), random(r, leaves-n))
}

func TestTheTwoDefinitionsOfFAgree(t *testing.T) {
	r := sample.Rand(4)
	for range 500 {
		if b := random(r, 1+r.IntN(6)); !maps.Equal(b.ByReduction(), b.ByShuffles()) {
			t.Fatalf("they differ on %s", b.Write(name))
		}
	}
}

// Lemmas 4.11 and 4.12.
func TestCompressionKeepsShortSequences(t *testing.T) {
	r := sample.Rand(5)
	for range 500 {
		b, m := random(r, 2+r.IntN(7)), 1+r.IntN(3)
		before, after := b.ByShuffles(), b.Compress(m).ByShuffles()
		for s := range before {
			if len(s.Formulas()) <= m && !after[s] {
				t.Fatalf("the %d-compression of %s loses %v", m, b.Write(name), s.Formulas())
			}
		}
		for s := range after {
			if !before[s] {
				t.Fatalf("the %d-compression of %s gains %v", m, b.Write(name), s.Formulas())
			}
		}
	}
}

// Lemmas 1.6, 1.7 and 2.15.
func TestFreeVariablesAreExtractible(t *testing.T) {
	r := sample.Rand(6)
	for range 300 {
		p := sample.Theorem(r, logic.T(), 3, 12)
		term := lambda.Normalise(budget.Unlimited(), p.Term())
		if lambda.Check(logic.T().Discipline(), term, nil) != nil {
			t.Fatalf("the normal form of %s is not HRM", combinator.Write(p.Term()))
		}
		for _, n := range bp.Annotate(term, formula.NewTable(p.Formula())).All() {
			if n.Blueprint.Leaves() <= 7 && (!n.Blueprint.ByShuffles()[n.Word] || !n.Shadow().ByShuffles()[n.Word]) {
				t.Fatalf("in %s, %v is not extractible", combinator.Write(p.Term()), n.Word.Formulas())
			}
		}
	}
}

// Lemmas 3.9 and 4.13, for η-long terms.
func TestASmallestInhabitantIsCompact(t *testing.T) {
	r, tried := sample.Rand(7), 0
	for range 300 {
		f := sample.Merge(r, sample.Theorem(r, logic.T(), 3, 8).Formula(), 1+r.IntN(3))
		if term := naive.Smallest(logic.T().Discipline(), f, 4); term != nil {
			table := formula.NewTable(f)
			if n := bp.Annotate(term, table); !n.Compact() || !n.CompactShadow() || !n.LocallyCompact(len(table.Types)) {
				t.Errorf("a smallest inhabitant of %s is not compact", f)
			}
			tried++
		}
	}
	numeral := func(n int) *bp.Node {
		body := lambda.Var(1)
		for range n {
			body = lambda.App(lambda.Var(0), body)
		}
		return bp.Annotate(lambda.Lams(0, 2, body), formula.NewTable(formula.MustParse("(p -> p) -> p -> p")))
	}
	if tried < 100 || numeral(2).Compact() || numeral(2).CompactShadow() || numeral(9).LocallyCompact(3) {
		t.Errorf("%d were tried, or a Church numeral past one counts as compact", tried)
	}
}
