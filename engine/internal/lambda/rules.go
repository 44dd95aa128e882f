package lambda

import (
	"math/big"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// Breach is a way to break the rules on hypotheses.
type Breach uint8

// The breaches.
const (
	Unused     Breach = iota // at the abstraction
	Reused                   // at the second use
	OutOfOrder               // at the application
)

// Fault is a place at which a term breaks the rules.
type Fault struct {
	Breach Breach
	At     *Term
	Binder *Term // of the variable; out of order, of the function's latest one
	Older  *Term // out of order, the binder of the argument's latest variable, or nil if it has none
}

// usage is the set of a term's free variables. It is unsure if the term has a hole that may add to it.
type usage struct {
	variables *big.Int
	unsure    bool
}

func (u usage) greatest() int { return u.variables.BitLen() - 1 }

type judge struct {
	rules   logic.Rules
	isAtom  func(*Term) bool
	binders map[int]*Term
	used    map[*Term]bool // by binder
	fault   *Fault
}

// Check returns the first place at which a closed term breaks the rules, or nil. With T→'s rules that is Definition 1.1.
// A hole uses whichever variables suit. isAtom tells whether a subterm's type is an atom; only StrictOrder asks.
func Check(rules logic.Rules, t *Term, isAtom func(*Term) bool) *Fault {
	j := judge{rules: rules, isAtom: isAtom, binders: map[int]*Term{}, used: map[*Term]bool{}}
	j.walk(t)
	return j.fault
}

func (j *judge) blame(fault Fault) {
	if j.fault == nil {
		j.fault = &fault
	}
}

func (j *judge) walk(t *Term) usage {
	switch t.Kind {
	case Variable:
		binder := j.binders[t.Var]
		if j.used[binder] && !j.rules.Reuse {
			j.blame(Fault{Breach: Reused, At: t, Binder: binder})
		}
		j.used[binder] = true
		return usage{variables: new(big.Int).SetBit(new(big.Int), t.Var, 1)}
	case Abstraction:
		j.binders[t.Var], j.used[t] = t, false
		body := j.walk(t.Body)
		if !j.used[t] && !body.unsure && !j.rules.Discard {
			j.blame(Fault{Breach: Unused, At: t, Binder: t})
		}
		body.variables.SetBit(body.variables, t.Var, 0)
		return body
	case Application:
		fn, arg := j.walk(t.Fn), j.walk(t.Arg)
		isOlder := !arg.unsure && arg.greatest() < fn.greatest()
		if isOlder && !j.mayBeOlder(t.Arg) {
			j.blame(Fault{Breach: OutOfOrder, At: t, Binder: j.binders[fn.greatest()], Older: j.binders[arg.greatest()]})
		}
		return usage{fn.variables.Or(fn.variables, arg.variables), fn.unsure || arg.unsure}
	default:
		return usage{new(big.Int), t.Kind == Hole}
	}
}

func (j *judge) mayBeOlder(arg *Term) bool {
	switch j.rules.Order {
	case logic.TicketOrder:
		return false
	case logic.StrictOrder:
		// An atom that is got by modus ponens can be got again in a subproof, if the minor premise can enter it.
		for arg.Kind == Application && j.isAtom(arg) {
			arg = arg.Arg
		}
		return !j.isAtom(arg)
	default:
		return true
	}
}
