package index

import (
	"math/bits"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// trie is over types in Polish notation, read in place as hexadecimal digits. A node is a run
// of symbols (arrow, or 1 + the number of an atom in order of appearance) and then one of
//
//	fork, a count, and for each child its first symbol, its least term size and a six-digit offset
//	leaf, and the term in Polish notation: with k axioms, kn + a is n applications and axiom a, or if n is perDigit, no axiom.
type trie string

const (
	arrowDigit  = 0
	fork        = 0xE
	leaf        = 0xF
	childDigits = 8
)

func (x trie) digit(at int) int { return int(x[at>>1] >> (at & 1 * 4) & 0xF) }

// child returns where the n-th child of the fork at the given place is described.
func child(fork, n int) int { return fork + 2 + n*childDigits }

// offset reads its six digits at once, from the bytes that hold them. A byte's first digit is its low one.
func (x trie) offset(child int) int {
	const sixDigits = 1<<24 - 1
	at := child + 2
	b := x[at>>1:][:4] // a node follows, so there is a fourth
	digits := uint32(swapped(b[0]))<<24 | uint32(swapped(b[1]))<<16 | uint32(swapped(b[2]))<<8 | uint32(swapped(b[3]))
	return int(digits >> (8 - at&1*4) & sixDigits)
}

func swapped(digits byte) byte { return bits.RotateLeft8(digits, 4) }

// count returns how many terms have the type.
func (x trie) count(table *arrow.Table, goal formula.ID) int {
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
	index          trie
	types          []formula.Type
	below, best    int
	counting       bool
	count, symbols int
}

// match calls only itself, and makes its lists outside any loop, which keeps them off the heap.
func (m *matcher) match(at, size int, rest *pending, bound []formula.ID) {
	index := m.index
	m.symbols++
	symbol := index.digit(at)
	for symbol != arrowDigit && symbol < fork {
		if symbol > len(bound) {
			bound = append(bound, rest.id)
		} else if bound[symbol-1] != rest.id {
			return
		}
		at++
		rest = rest.next
		m.symbols++
		symbol = index.digit(at)
	}
	switch symbol {
	case leaf:
		m.count++
		if !m.counting {
			m.best = at + 1
			m.below = size
		}
	case fork:
		for c, end := child(at, 0), child(at, index.digit(at+1)); c < end; c += childDigits {
			if least := index.digit(c + 1); least < m.below && m.fits(index.digit(c), rest.id, bound) {
				m.match(index.offset(c), least, rest, bound)
			}
		}
	default:
		if t := &m.types[rest.id]; t.From != formula.None {
			m.match(at+1, size, &pending{t.From, &pending{t.To, rest.next}}, bound)
		}
	}
}

func (m *matcher) fits(symbol int, id formula.ID, bound []formula.ID) bool {
	if symbol == arrowDigit {
		return m.types[id].From != formula.None
	}
	return symbol > len(bound) || bound[symbol-1] == id
}
