// Package index looks up a shortest proof among all terms up to a size.
//
// A term is left out if one that is no longer has a type at least as general, since
// that one can stand in for it anywhere. The rest are indexed by principal type.
package index

import (
	_ "embed" // for the generated index

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

// MaxSize is the size of the longest terms in the index.
const MaxSize = 11

// Exhaustive is the size up to which the index knows every proof of a formula with so many arrows.
// A type is never larger than its instances, so leaving out the large types of the longest
// terms, which are most of them, costs small formulas nothing.
func Exhaustive(arrows int) int {
	switch {
	case arrows <= 16:
		return MaxSize
	case arrows <= 18:
		return MaxSize - 1
	default:
		return MaxSize - 2
	}
}

// Index is a trie over types in Polish notation, read in place as hexadecimal digits. A node is a run
// of symbols (arrow, or 1 + the number of an atom in order of appearance) and then one of
//
//	fork, a count, and for each child its first symbol, its least term size and a six-digit offset
//	leaf, and the term in Polish notation: 4n + a is n applications and axiom a, or if n is 3, no axiom.
type Index string

const (
	arrow       = 0
	fork        = 0xE
	leaf        = 0xF
	childDigits = 8
	noAxiom     = 3
)

func (x Index) digit(at int) int { return int(x[at>>1] >> (at & 1 * 4) & 0xF) }

// child returns where the n-th child of the fork at the given place is described.
func child(fork, n int) int { return fork + 2 + n*childDigits }

func (x Index) offset(child int) (offset int) {
	for at := child + 2; at < child+childDigits; at++ {
		offset = offset<<4 | x.digit(at)
	}
	return offset
}

// Terms is the generated index.
//
//go:generate go run ./generate terms.bin
//go:embed terms.bin
var Terms Index

// Find returns a shortest term that has the type and fewer than below leaves, or nil.
// It also returns the work done, in steps.
func (x Index) Find(table *formula.Table, goal formula.ID, below int) (t *kernel.Term, steps int) {
	var buffer [32]formula.ID
	m := matcher{index: x, types: table.Types, below: below, best: -1}
	m.match(0, 0, &pending{goal, nil}, buffer[:0])
	if m.best >= 0 {
		t = x.term(m.best)
	}
	return t, 1 + m.symbols/4
}

// Count returns how many terms have the type.
func (x Index) Count(table *formula.Table, goal formula.ID) int {
	m := matcher{index: x, types: table.Types, below: leaf, counting: true}
	m.match(0, 0, &pending{goal, nil}, nil)
	return m.count
}

// pending is the list of types that the rest of a pattern must match.
type pending struct {
	id   formula.ID
	next *pending
}

type matcher struct {
	index          Index
	types          []formula.Type
	below, best    int
	counting       bool
	count, symbols int
}

func (m *matcher) match(at, size int, rest *pending, bound []formula.ID) {
	m.symbols++
	switch symbol := m.index.digit(at); symbol {
	case leaf:
		m.count++
		if !m.counting {
			m.best, m.below = at+1, size
		}
	case fork:
		for n := range m.index.digit(at + 1) {
			c := child(at, n)
			if least := m.index.digit(c + 1); least < m.below && m.fits(m.index.digit(c), rest.id, bound) {
				m.match(m.index.offset(c), least, rest, bound)
			}
		}
	case arrow:
		if t := &m.types[rest.id]; t.From != formula.None {
			m.match(at+1, size, &pending{t.From, &pending{t.To, rest.next}}, bound)
		}
	default:
		if symbol > len(bound) {
			bound = append(bound, rest.id)
		}
		if bound[symbol-1] == rest.id {
			m.match(at+1, size, rest.next, bound)
		}
	}
}

func (m *matcher) fits(symbol int, id formula.ID, bound []formula.ID) bool {
	if symbol == arrow {
		return m.types[id].From != formula.None
	}
	return symbol > len(bound) || bound[symbol-1] == id
}

func (x Index) term(at int) *kernel.Term {
	var waiting []*kernel.Term // the open applications, each with its function once that is read
	for ; ; at++ {
		applications := x.digit(at) / 4
		waiting = append(waiting, make([]*kernel.Term, applications)...)
		if applications == noAxiom {
			continue
		}
		t := kernel.Axioms[x.digit(at)%4]
		for len(waiting) > 0 && waiting[len(waiting)-1] != nil {
			t, waiting = kernel.Apply(waiting[len(waiting)-1], t), waiting[:len(waiting)-1]
		}
		if len(waiting) == 0 {
			return t
		}
		waiting[len(waiting)-1] = t
	}
}

// UpTo lists the terms of at most the given size, the shortest first.
func (x Index) UpTo(size int) (terms []*kernel.Term) {
	bySize := make([][]*kernel.Term, size+1)
	var walk func(at int)
	walk = func(at int) {
		for x.digit(at) < fork {
			at++
		}
		if x.digit(at) == leaf {
			t := x.term(at + 1)
			bySize[t.Size()] = append(bySize[t.Size()], t)
			return
		}
		for n := range x.digit(at + 1) {
			if c := child(at, n); x.digit(c+1) <= size {
				walk(x.offset(c))
			}
		}
	}
	walk(0)
	for _, some := range bySize {
		terms = append(terms, some...)
	}
	return terms
}

// ProofsUpTo is UpTo, with each term as a proof of its principal type.
func (x Index) ProofsUpTo(size int) (proofs []*kernel.Proof) {
	for _, t := range x.UpTo(size) {
		if p, err := kernel.Infer(t); err == nil {
			proofs = append(proofs, p)
		}
	}
	return proofs
}
