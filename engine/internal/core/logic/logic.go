// Package logic says what a logic is: its axioms, and its rules on hypotheses.
// Modus ponens is the only rule of inference, and every instance of an axiom is a theorem.
package logic

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Axiom is a constant with its most general type.
type Axiom struct {
	Name   string
	Scheme *formula.Formula
	Set    Set // that holds it alone
}

// The axioms of the built-in logics.
var (
	B      = axiom(0, "B", "(p -> q) -> (r -> p) -> r -> q")
	BPrime = axiom(1, "B'", "(p -> q) -> (q -> r) -> p -> r")
	I      = axiom(2, "I", "p -> p")
	W      = axiom(3, "W", "(p -> p -> q) -> p -> q")
	E      = axiom(4, "E", "((p -> p) -> q) -> q")
	C      = axiom(5, "C", "(p -> q -> r) -> q -> p -> r")
	K      = axiom(6, "K", "p -> q -> p")
	S      = axiom(7, "S", "(p -> q -> r) -> (p -> q) -> p -> r")
	P      = axiom(8, "P", "((p -> q) -> p) -> p")
)

func axiom(number int, name, scheme string) *Axiom {
	return &Axiom{Name: name, Scheme: formula.MustParse(scheme), Set: Set{builtIn: 1 << number}}
}

// Order says what a function may be applied to if it rests on a later hypothesis than its argument.
type Order uint8

// The rules on order.
const (
	AnyOrder    Order = iota // anything
	StrictOrder              // an implication, or what follows from implications alone
	TicketOrder              // nothing
)

// Rules says how a λ-term may use its variables. The terms that keep them have just the types that the axioms give.
type Rules struct {
	Reuse   bool // a variable may be used more than once
	Discard bool // a variable may go unused
	Order   Order
}

// Logic is an implicational logic.
type Logic struct {
	Name    string
	Title   string // as it stands in a sentence
	Aliases string
	Axioms  []*Axiom // in the order of D-notation
	Set     Set
	Rules

	extends *Logic // if users have added axioms
}

// The built-in logics.
var (
	TW             = newLogic("TW", "TW→", "T-W P-W BB'I", Rules{Order: TicketOrder})
	T              = newLogic("T", "T→", "ticket ticketentailment BB'IW", Rules{Reuse: true, Order: TicketOrder}, W)
	Entailment     = newLogic("E", "E→", "entailment", Rules{Reuse: true, Order: StrictOrder}, W, E)
	R              = newLogic("R", "R→", "BCIW relevant relevance", Rules{Reuse: true}, W, E, C)
	BCI            = newLogic("BCI", "BCI", "RW R-W linear", Rules{}, E, C)
	BCK            = newLogic("BCK", "BCK", "affine", Rules{Discard: true}, E, C, K)
	Intuitionistic = newLogic("intuitionistic", "intuitionistic logic", "J H minimal", Rules{Reuse: true, Discard: true}, W, E, C, K, S)
	Classical      = newLogic("classical", "classical logic", "TV", Rules{Reuse: true, Discard: true}, W, E, C, K, S, P)
)

// All lists the built-in logics in the order in which they are shown.
var All = []*Logic{TW, T, Entailment, R, BCI, BCK, Intuitionistic, Classical}

// Ascending lists them so that none comes before one that it includes.
var Ascending = []*Logic{TW, T, Entailment, BCI, R, BCK, Intuitionistic, Classical}

func newLogic(name, title, aliases string, rules Rules, more ...*Axiom) *Logic {
	l := &Logic{Name: name, Title: title, Aliases: aliases, Axioms: append([]*Axiom{B, BPrime, I}, more...), Rules: rules}
	for _, a := range l.Axioms {
		l.Set = l.Set.Union(a.Set)
	}
	return l
}

// Has reports whether a is an axiom of l.
func (l *Logic) Has(a *Axiom) bool { return l.Set.Includes(a.Set) }

// Includes reports whether l has every axiom of other, and so every theorem.
func (l *Logic) Includes(other *Logic) bool { return l.Set.Includes(other.Set) }

// Including returns a new list of the built-in logics that include l, in ascending order.
func Including(l *Logic) []*Logic {
	return slices.DeleteFunc(slices.Clone(Ascending), func(other *Logic) bool { return !other.Includes(l) })
}
