package shortest_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/formula"
	"github.com/tkt-lang/tkt/engine/internal/kernel"
	"github.com/tkt-lang/tkt/engine/internal/shortest"
)

func find(p *kernel.Proof) *kernel.Term {
	table := formula.NewTable(p.Formula())
	t, _ := shortest.Terms.Find(table, table.Root, shortest.MaxSize+1)
	return t
}

func TestEachEntryIsFiledUnderItsPrincipalType(t *testing.T) {
	for _, term := range shortest.Terms.UpTo(shortest.MaxSize) {
		p, err := kernel.Infer(term)
		if err != nil || find(p) == nil || find(p).String() != term.String() {
			t.Fatalf("%s is not found under its type: %v", term, err)
		}
	}
	if len(shortest.Terms) > 5_000_000 {
		t.Errorf("the index has %d bytes", len(shortest.Terms))
	}
}

func TestNoTermIsShorterThanTheOneFound(t *testing.T) {
	bySize := [][]*kernel.Term{nil, kernel.Axioms[:]}
	for size := 2; size <= 6; size++ {
		var terms []*kernel.Term
		for left := 1; left < size; left++ {
			for _, fn := range bySize[left] {
				for _, arg := range bySize[size-left] {
					p, err := kernel.Infer(kernel.Apply(fn, arg))
					if err != nil {
						continue
					}
					terms = append(terms, p.Term())
					if found := find(p); found == nil || found.Size() > size {
						t.Fatalf("%s has the proof %s, and the index gives %v", p.Formula(), p.Term(), found)
					}
				}
			}
		}
		bySize = append(bySize, terms)
	}
}
