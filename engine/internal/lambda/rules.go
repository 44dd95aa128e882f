package lambda

import (
	"math/big"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// Breach is a way to break the rules on hypotheses.
type Breach uint8

// The breaches.
const (
	Unused      Breach = iota // at the abstraction
	Reused                    // at the second use
	OutOfOrder                // at the application
	Unequal                   // at an adjunction, one of whose parts lacks the variable
	OpenPremise               // at the application of a user's rule to what rests on the variable
)

// Violation is a place at which a term breaks the rules.
type Violation struct {
	Breach Breach
	At     *Term
	// Var is the variable concerned. Out of order, it is the function's latest, and OlderVar is the argument's, or Closed.
	Var, OlderVar int
	Binder, Older *Term // of those two, if the term binds them
}

// Judge holds terms to a logic's rules on hypotheses. With T→'s rules that is Definition 1.1.
type Judge struct {
	Discipline logic.Discipline
	// IsAtom tells whether a subterm's type is an atom, or anything else that is not necessitive; only StrictOrder asks.
	// A cited step or a hole counts as one only if it does not follow from implications alone.
	IsAtom func(*Term) bool
	// Rests gives the usage of a cited step or a hole. If it is nil, a hole uses whichever variables suit.
	Rests func(*Term) *Usage
}

type judge struct {
	Judge
	binders map[int]*Term
	scope   int     // one more than the variable of the nearest binder
	used    big.Int // so far
	fault   *Violation
}

// Check returns the first place at which a closed term breaks the rules, or nil.
func Check(rules logic.Discipline, t *Term, isAtom func(*Term) bool) *Violation {
	_, fault := Judge{Discipline: rules, IsAtom: isAtom}.Check(t)
	return fault
}

// Check returns the usage of a term, and the first place at which it breaks the rules however its holes are filled, or nil.
func (rules Judge) Check(t *Term) (*Usage, *Violation) {
	j := judge{Judge: rules, binders: map[int]*Term{}}
	usage := j.walk(t)
	return usage, j.fault
}

func (j *judge) blame(breach Breach, at *Term, x, older int) {
	if j.fault == nil {
		j.fault = &Violation{Breach: breach, At: at, Var: x, OlderVar: older, Binder: j.binders[x], Older: j.binders[older]}
	}
}

// walk returns a usage that the caller may change.
func (j *judge) walk(t *Term) *Usage {
	switch {
	case t.Kind == Variable:
		return j.leaf(t, Using(t.Var))
	case t.Kind == Abstraction:
		return j.abstraction(t)
	case t.Kind == Application:
		return j.application(t)
	case t.Kind == Constant:
		return new(Usage)
	case j.Rests == nil:
		return Unsure(j.scope)
	default:
		return j.leaf(t, new(Usage).Add(j.Rests(t)))
	}
}

func (j *judge) leaf(t *Term, usage *Usage) *Usage {
	if j.Discipline.Reuse {
		return usage
	}
	if again := new(big.Int).And(&j.used, &usage.Sure); again.Sign() != 0 {
		j.blame(Reused, t, again.BitLen()-1, Closed)
	}
	j.used.Or(&j.used, &usage.Sure)
	return usage
}

func (j *judge) abstraction(t *Term) *Usage {
	outer := j.scope
	j.binders[t.Var] = t
	j.scope = t.Var + 1
	j.used.SetBit(&j.used, t.Var, 0)
	body := j.walk(t.Body)
	j.scope = outer
	if !body.MayHave(t.Var) && !j.Discipline.Discard {
		j.blame(Unused, t, t.Var, Closed)
	}
	body.Remove(t.Var)
	return body
}

// adjunction wants both parts to rest on the same variables, unless those may be discarded. To use one in both is to use it once.
func (j *judge) adjunction(t, left, right *Term) *Usage {
	before := new(big.Int).Set(&j.used)
	a := j.walk(left)
	usedLeft := new(big.Int).Set(&j.used)
	j.used.Set(before)
	b := j.walk(right)
	j.used.Or(&j.used, usedLeft)
	if j.Discipline.Discard {
		return a.Add(b)
	}
	both := new(Usage).Add(a).Add(b)
	for x := range max(both.Sure.BitLen(), both.Maybe.BitLen()) {
		if a.MayHave(x) && b.MayHave(x) {
			continue
		}
		both.Maybe.SetBit(&both.Maybe, x, 0)
		if both.Has(x) {
			j.blame(Unequal, t, x, Closed)
		}
	}
	return both
}

func (j *judge) application(t *Term) *Usage {
	if left, right := t.Adjoined(); left != nil {
		return j.adjunction(t, left, right)
	}
	fn, arg := j.walk(t.Fn), j.walk(t.Arg)
	if t.Fn.lacksPremise() {
		if arg.Greatest() != Closed {
			j.blame(OpenPremise, t, arg.Greatest(), Closed)
		}
		return fn.Add(&Usage{Sure: arg.Sure})
	}
	latestPossible := max(arg.Greatest(), arg.Maybe.BitLen()-1)
	if latestPossible < fn.Greatest() && !j.mayBeOlder(t.Arg) {
		j.blame(OutOfOrder, t, fn.Greatest(), latestPossible)
	}
	return fn.Add(arg)
}

func (j *judge) mayBeOlder(arg *Term) bool {
	switch j.Discipline.Order {
	case logic.TicketOrder:
		return false
	case logic.StrictOrder:
		return FollowsFromImplications(arg, j.IsAtom)
	default:
		return true
	}
}

// FollowsFromImplications reports whether a term is an implication, or an atom that can be got again in a later subproof:
// by modus ponens, with a minor premise that can enter it, or by adjunction of two that can.
func FollowsFromImplications(t *Term, isAtom func(*Term) bool) bool {
	for ; t.Kind == Application && isAtom(t); t = t.Arg {
		if left, _ := t.Adjoined(); left != nil && !FollowsFromImplications(left, isAtom) {
			return false
		}
	}
	return !isAtom(t)
}
