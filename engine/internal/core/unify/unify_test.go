package unify_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestUnifiers(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"p -> q", "(p -> p) -> q", "(p -> p) -> q"},
		{"p -> p", "(p -> q) -> q -> r", "(p -> p) -> p -> p"},
		{"p -> q -> p", "(p -> q) -> r", "(p -> q) -> r -> p -> q"},
		{"p -> p", "p -> p -> q", ""},
		{"(p -> q) -> q -> p", "(p -> p -> p) -> q -> q", ""},
	} {
		g := new(unify.Graph)
		a := g.Fresh(formula.MustParse(c.a))
		isUnified := g.Unify(a, g.Fresh(formula.MustParse(c.b))) && g.Finite()
		if isUnified != (c.want != "") || isUnified && g.Reader("")(a).Shape() != formula.MustParse(c.want).Shape() {
			t.Errorf("%+v: unified is %v", c, isUnified)
		}
	}
}

func TestUnifyingWithAFixedFormulaIsMatching(t *testing.T) {
	r, matched := sample.Rand(1), 0
	for range 5000 {
		pattern, fixed := sample.Formula(r, r.IntN(4), 3), sample.Formula(r, r.IntN(8), 2)
		g, table := new(unify.Graph), formula.NewTable(fixed)
		scheme, goal := g.Fresh(pattern), g.Fixed(fixed)
		untouched := g.Clone()
		isUnified := g.Unify(scheme, goal) && g.Finite()
		if isUnified != table.Match(pattern, table.Root, map[string]formula.ID{}) || untouched.Find(scheme) == untouched.Find(goal) {
			t.Fatalf("%s with %s: unified is %v", pattern, fixed, isUnified)
		}
		if isUnified {
			matched++
		}
	}
	if matched < 1000 || matched > 4000 {
		t.Errorf("%d of 5,000 matched, which tests one side only", matched)
	}
}
