// Package bitset holds immutable sets of small numbers.
package bitset

import (
	"math/bits"
	"slices"
)

// Set has a bit for each number, and no zero word at its end. The zero value is empty.
type Set []uint64

const wordBits = 64

// Single returns {n}.
func Single(n int) Set {
	s := make(Set, n/wordBits+1)
	s[n/wordBits] = 1 << (n % wordBits)
	return s
}

// Greatest is the greatest member, or -1.
func (s Set) Greatest() int {
	if len(s) == 0 {
		return -1
	}
	return (len(s)-1)*wordBits + bits.Len64(s[len(s)-1]) - 1
}

// Count is the number of members.
func (s Set) Count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// Includes reports whether s has every member of other.
func (s Set) Includes(other Set) bool {
	if len(other) > len(s) {
		return false
	}
	for i, word := range other {
		if word&^s[i] != 0 {
			return false
		}
	}
	return true
}

// Union writes a ∪ b over the buffer, which may be nil, or one of the two.
func Union(buffer, a, b Set) Set {
	if len(a) < len(b) {
		a, b = b, a
	}
	buffer = slices.Grow(buffer[:0], len(a))[:len(b)]
	for i, word := range b {
		buffer[i] = a[i] | word
	}
	return append(buffer, a[len(b):]...)
}

// Below returns the members that are less than n.
func (s Set) Below(n int) Set {
	out := slices.Clone(s[:min(len(s), n/wordBits+1)])
	if len(out) > n/wordBits {
		out[n/wordBits] &= 1<<(n%wordBits) - 1
	}
	return out.trimmed()
}

// Without returns the members that other lacks.
func (s Set) Without(other Set) Set {
	out := slices.Clone(s)
	for i := range min(len(s), len(other)) {
		out[i] &^= other[i]
	}
	return out.trimmed()
}

func (s Set) trimmed() Set {
	for len(s) > 0 && s[len(s)-1] == 0 {
		s = s[:len(s)-1]
	}
	return s
}

// StartsEarlier reports whether the least number that just one of the two sets has is in s.
func (s Set) StartsEarlier(other Set) bool {
	for i, word := range s {
		if i == len(other) {
			return true
		}
		if differ := word ^ other[i]; differ != 0 {
			return word&differ&-differ != 0
		}
	}
	return false
}
