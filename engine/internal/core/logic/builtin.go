package logic

import "slices"

var (
	none = &Logic{name: "none", title: "logic none"}

	tw             = newLogic("TW", "TW→", "T-W P-W BB'I", Discipline{Order: TicketOrder})
	ticket         = newLogic("T", "T→", "ticket ticketentailment BB'IW", Discipline{Reuse: true, Order: TicketOrder}, contraction)
	entailment     = newLogic("E", "E→", "entailment", Discipline{Reuse: true, Order: StrictOrder}, contraction, assertion)
	relevant       = newLogic("R", "R→", "BCIW relevant relevance", Discipline{Reuse: true}, contraction, assertion, permutation)
	linear         = newLogic("BCI", "BCI", "RW R-W linear", Discipline{}, assertion, permutation)
	affine         = newLogic("BCK", "BCK", "affine", Discipline{Discard: true}, assertion, permutation, weakening)
	intuitionistic = newLogic("intuitionistic", "intuitionistic logic", "J H minimal", Discipline{Reuse: true, Discard: true},
		contraction, assertion, permutation, weakening, distribution)
	classical = newLogic("classical", "classical logic", "TV", Discipline{Reuse: true, Discard: true},
		contraction, assertion, permutation, weakening, distribution, peirce)
)

// newLogic has B, B' and I, and some more axioms.
func newLogic(name, title, aliases string, discipline Discipline, more ...*Axiom) *Logic {
	l := &Logic{name: name, title: title, aliases: aliases, axioms: append([]*Axiom{prefixing, suffixing, identity}, more...), discipline: discipline}
	for _, a := range l.axioms {
		l.set = l.set.Union(a.set)
	}
	return l
}

// All lists the built-in logics in the order in which they are shown.
func All() []*Logic {
	return []*Logic{tw, ticket, entailment, relevant, linear, affine, intuitionistic, classical}
}

// Ascending lists them so that none comes before one that it includes.
func Ascending() []*Logic {
	return slices.SortedStableFunc(slices.Values(All()), func(a, b *Logic) int { return len(a.axioms) - len(b.axioms) })
}

// Including lists the built-in logics that include l, in ascending order. They are full if l is.
func Including(l *Logic) []*Logic {
	all := Ascending()
	if l.IsFull() {
		for i := range all {
			all[i] = all[i].Full()
		}
	}
	return slices.DeleteFunc(all, func(other *Logic) bool { return !other.Includes(l) })
}

// These are functions, since another package could assign to a variable.

// None has no axioms. So it has no way to discharge a hypothesis either, whatever its discipline says.
func None() *Logic { return none }

// TW is T→ without contraction.
func TW() *Logic { return tw }

// T is Ticket Entailment.
func T() *Logic { return ticket }

// Entailment is E→.
func Entailment() *Logic { return entailment }

// R is relevant implication.
func R() *Logic { return relevant }

// BCI is linear implication.
func BCI() *Logic { return linear }

// BCK is affine implication.
func BCK() *Logic { return affine }

// Intuitionistic has every built-in axiom but Peirce's law.
func Intuitionistic() *Logic { return intuitionistic }

// Classical has every built-in axiom.
func Classical() *Logic { return classical }
