package elab

import (
	"fmt"
	"math/big"
)

// usage is the set of the levels of a term's free variables. It is unsure if the term has a hole that may add to it.
type usage struct {
	levels *big.Int
	unsure bool
}

// order returns the first place at which the term is not hereditarily right-maximal.
// Each hole uses the binders that uses gives it; without uses, whichever suit.
func (y *Typing) order(uses map[*Term][]*Term) (fault *Error) {
	var binders []*Term
	var walk func(t *Term) usage
	walk = func(t *Term) usage {
		u := usage{levels: new(big.Int)}
		switch t.Kind {
		case Variable:
			u.levels.SetBit(u.levels, y.levels[t], 1)
		case Hole:
			u.unsure = uses == nil
			for _, binder := range uses[t] {
				u.levels.SetBit(u.levels, y.levels[binder], 1)
			}
		case Abstraction:
			binders = append(binders, t)
			u = walk(t.Body)
			binders = binders[:len(binders)-1]
			if fault == nil && !u.unsure && u.levels.Bit(len(binders)) == 0 {
				fault = &Error{Unused, t, fmt.Sprintf("`%s` is never used, and in T→ every hypothesis must be", t.Name)}
			}
			u.levels.SetBit(u.levels, len(binders), 0)
		case Application:
			fn, arg := walk(t.Fn), walk(t.Arg)
			if fault == nil && !arg.unsure && fn.levels.BitLen() > arg.levels.BitLen() {
				fault = outOfOrder(t, binders[fn.levels.BitLen()-1].Name, arg.levels.Sign() == 0)
			}
			u = usage{u.levels.Or(fn.levels, arg.levels), fn.unsure || arg.unsure}
		}
		return u
	}
	walk(y.root)
	return fault
}

func outOfOrder(t *Term, latest string, closed bool) *Error {
	argument := "uses only variables bound before"
	if closed {
		argument = "uses no variable, and so nothing as late as"
	}
	return &Error{OutOfOrder, t, fmt.Sprintf(
		"%s cannot be applied to %s, which %s `%s`: in T→ an argument must use a variable bound at least as late as any in its function",
		t.Fn.quoted(), t.Arg.quoted(), argument, latest)}
}
