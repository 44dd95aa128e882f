package kripke_test

import (
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/refute/kripke"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/refute/views"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

var logics = []struct {
	name, axiom string
	holds       func(*budget.Meter, *formula.Table) bool
}{
	{"E", "((p -> p) -> q) -> q", kripke.HoldsInE},
	{"R", "p -> (p -> q) -> q", func(m *budget.Meter, t *formula.Table) bool { return kripke.ProveInR(m, t) != nil }},
}

func TestEachLogicIncludesTheOneBefore(t *testing.T) {
	var counts [5]int
	m := budget.Unlimited()
	for arrows := range 7 {
		for f := range sample.All(arrows, arrows+1) {
			table := formula.NewTable(f)
			holds := []bool{
				decide.Auto(t.Context(), f, budget.Limits{}).Proof != nil, logics[0].holds(m, table), logics[1].holds(m, table),
				views.RefuteUpTo(m, table, -1) == nil, matrix.Classical.Falsify(m, table) == nil,
			}
			if first := slices.Index(holds, true); first >= 0 {
				counts[first]++
				if slices.Contains(holds[first:], false) {
					t.Fatalf("%s: %v", f, holds)
				}
			}
		}
	}
	if slices.Contains(counts[:], 0) {
		t.Errorf("some logic adds nothing: %v", counts)
	}
}

func TestTheSearchAgreesWithTheAxioms(t *testing.T) {
	for _, logic := range logics {
		axiom, r, m := formula.MustParse(logic.axiom), sample.Rand(9), budget.Unlimited()
		theorems := []*formula.Formula{axiom, kernel.B.Scheme(), kernel.BPrime.Scheme(), kernel.I.Scheme(), kernel.W.Scheme()}
		for len(theorems) < 500 {
			premise := func() *elab.Term {
				return &elab.Term{Kind: elab.Assumed, Scheme: theorems[r.IntN(1+r.IntN(len(theorems)))]}
			}
			term := &elab.Term{Kind: elab.Application, Fn: premise(), Arg: premise()}
			if y := elab.Check(term, nil); y.Err == nil && y.TypeOf(term).Arrows() <= 12 {
				theorems = append(theorems, y.TypeOf(term))
			}
		}
		models := slices.DeleteFunc(slices.Clone(matrix.All()), func(x *matrix.Matrix) bool { return x.Falsify(m, formula.NewTable(axiom)) != nil })
		for _, f := range theorems {
			if !logic.holds(m, formula.NewTable(f)) {
				t.Errorf("%s lacks %s, which follows from its axioms", logic.name, f)
			}
			near := formula.NewTable(sample.Shuffle(r, f))
			if slices.ContainsFunc(models, func(x *matrix.Matrix) bool { return x.Falsify(m, near) != nil }) && logic.holds(m, near) {
				t.Errorf("%s has %s, which one of its matrices refutes", logic.name, near.Formula(near.Root))
			}
		}
	}
}
