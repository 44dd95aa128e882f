// Package memo remembers what a search knows of its goals, by their fingerprints.
//
// Two goals with one fingerprint would be taken for the same. With 64 bits that is not expected in any run that fits in memory,
// and it could only spoil what the search finds, which the kernel or a checker would then refuse.
package memo

import "math/bits"

// Fingerprint stands for a list of numbers. The zero value is that of the empty list.
type Fingerprint uint64

// With is the fingerprint of the list with one more number.
func (f Fingerprint) With(n uint64) Fingerprint {
	// Any large odd constants would do. These are the fractional bits of the golden ratio and of the square root of 3.
	const first, second = 0x9e3779b97f4a7c15, 0xbb67ae8584caa73b
	high, low := bits.Mul64(uint64(f)^n+first, second)
	return Fingerprint(high ^ low)
}

// Table has a value for each fingerprint that has been asked for. The zero value is empty.
type Table[V any] struct {
	slots  []slot // a power of two of them, at most half taken
	chunks [][]V  // each twice as long as the one before, so that no value ever moves
	count  uint32
}

// slot has the number of a value, from 1.
type slot struct {
	low, high uint32
	number    uint32
}

// SlotBytes is what a value takes beside itself, at most.
const SlotBytes = 4 * 12

const firstChunk = 16

// Get returns the place of a fingerprint's value, which is zero if it is new.
func (t *Table[V]) Get(f Fingerprint) (value *V, isNew bool) {
	if 2*int(t.count) >= len(t.slots) {
		t.grow()
	}
	s := t.find(uint32(f), uint32(f>>32))
	isNew = s.number == 0
	if isNew {
		t.count++
		*s = slot{low: uint32(f), high: uint32(f >> 32), number: t.count}
	}
	place := s.number - 1 + firstChunk
	chunk := bits.Len32(place/firstChunk) - 1
	if chunk == len(t.chunks) {
		t.chunks = append(t.chunks, make([]V, firstChunk<<chunk))
	}
	return &t.chunks[chunk][place-firstChunk<<chunk], isNew
}

func (t *Table[V]) find(low, high uint32) *slot {
	mask := uint32(len(t.slots) - 1)
	for at := low & mask; ; at = (at + 1) & mask {
		if s := &t.slots[at]; s.number == 0 || s.low == low && s.high == high {
			return s
		}
	}
}

func (t *Table[V]) grow() {
	old := t.slots
	t.slots = make([]slot, max(2*firstChunk, 2*len(old)))
	for _, s := range old {
		if s.number != 0 {
			*t.find(s.low, s.high) = s
		}
	}
}
