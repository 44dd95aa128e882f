package closedset

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// anyTable is a matrix that need not be one of any logic.
type anyTable struct {
	rows       [][]int
	designated int
}

func (x anyTable) Size() int                 { return len(x.rows) }
func (x anyTable) Imp(a, b int) int          { return x.rows[a][b] }
func (x anyTable) Designates(value int) bool { return value == x.designated }

// someInstanceHolds lists the sequences of types that fall into the runs of a word, with so many more in its last run.
func someInstanceHolds(x evaluation, word []item, consequent, more int, isInDebt bool) bool {
	if len(word) == 0 {
		return x.Designates(consequent)
	}
	last, rest := word[len(word)-1], word[:len(word)-1]
	if !isInDebt && someInstanceHolds(x, rest, consequent, x.Size(), len(rest) > 0 && rest[len(rest)-1].owed) {
		return true
	}
	return more > 0 && slices.ContainsFunc(last.types, func(t formula.ID) bool {
		return someInstanceHolds(x, word, x.Imp(int(x.values[t]), consequent), more-1, false)
	})
}

// The tables are arbitrary, so that no law of T→ hides a sequence that was left out.
func TestAModelRefutesAWordOnlyIfItRefutesEachInstance(t *testing.T) {
	const size, types = 4, 3
	r, refuted := rand.New(rand.NewPCG(2, 2)), 0
	for range 5000 {
		table := &anyTable{designated: r.IntN(size)}
		x := evaluation{matrix: table}
		for range size {
			table.rows = append(table.rows, []int{r.IntN(size), r.IntN(size), r.IntN(size), r.IntN(size)})
			x.values = append(x.values, uint8(r.IntN(size)))
		}
		var word []item
		for range 1 + r.IntN(3) {
			some := []formula.ID{formula.ID(r.IntN(types)), formula.ID(r.IntN(types))}[:1+r.IntN(2)]
			word = append(word, newItem(some, len(some) == 1 && r.IntN(2) == 0))
		}
		got := x.refutes(budget.Unlimited(), word, 0)
		if got == someInstanceHolds(x, word, int(x.values[0]), size, word[len(word)-1].owed) {
			t.Fatalf("%v in %v: refuted is %v", word, x, got)
		}
		if got {
			refuted++
		}
	}
	if refuted < 500 {
		t.Errorf("only %d were refuted", refuted)
	}
}

func TestAModelSpeaksOnlyForItsLogics(t *testing.T) {
	assertion := formula.MustParse("p -> (p -> q) -> q")
	c := Set{Models: []Model{{[][]int{{1, 1, 1}, {0, 1, 0}, {0, 0, 1}}, []int{1, 2}, map[string]int{"p": 2, "q": 2}}}}
	for _, l := range logic.All() {
		err := Check(budget.Unlimited(), l, assertion, c)
		if (err == nil) != logic.T().Includes(l) || err != nil && !strings.Contains(err.Error(), "nothing about") {
			t.Errorf("%s: %v", l.Name(), err)
		}
	}
}

func TestAModelOfAClosedSetMustKeepContraction(t *testing.T) {
	lukasiewicz := Model{[][]int{{2, 2, 2}, {1, 2, 2}, {0, 1, 2}}, []int{2}, map[string]int{"p": 1, "q": 0}}
	c := Set{Models: []Model{lukasiewicz}}
	if err := Check(budget.Unlimited(), logic.T(), logic.W().Scheme(), c); err == nil || !strings.Contains(err.Error(), "breaks the axiom W") {
		t.Errorf("got %v", err)
	}
}
