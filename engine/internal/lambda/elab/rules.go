package elab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Lowering turns the terms of a typing into those of package lambda.
type Lowering struct {
	*Typing
	// FirstLevel counts the variables that are bound outside the term.
	FirstLevel int
	// Leaf lowers a hole, a constant or an assumption, which stands under these abstractions.
	Leaf func(t *Term, binders []*Term) *lambda.Term
	// Written is filled with the way back.
	Written map[*lambda.Term]*Term
}

// Lower lowers a term that stands under these abstractions.
func (l Lowering) Lower(t *Term, binders []*Term) (lowered *lambda.Term) {
	switch t.Kind {
	case Variable:
		lowered = lambda.Var(l.FirstLevel + l.levels[t])
	case Abstraction:
		lowered = lambda.Lam(l.FirstLevel+l.levels[t], l.Lower(t.Body, append(binders, t)))
	case Application:
		lowered = lambda.App(l.Lower(t.Fn, binders), l.Lower(t.Arg, binders))
	default:
		lowered = l.Leaf(t, binders)
	}
	l.Written[lowered] = t
	return lowered
}

// lower makes each hole a closed term applied to the variables that uses gives it; without uses, a hole.
func (y *Typing) lower(uses map[*Term][]*Term) (*lambda.Term, Lowering) {
	l := Lowering{Typing: y, Written: map[*lambda.Term]*Term{}}
	l.Leaf = func(t *Term, _ []*Term) *lambda.Term {
		if t.Kind == Hole && uses == nil {
			return &lambda.Term{Kind: lambda.Hole}
		}
		applied := lambda.Const(t.Const)
		for _, binder := range uses[t] {
			variable := lambda.Var(y.levels[binder])
			l.Written[variable] = binder
			applied = lambda.App(applied, variable)
		}
		return applied
	}
	return l.Lower(y.root, nil), l
}

// isAtom takes a type that is still unknown for an atom, unless a goal leaves it free to be an implication.
func (l Lowering) isAtom(t *lambda.Term) bool {
	written := l.Written[t]
	n := l.types[written]
	switch {
	case written == nil || t.Kind == lambda.Hole || t.Kind == lambda.Constant:
		return false
	case t.Kind == lambda.Variable && written.Kind == Abstraction:
		n = l.bound[written] // handed to a hole
	}
	return !l.isNecessitive(n)
}

// OnlyFromTheorems is why a rule cannot be applied under a hypothesis.
const OnlyFromTheorems = "a rule leads from theorems to a theorem, so its premises may rest on no hypothesis"

// breach returns the first place at which the term breaks the logic's rules.
func (y *Typing) breach(rules logic.Discipline, uses map[*Term][]*Term) *Error {
	lowered, l := y.lower(uses)
	fault := lambda.Check(rules, lowered, l.isAtom)
	if fault == nil {
		return nil
	}
	at := cmp.Or(l.Written[fault.At], y.root)
	name := l.Written[fault.Binder].Name
	switch {
	case fault.Breach == lambda.Unused:
		return &Error{Kind: Unused, At: at, Message: fmt.Sprintf("`%s` is never used, and in %s every hypothesis must be", name, y.logic.Title())}
	case fault.Breach == lambda.Reused:
		return &Error{Kind: Reused, At: at, Message: fmt.Sprintf("`%s` is used a second time, and in %s no hypothesis may be", name, y.logic.Title())}
	case fault.Breach == lambda.Unequal:
		return &Error{Kind: Unequal, At: at, Message: fmt.Sprintf("only one part of this adjunction uses `%s`, and in %s both must use the same hypotheses", name, y.logic.Title())}
	case fault.Breach == lambda.OpenPremise:
		return &Error{Kind: OpenPremise, At: at, Message: fmt.Sprintf("this premise uses `%s`, and %s", name, OnlyFromTheorems)}
	case at.Kind != Application:
		return &Error{Kind: OutOfOrder, At: at, Message: "the variables of a hole are out of order"}
	}
	argument := "uses only variables bound before"
	if fault.Older == nil {
		argument = "uses no variable, and so nothing as late as"
	}
	rule := "an argument must use a variable bound at least as late as any in its function"
	if rules.Order == logic.StrictOrder {
		rule = "such an argument must be an implication, or follow from implications alone"
	}
	return &Error{Kind: OutOfOrder, At: at, Message: fmt.Sprintf("%s cannot be applied to %s, which %s `%s`: in %s %s", at.Fn.Quoted(), at.Arg.Quoted(), argument, name, y.logic.Title(), rule)}
}

