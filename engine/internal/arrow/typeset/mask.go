package typeset

import "github.com/tkt-lang/tkt/engine/internal/core/formula"

// Mask has a bit for each type of a set. In a large table, types share bits.
type Mask struct{ low, high uint64 }

const (
	wordBits = 64
	maskBits = 2 * wordBits
)

// MaskOf has the bits of some types.
func MaskOf(types ...formula.ID) (m Mask) {
	for _, t := range types {
		bit := uint64(1) << (uint(t) % wordBits)
		if uint(t)%maskBits < wordBits {
			m.low |= bit
		} else {
			m.high |= bit
		}
	}
	return m
}

// Includes reports whether m has every bit of other.
func (m Mask) Includes(other Mask) bool { return other.low&^m.low|other.high&^m.high == 0 }

// Union has the bits of either.
func (m Mask) Union(other Mask) Mask { return Mask{m.low | other.low, m.high | other.high} }

// Intersection has the bits of both.
func (m Mask) Intersection(other Mask) Mask { return Mask{m.low & other.low, m.high & other.high} }
