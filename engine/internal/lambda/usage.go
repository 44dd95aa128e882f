package lambda

import "math/big"

// Usage is the set of a term's free variables: those that it surely has, and those that a hole may add.
type Usage struct{ Sure, Maybe big.Int }

// Using is the usage of one variable.
func Using(x int) *Usage {
	u := new(Usage)
	u.Sure.SetBit(&u.Sure, x, 1)
	return u
}

// Unsure is the usage of a hole that may use any of the first n variables.
func Unsure(n int) *Usage {
	u := new(Usage)
	one := big.NewInt(1)
	u.Maybe.Sub(new(big.Int).Lsh(one, uint(n)), one)
	return u
}

// Add adds the variables of other to u, and returns u.
func (u *Usage) Add(other *Usage) *Usage {
	u.Sure.Or(&u.Sure, &other.Sure)
	u.Maybe.Or(&u.Maybe, &other.Maybe)
	return u
}

// Remove takes a variable out of u.
func (u *Usage) Remove(x int) {
	u.Sure.SetBit(&u.Sure, x, 0)
	u.Maybe.SetBit(&u.Maybe, x, 0)
}

// Has reports whether x is surely used.
func (u *Usage) Has(x int) bool { return u.Sure.Bit(x) == 1 }

// MayHave reports whether x is used, or may yet be.
func (u *Usage) MayHave(x int) bool { return u.Has(x) || u.Maybe.Bit(x) == 1 }

// IsSure reports whether no hole can add to u.
func (u *Usage) IsSure() bool { return u.Maybe.Sign() == 0 }

// Greatest is the latest variable that is surely used, or Closed.
func (u *Usage) Greatest() int { return u.Sure.BitLen() - 1 }

// Variables lists those that are surely used, in increasing order.
func (u *Usage) Variables() (all []int) {
	for x := range u.Sure.BitLen() {
		if u.Has(x) {
			all = append(all, x)
		}
	}
	return all
}