// foreign is the error for a constant that rests on an axiom which the logic lacks.
func foreign(l *logic.Logic, t *Term) *Error {
	if t.Kind == Abstraction {
		return NoHypotheses(l, t)
	}
	if added := t.Axioms.AddedNames(); added != nil {
		return &Error{Kind: Foreign, At: t, Message: fmt.Sprintf(
			"%s was proved from axioms that are not all in force here; of those that were added, it rests on %s", t.Quoted(), strings.Join(added, ", "))}
	}
	if !l.IsFull() && l.Base() != logic.None() && l.Full().Set().Includes(t.Axioms) {
		return &Error{Kind: Foreign, At: t, Message: fmt.Sprintf(
			"%s rests on the axioms for other connectives, and a claim with the arrow alone is judged in %s. Under `logic %s` it may use them", t.Quoted(), l.Title(), l.Full().Name())}
	}
	axioms := logic.Classical().Full().Axioms()
	axiom := axioms[slices.IndexFunc(axioms, func(a *logic.Axiom) bool { return t.Axioms.Includes(a.Set()) && !l.Has(a) })]
	var having []string
	for _, other := range logic.All() {
		if other.Full().Set().Includes(t.Axioms) {
			having = append(having, other.Name())
		}
	}
	available := strings.Join(having, ", ")
	if t.Const.Lemma() != nil {
		return &Error{Kind: Foreign, At: t, Message: fmt.Sprintf("%s rests on %s, which %s does not have. It can be used in: %s", t.Quoted(), axiom.Name(), l.Title(), available)}
	}
	return &Error{Kind: Foreign, At: t, Message: fmt.Sprintf("%s does not have %s%s. These logics have it: %s", l.Title(), axiom.Name(), lack(l, axiom), available)}
}

// NoHypotheses is the error for a term that has a hypothesis, in a logic that is built on none.
func NoHypotheses(l *logic.Logic, t *Term) *Error {
	cause := "under `logic none` the only rule is modus ponens"
	if slices.ContainsFunc(l.Added(), (*logic.Axiom).IsRule) {
		cause = "no rule of " + l.Title() + " discharges a hypothesis"
	}
	return &Error{Kind: Foreign, At: t, Message: cause + ", so a proof has no hypotheses: to have them, add the axioms to a logic such as TW"}
}

// lack says why a logic does without an axiom.
func lack(l *logic.Logic, axiom *logic.Axiom) string {
	if !l.IsBuiltIn() {
		return " as an axiom"
	}
	if axiom == logic.S() && l.Discipline().Reuse {
		return " as a primitive: define it from B, B' and W first"
	}
	cause := map[*logic.Axiom]string{
		logic.W(): "it uses a hypothesis twice", logic.S(): "it uses a hypothesis twice", logic.K(): "the hypothesis `q` goes unused",
		logic.C(): "it takes hypotheses out of order", logic.E(): "it applies a hypothesis to a theorem", logic.P(): "only truth tables bear it out",
		logic.Named("reductio"): "it uses a hypothesis twice", logic.Named("efq"): "nothing ties `q` to the contradiction",
		logic.Named("dn"): "only truth tables bear it out", logic.Named("nec"): "it applies a hypothesis to a theorem",
	}[axiom]
	if cause == "" || axiom == logic.Named("nec") && l.Has(logic.C()) {
		return " as an axiom"
	}
	return fmt.Sprintf(": its type %s is unprovable, since %s", axiom.Scheme().Quoted(), cause)
}
