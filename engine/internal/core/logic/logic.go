// Package logic says what a logic is: its axioms, and its discipline on hypotheses.
// Every instance of an axiom is a theorem. Each logic has modus ponens, a full one also has the rule of adjunction, and users may add rules.
package logic

import (
	"cmp"
	"slices"
)

// Order says what a function may be applied to if it rests on a later hypothesis than its argument.
type Order uint8

// The orders.
const (
	AnyOrder    Order = iota // anything
	StrictOrder              // an implication, or what follows from implications alone
	TicketOrder              // nothing
)

// Discipline says how a λ-term may use its variables. But for P, the terms that keep it have just the types that a built-in logic's axioms give.
type Discipline struct {
	Reuse   bool // a variable may be used more than once
	Discard bool // a variable may go unused
	Order   Order
}

// Logic is a set of axioms and rules. It is immutable, and only this package makes one.
type Logic struct {
	name, title, aliases string
	axioms               []*Axiom
	set                  Set
	discipline           Discipline
	extends              *Logic // if it is not built in
	additions
	fragment *Logic // of a built-in full logic: its implicational one
}

// Name is that of the logic, or of the one that it adds to.
func (l *Logic) Name() string { return l.name }

// Title is the logic as it stands in a sentence.
func (l *Logic) Title() string { return l.title }

// Aliases is the other names of a built-in logic, with spaces between them.
func (l *Logic) Aliases() string { return l.aliases }

// Axioms returns a new list of them, in the order in which a D-proof counts them.
func (l *Logic) Axioms() []*Axiom { return slices.Clone(l.axioms) }

// Added returns a new list of the axioms beyond those of the base.
func (l *Logic) Added() []*Axiom { return slices.Clone(l.added) }

// Set holds all its axioms.
func (l *Logic) Set() Set { return l.set }

// Discipline is that of its base.
func (l *Logic) Discipline() Discipline { return l.discipline }

// Has reports whether a is an axiom of l.
func (l *Logic) Has(a *Axiom) bool { return l.set.Includes(a.set) }

// Includes reports whether l has every axiom of other, and so every theorem.
func (l *Logic) Includes(other *Logic) bool { return l.set.Includes(other.set) }

// Base is the built-in logic, or [None], to which l adds axioms; or l itself.
func (l *Logic) Base() *Logic { return cmp.Or(l.extends, l) }

// IsBuiltIn reports whether l is one of [All], or the full logic of one.
func (l *Logic) IsBuiltIn() bool { return l.extends == nil && len(l.axioms) > 0 }
