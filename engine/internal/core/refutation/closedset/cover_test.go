package closedset

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// instances lists the words of owed items that meet a word, with up to two variables for each star.
func instances(word []item) [][]item {
	all := [][]item{nil}
	for _, it := range word {
		runs := [][]item{{it}}
		if !it.owed {
			runs = [][]item{nil}
			for _, a := range it.types {
				runs = append(runs, []item{newItem([]formula.ID{a}, true)})
				for _, b := range it.types {
					runs = append(runs, []item{newItem([]formula.ID{a}, true), newItem([]formula.ID{b}, true)})
				}
			}
		}
		var longer [][]item
		for _, start := range all {
			for _, run := range runs {
				longer = append(longer, slices.Concat(start, run))
			}
		}
		all = longer
	}
	return all
}

func TestWhatIsCoveredByCasesHasEachInstanceCovered(t *testing.T) {
	r, table := rand.New(rand.NewPCG(1, 1)), formula.NewTable(formula.MustParse("p -> q"))
	random := func() (word []item) {
		for range r.IntN(3) {
			types := [][]formula.ID{table.Atoms[:1], table.Atoms[1:], slices.Sorted(slices.Values(table.Atoms))}[r.IntN(3)]
			word = append(word, newItem(types, len(types) == 1 && r.IntN(2) == 0))
		}
		return append(word, newItem(table.Atoms[:1], true))
	}
	atom, onlyByCases := table.Atoms[0], 0
	for range 20_000 {
		k := newChecker(budget.Unlimited(), table.Formula(table.Root))
		for range 3 {
			k.admit(goal{random(), atom})
		}
		word := random()
		if !k.coveredByCases(word, atom) {
			continue
		}
		if !k.covered(word, atom) {
			onlyByCases++
		}
		for _, instance := range instances(word) {
			if !k.covered(instance, atom) {
				t.Fatalf("%v is covered by %v, but its instance %v is not", word, k.members, instance)
			}
		}
	}
	if onlyByCases < 20 {
		t.Errorf("only %d needed cases", onlyByCases)
	}
}

func TestTypesWithTheSameHashAreToldApart(t *testing.T) {
	f := formula.Atom("p")
	for range hashBits {
		f = formula.Imp(formula.Atom("p"), f)
	}
	k := newChecker(budget.Unlimited(), f)
	if k.subset(newItem([]formula.ID{0}, true), newItem([]formula.ID{hashBits}, true)) {
		t.Error("one type was taken for another")
	}
}
