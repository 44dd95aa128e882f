package typeset_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/testkit/sample"
)

func TestSetsAgreeWithSortedLists(t *testing.T) {
	for _, arrows := range []int{12, 150, 600} { // of which only the last has more types than a mask has bits
		compareWithLists(t, arrows)
	}
}

func compareWithLists(t *testing.T, arrows int) {
	r := sample.Rand(1)
	table := arrow.NewTable(sample.Formula(r, arrows, 3))
	pool, numbers := typeset.NewPool(budget.Unlimited(), table), map[string]typeset.Set{"[]": typeset.Empty}
	anyType := func() formula.ID { return formula.ID(r.IntN(len(table.Types))) }
	for range 3000 {
		some, one, whole := []formula.ID{anyType(), anyType(), anyType()}[:r.IntN(4)], anyType(), anyType()
		want := slices.Compact(slices.Sorted(slices.Values(slices.Concat(some, []formula.ID{one}, table.Args(whole)))))
		got := pool.Union(pool.Union(pool.Of(some), pool.Single(one)), pool.Args(whole))
		if probe := anyType(); !slices.Equal(pool.Members(got), want) || pool.Has(got, probe) != slices.Contains(want, probe) {
			t.Fatalf("got %v, want %v", pool.Members(got), want)
		}
		if probe := anyType(); pool.Includes(got, pool.Single(probe)) != slices.Contains(want, probe) {
			t.Fatalf("%v is wrong about including %v", want, probe)
		}
		if earlier, isKnown := numbers[fmt.Sprint(want)]; isKnown && earlier != got {
			t.Fatalf("%v has two numbers", want)
		}
		numbers[fmt.Sprint(want)] = got
	}
}
