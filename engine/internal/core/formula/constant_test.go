package formula_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

func TestATableTellsConstantsFromEachOtherAndFromAtoms(t *testing.T) {
	leaves := []*formula.Formula{formula.NewConstant("f"), formula.NewConstant("g"), formula.Atom("f")}
	table := formula.NewTable(formula.Chain(leaves[:2], leaves[2]))
	for i, leaf := range leaves {
		for j, other := range leaves {
			if (table.Add(leaf) == table.Add(other)) != (i == j) {
				t.Errorf("leaves %d and %d", i, j)
			}
			if matches := table.Match(leaf, table.Add(other), map[string]formula.ID{}); matches != (i == j || leaf.IsAtom()) {
				t.Errorf("leaf %d as a pattern for leaf %d", i, j)
			}
		}
	}
}

func TestAShapeKeepsTheNamesOfConstants(t *testing.T) {
	if formula.NewConstant("f").Shape() == formula.NewConstant("g").Shape() {
		t.Error("two constants have one shape")
	}
}
