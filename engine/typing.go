package engine

import (
	"context"
	"errors"

	"github.com/tkt-lang/tkt/engine/internal/arrow/prove/index"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// Fault is the kind of a [TypeError].
type Fault string

// The kinds of [TypeError].
const (
	TypeMismatch    Fault = "type-mismatch"
	UnboundVariable Fault = "unbound-variable"
	UnusedVariable  Fault = "unused-variable"
	OutOfOrder      Fault = "out-of-order"
	TooLarge        Fault = "limit"
	ReusedVariable  Fault = "reused-variable"
	ForeignConstant Fault = "foreign-combinator" // or a lemma that rests on one
	// UnequalHypotheses is of an adjunction whose parts do not rest on the same ones.
	UnequalHypotheses Fault = "unequal-hypotheses"

	// OpenPremise is of a rule that is applied to what rests on a hypothesis.
	OpenPremise Fault = "open-premise"
	// These occur only in a [Derivation].
	UnusedHypothesis Fault = "unused-hypothesis"
	ReusedHypothesis Fault = "reused-hypothesis"
	NotAnImplication Fault = "not-an-implication"
	OutOfScope       Fault = "out-of-scope"
	WrongStep        Fault = "wrong-step"
)

var faults = map[elab.ErrorKind]Fault{
	elab.Mismatch: TypeMismatch, elab.Unbound: UnboundVariable, elab.Unused: UnusedVariable, elab.OutOfOrder: OutOfOrder, elab.TooLarge: TooLarge,
	elab.Reused: ReusedVariable, elab.Foreign: ForeignConstant, elab.UnusedHypothesis: UnusedHypothesis, elab.ReusedHypothesis: ReusedHypothesis,
	elab.NotAnImplication: NotAnImplication, elab.OutOfScope: OutOfScope, elab.WrongStep: WrongStep,
	elab.Unequal: UnequalHypotheses, elab.Unapplied: TypeMismatch, elab.OpenPremise: OpenPremise,
}

// TypeError says which subterm keeps a term from being a proof.
type TypeError struct {
	Fault   Fault
	At      *Term
	Message string

	inner *elab.Error
}

func newTypeError(err *elab.Error) *TypeError {
	if err == nil {
		return nil
	}
	return &TypeError{Fault: faults[err.Kind], At: err.At.Owner.(*Term), Message: err.Message, inner: err}
}

func (e *TypeError) Error() string { return e.Message }

// Concerns lists the places of the steps of a [Derivation] that the message names as hypotheses.
func (e *TypeError) Concerns() []int {
	if e.inner == nil {
		return nil
	}
	return e.inner.Concerns
}

// Typing is what [Elaborate] learnt of a term. It is not safe for concurrent use.
type Typing struct {
	Err   *TypeError
	Proof *Proof // nil if the term has an error, a hole or an assumption
	inner *elab.Typing
}

// Elaborate types each subterm of t in T→, against goal unless that is nil.
func Elaborate(t *Term, goal *Formula) *Typing { return logics[logic.T()].Elaborate(t, goal) }

// Elaborate is [Elaborate] in this logic.
func (l *Logic) Elaborate(t *Term, goal *Formula) *Typing {
	return newTyping(elab.Check(l.inner(), t.inner(), goal.inner()))
}

func newTyping(y *elab.Typing) *Typing {
	return &Typing{Err: newTypeError(y.Err), Proof: (*Proof)(y.Proof), inner: y}
}

// TypeOf is the type that a subterm has in its place, or nil if it has none.
// If there is a goal, atoms whose names start with "?" are unknowns.
func (y *Typing) TypeOf(t *Term) *Formula { return (*Formula)(y.inner.TypeOf(t.inner())) }

// Infer returns t as a proof of its principal type.
func Infer(t *Term) (*Proof, error) { return Check(t, nil) }

// Check returns t as a proof of f in T→. An error about a subterm is a [*TypeError].
func Check(t *Term, f *Formula) (*Proof, error) { return logics[logic.T()].Check(t, f) }

// Check is [Check] in this logic. If f is nil, the proof is of t's principal type.
func (l *Logic) Check(t *Term, f *Formula) (*Proof, error) {
	switch y := l.Elaborate(t, f); {
	case y.Err != nil:
		return nil, y.Err
	case y.Proof == nil:
		return nil, errors.New("the term has a hole or an assumption")
	default:
		return y.Proof, nil
	}
}

// Filling is the answer of [Fill].
type Filling struct {
	Verdict Verdict
	Terms   []string // if provable: a term for each hole, from left to right
	Reason  string   // otherwise: a clause for a person
	Hole    int      // the hole that the reason is about
}

// guesses lists short proofs, for a hole whose type has unknowns.
func guesses(l *logic.Logic) (all []*kernel.Proof) {
	const largest = 5
	for _, axiom := range l.Added() {
		if proof, err := kernel.Infer(l, kernel.Combinator(axiom)); err == nil {
			all = append(all, proof)
		}
	}
	if l.Base() == logic.None() {
		return all
	}
	for _, constant := range combinator.All(l.Base())[len(l.Base().Fragment().Axioms()):] {
		if proof, err := kernel.Infer(l, constant); err == nil {
			all = append(all, proof)
		}
	}
	return append(all, index.Of(l.Base().Fragment()).ProofsUpTo(largest)...)
}

// Fill finds terms for the holes of t with which all of it checks, against goal unless that is nil.
// Holes whose types have unknowns are unprovable only if they are for every instance.
func Fill(ctx context.Context, t *Term, goal *Formula, options Options) *Filling {
	l := options.Logic.inner()
	y := elab.Check(l, t.inner(), goal.inner())
	if y.Err != nil {
		return &Filling{Verdict: Undecided, Reason: y.Err.Message}
	}
	solver := elab.Solver{Guesses: guesses(l), Matrices: decide.Matrices(ctx, l)}
	solver.Decide = func(f *formula.Formula, steps int64) (*kernel.Term, bool) {
		r := Decide(ctx, (*Formula)(f), options.within(steps))
		if r.Proof != nil && l.Includes(r.Logic.inner()) && !combinator.HasNumbered(r.Proof.inner().Term()) {
			return r.Proof.inner().Term(), false
		}
		return nil, r.Verdict == Unprovable
	}
	found := y.Fill(ctx, solver)
	switch {
	case found.Terms != nil:
		return &Filling{Verdict: Provable, Terms: found.Terms}
	case found.Impossible != "":
		return &Filling{Verdict: Unprovable, Reason: found.Impossible, Hole: found.At}
	case ctx.Err() != nil:
		return &Filling{Verdict: Undecided, Reason: "the time ran out"}
	default:
		return &Filling{Verdict: Undecided, Reason: "no term was found for the instances that were tried"}
	}
}
