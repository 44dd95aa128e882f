// Package index looks up a shortest proof among all terms up to a size.
//
// A term is left out if one that is no longer has a type at least as general, since
// that one can stand in for it anywhere. The rest are indexed by principal type.
package index

import (
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// Index holds the shortest terms of one logic.
type Index struct {
	Logic *logic.Logic
	// MaxSize is the size of its longest terms.
	MaxSize int
	// Of the two largest sizes it has only the types with at most so many arrows, and two more. A type is never larger
	// than its instances, so leaving out the large ones, which are most of them, costs small formulas nothing.
	smallArrows int

	trie        trie
	combinators []*kernel.Term
	proofs      [mostListed + 1]func() []*kernel.Proof
}

// mostListed is the largest size for ProofsUpTo.
const mostListed = 5

//go:generate go run ./generate tables

var indexes = []*Index{
	loaded(logic.TW(), 11, 13),
	loaded(logic.T(), 11, 16),
	loaded(logic.Entailment(), 9, 9),
	loaded(logic.R(), 8, 9),
	loaded(logic.BCI(), 9, 9),
	loaded(logic.BCK(), 8, 8),
	loaded(logic.Intuitionistic(), 7, 8),
	loaded(logic.Classical(), 7, 8),
}

func newIndex(l *logic.Logic, maxSize, smallArrows int, t trie) *Index {
	x := &Index{Logic: l, MaxSize: maxSize, smallArrows: smallArrows, trie: t, combinators: combinator.All(l)}
	for size := range x.proofs {
		x.proofs[size] = sync.OnceValue(func() []*kernel.Proof { return x.infer(x.UpTo(size)) })
	}
	return x
}

// Of returns the generated index of a logic.
func Of(l *logic.Logic) *Index {
	return indexes[slices.IndexFunc(indexes, func(x *Index) bool { return x.Logic == l })]
}

// Exhaustive is the size up to which the index knows every proof of a formula with so many arrows.
func (x *Index) Exhaustive(arrows int) int {
	switch {
	case arrows <= x.smallArrows:
		return x.MaxSize
	case arrows <= x.smallArrows+2:
		return x.MaxSize - 1
	default:
		return x.MaxSize - 2
	}
}

// AnySize is a bound that no listed term reaches.
const AnySize = leaf

// Find returns a shortest term that has the type and fewer than below leaves, or nil. It also returns the work done, in steps.
func (x *Index) Find(table *arrow.Table, goal formula.ID, below int) (t *kernel.Term, steps int) {
	var buffer [32]formula.ID
	m := matcher{index: x.trie, types: table.Types, below: below, best: -1}
	m.match(0, 0, &pending{goal, nil}, buffer[:0])
	if m.best >= 0 {
		t = x.term(m.best)
	}
	return t, 1 + m.symbols/4
}

// perDigit is how many applications one digit of a term can hold, beside its axiom.
func (x *Index) perDigit() int {
	const most, largestDigit = 3, 0xF
	return min(most, largestDigit/len(x.combinators))
}

func (x *Index) term(at int) *kernel.Term {
	var waiting []*kernel.Term // the open applications, each with its function once that is read
	for ; ; at++ {
		applications, axiom := x.trie.digit(at)/len(x.combinators), x.trie.digit(at)%len(x.combinators)
		waiting = append(waiting, make([]*kernel.Term, applications)...)
		if applications == x.perDigit() {
			continue
		}
		t := x.combinators[axiom]
		for len(waiting) > 0 && waiting[len(waiting)-1] != nil {
			t = kernel.Apply(waiting[len(waiting)-1], t)
			waiting = waiting[:len(waiting)-1]
		}
		if len(waiting) == 0 {
			return t
		}
		waiting[len(waiting)-1] = t
	}
}

// UpTo lists the terms of at most the given size, the shortest first.
func (x *Index) UpTo(size int) []*kernel.Term {
	bySize := make([][]*kernel.Term, size+1)
	var walk func(at int)
	walk = func(at int) {
		for x.trie.digit(at) < fork {
			at++
		}
		if x.trie.digit(at) == leaf {
			t := x.term(at + 1)
			bySize[t.Size()] = append(bySize[t.Size()], t)
			return
		}
		for n := range x.trie.digit(at + 1) {
			if c := child(at, n); x.trie.digit(c+1) <= size {
				walk(x.trie.offset(c))
			}
		}
	}
	walk(0)
	return slices.Concat(bySize...)
}

// ProofsUpTo is UpTo for a size of at most 5, with each term as a proof of its principal type. The caller must not change the list.
func (x *Index) ProofsUpTo(size int) []*kernel.Proof { return x.proofs[size]() }

func (x *Index) infer(terms []*kernel.Term) (proofs []*kernel.Proof) {
	for _, t := range terms {
		if p, err := kernel.Infer(x.Logic, t); err == nil {
			proofs = append(proofs, p)
		}
	}
	return proofs
}

// FindAny is Find, and failing that looks among the longer terms that the indexes of weaker logics have.
func (x *Index) FindAny(table *arrow.Table, goal formula.ID, below int) (best *kernel.Term, steps int) {
	best, steps = x.Find(table, goal, below)
	if best != nil || below <= x.MaxSize+1 {
		return best, steps
	}
	for _, weaker := range indexes {
		if weaker.MaxSize <= x.MaxSize || !x.Logic.Includes(weaker.Logic) {
			continue
		}
		t, more := weaker.Find(table, goal, below)
		steps += more
		if t != nil {
			best = t
			below = t.Size()
		}
	}
	return best, steps
}

// IsShortest reports whether no proof of a formula with so many arrows is shorter than t, given that Find has none shorter.
func (x *Index) IsShortest(t *kernel.Term, arrows int) bool {
	return t.Size() <= x.Exhaustive(arrows)+1
}
