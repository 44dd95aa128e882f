package index_test

import (
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/prove/index"
)

func find(p *kernel.Proof) *kernel.Term {
	table := formula.NewTable(p.Formula())
	t, _ := index.Terms.Find(table, table.Root, index.MaxSize+1)
	return t
}

func TestEachEntryIsFiledUnderItsPrincipalType(t *testing.T) {
	for _, term := range index.Terms.UpTo(index.MaxSize) {
		p, err := kernel.Infer(term)
		if err != nil || find(p) == nil || find(p).String() != term.String() {
			t.Fatalf("%s is not found under its type: %v", term, err)
		}
	}
	if len(index.Terms) > 5_000_000 {
		t.Errorf("the index has %d bytes", len(index.Terms))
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
