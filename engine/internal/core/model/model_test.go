package model_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func value(arrow [][]int, f *formula.Formula, atoms map[string]int) int {
	if f.IsAtom() {
		return atoms[f.Name()]
	}
	return arrow[value(arrow, f.From(), atoms)][value(arrow, f.To(), atoms)]
}

func isMatrixOf(l *logic.Logic, arrow [][]int, designated []int) bool {
	holds := func(v int) bool { return slices.Contains(designated, v) }
	n := len(arrow)
	for i := range n * n * n {
		p, q, r := i%n, i/n%n, i/n/n
		breaks := func(a *logic.Axiom) bool {
			return !holds(value(arrow, a.Scheme(), map[string]int{"p": p, "q": q, "r": r}))
		}
		if holds(p) && holds(arrow[p][q]) && !holds(q) || slices.ContainsFunc(l.Axioms(), breaks) {
			return false
		}
	}
	return true
}

// Random tables are seldom matrices of anything, so these are known ones with a cell or two changed.
func nearMatrix(r *rand.Rand) (arrow [][]int, designated []int) {
	arrow = [][][]int{{{2, 2, 2}, {1, 2, 2}, {0, 1, 2}}, {{2, 2, 2}, {0, 2, 2}, {0, 1, 2}}, {{2, 2, 2}, {0, 1, 2}, {0, 0, 2}}, {{1, 1}, {0, 1}}}[r.IntN(4)]
	n := len(arrow)
	for range r.IntN(3) {
		arrow[r.IntN(n)][r.IntN(n)] = r.IntN(n)
	}
	return arrow, [][]int{{n - 1}, {n - 1, n - 2}, {n - 1, 0}}[r.IntN(3)]
}

func TestCheckAgreesWithTheDefinition(t *testing.T) {
	mingle := logic.R().With("M", formula.MustParse("p -> p -> p"))
	for _, l := range append(logic.All(), mingle, logic.None()) {
		r, passed := sample.Rand(1), 0
		for range 2000 {
			arrow, designated := nearMatrix(r)
			_, err := model.Check(budget.Unlimited(), l, arrow, designated)
			if (err == nil) != isMatrixOf(l, arrow, designated) {
				t.Fatalf("%v with %v designated, in %s: %v", arrow, designated, l.Title(), err)
			}
			if err == nil {
				passed++
			}
		}
		if passed < 100 || passed > 1900 {
			t.Errorf("%d passed in %s, which tests one side only", passed, l.Title())
		}
	}
}

func TestAMalformedMatrixIsRefused(t *testing.T) {
	for name, c := range map[string]struct {
		arrow      [][]int
		designated []int
	}{
		"no values":              {nil, nil},
		"too many values":        {slices.Repeat([][]int{make([]int, 65)}, 65), nil},
		"a short row":            {[][]int{{1, 1}, {0}}, []int{1}},
		"a cell is too large":    {[][]int{{1, 1}, {256, 1}}, []int{1}},
		"a cell is negative":     {[][]int{{1, 1}, {-1, 1}}, []int{1}},
		"no such value is there": {[][]int{{1, 1}, {0, 1}}, []int{1, 2}},
	} {
		if _, err := model.Check(budget.Unlimited(), logic.None(), c.arrow, c.designated); err == nil {
			t.Errorf("%s, and it passed", name)
		}
	}
}

func TestACheckedMatrixCannotBeChanged(t *testing.T) {
	arrow, designated := [][]int{{1, 1}, {0, 1}}, []int{1}
	x, _ := model.Check(budget.Unlimited(), logic.T(), arrow, designated)
	arrow[1][1], designated[0] = 0, 0
	if x.Imp(1, 1) != 1 || !x.Designates(1) {
		t.Error("it changed with its arguments")
	}
}

func TestAMatrixMovesOnlyToALogicThatItValidates(t *testing.T) {
	lukasiewicz, _ := model.Check(budget.Unlimited(), logic.TW(), [][]int{{2, 2, 2}, {1, 2, 2}, {0, 1, 2}}, []int{2})
	for _, l := range logic.All() {
		if x, err := lukasiewicz.For(budget.Unlimited(), l); (err == nil) != logic.BCK().Includes(l) || err == nil && x.Logic() != l {
			t.Errorf("%s: %v", l.Name(), err)
		}
	}
}

func TestEachAtomNeedsAValue(t *testing.T) {
	x, _ := model.Check(budget.Unlimited(), logic.T(), [][]int{{1, 1}, {0, 1}}, []int{1})
	for _, assignment := range []model.Assignment{{}, {"p": 2}, {"p": 256}, {"p": -1}} {
		if _, err := x.Evaluate(formula.NewTable(formula.Atom("p")), assignment.ValueOf); err == nil {
			t.Errorf("%v passed", assignment)
		}
	}
}
