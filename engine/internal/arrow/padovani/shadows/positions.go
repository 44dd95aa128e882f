package shadows

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"unique"
)

// lowBits is the number of positions that a machine word holds. Nearly all words are that short.
const lowBits = 64

// positions is a set of places in a word of any length. Equal sets are equal values.
type positions struct {
	low  uint64
	high unique.Handle[string] // the rest, as the bytes of a number; the zero handle if there is none
}

func (p positions) isShort() bool { return p.high == unique.Handle[string]{} }

func (p positions) number() *big.Int {
	n := new(big.Int)
	if !p.isShort() {
		n.SetBytes([]byte(p.high.Value()))
	}
	return n.Or(n.Lsh(n, lowBits), new(big.Int).SetUint64(p.low))
}

func fromNumber(n *big.Int) positions {
	p := positions{low: new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64()}
	if n.BitLen() > lowBits {
		p.high = unique.Make(string(new(big.Int).Rsh(n, lowBits).Bytes()))
	}
	return p
}

func combined(operation func(z, x, y *big.Int) *big.Int, p, q positions) positions {
	return fromNumber(operation(new(big.Int), p.number(), q.number()))
}

func single(at int) positions {
	if at < lowBits {
		return positions{low: 1 << at}
	}
	return fromNumber(new(big.Int).SetBit(new(big.Int), at, 1))
}

// before is the set of the first n positions.
func before(n int) positions {
	if n < lowBits {
		return positions{low: 1<<n - 1}
	}
	return combined((*big.Int).Sub, single(n), single(0))
}

func (p positions) with(q positions) positions {
	if p.high == q.high {
		return positions{p.low | q.low, p.high}
	}
	return combined((*big.Int).Or, p, q)
}

func (p positions) without(q positions) positions {
	if q.isShort() {
		return positions{p.low &^ q.low, p.high}
	}
	return combined((*big.Int).AndNot, p, q)
}

func (p positions) includes(q positions) bool {
	return q.low&^p.low == 0 && (q.isShort() || p.with(q) == p)
}

// last is the greatest position, or -1.
func (p positions) last() int {
	if p.isShort() {
		return bits.Len64(p.low) - 1
	}
	return p.number().BitLen() - 1
}

// first is the least position of a set that is not empty.
func (p positions) first() int {
	if p.low != 0 {
		return bits.TrailingZeros64(p.low)
	}
	return int(p.number().TrailingZeroBits())
}

func (p positions) count() (n int) {
	for ; !p.isShort(); n++ {
		p = p.without(single(p.last()))
	}
	return n + bits.OnesCount64(p.low)
}

// compare orders sets so that none comes after one that includes it.
func (p positions) compare(q positions) int {
	if p.high == q.high {
		return cmp.Compare(p.low, q.low)
	}
	return p.number().Cmp(q.number())
}

// nextWithin counts through the subsets of all, of which p must be a proper one.
func (p positions) nextWithin(all positions) positions {
	carry := all.without(p).first()
	return p.without(before(carry)).with(single(carry))
}

// pick lists the members of all at the given positions.
func pick[T any](out, all []T, set positions) []T {
	for set != (positions{}) {
		at := set.first()
		out = append(out, all[at])
		set = set.without(single(at))
	}
	return out
}
