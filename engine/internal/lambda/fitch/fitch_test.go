package fitch_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda/fitch"
	"github.com/tkt-lang/tkt/engine/internal/testkit/naive"
	"github.com/tkt-lang/tkt/engine/internal/testkit/trial"
)

func TestAWrittenProofPassesWhereItsTermDoes(t *testing.T) {
	for _, l := range logic.All() {
		for _, f := range trial.Formulas(logic.Intuitionistic()) {
			own := naive.Smallest(l.Discipline(), f, 3)
			term := cmp.Or(own, naive.Smallest(logic.Intuitionistic().Discipline(), f, 3))
			if term == nil {
				continue
			}
			lines, err := fitch.Write(l, term, f, fitch.Briefly)
			if err != nil {
				t.Fatal(err)
			}
			last := lines[len(lines)-1]
			if last.Formula.String() != f.String() || last.Depth > 0 {
				t.Fatalf("the proof of %s ends in %+v", f, last)
			}
			if isFaulty := slices.ContainsFunc(lines, func(line fitch.Line) bool { return line.Err != nil }); isFaulty != (own == nil) {
				t.Fatalf("%s in %s: faulty is %v", f, l.Name(), isFaulty)
			}
		}
	}
}
