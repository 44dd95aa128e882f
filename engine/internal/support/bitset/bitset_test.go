package bitset_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tkt-lang/tkt/engine/internal/support/bitset"
)

func TestSetsAgreeWithBigNumbers(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	random := func() (s bitset.Set, n *big.Int) {
		n = new(big.Int)
		for range r.IntN(4) {
			member := 62 + r.IntN(4) + 64*r.IntN(2)
			s = slices.Grow(s, 3) // so that the union overwrites it
			s = bitset.Union(s, s, bitset.Single(member))
			n.SetBit(n, member, 1)
		}
		return s, n
	}
	for range 2000 {
		a, x := random()
		b, y := random()
		rest, bound := new(big.Int).AndNot(x, y), r.IntN(140)
		below := new(big.Int).Mod(x, new(big.Int).Lsh(big.NewInt(1), uint(bound)))
		differ := new(big.Int).Xor(x, y)
		startsEarlier := differ.Sign() != 0 && x.Bit(int(differ.TrailingZeroBits())) == 1
		if a.Without(b).Greatest() != rest.BitLen()-1 || b.Includes(a) != (rest.Sign() == 0) || a.Below(bound).Greatest() != below.BitLen()-1 || a.StartsEarlier(b) != startsEarlier {
			t.Fatalf("%b and %b, below %d", x, y, bound)
		}
	}
}
