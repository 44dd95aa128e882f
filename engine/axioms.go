package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/decide"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/detach"
)

// The limits on added axioms.
const (
	mostAxioms      = 100
	mostAxiomArrows = detach.MaxArrows
)

// Axiom is a scheme that was added to a logic: each of its instances is a theorem.
type Axiom struct {
	Name    string
	Formula *Formula
}

// With returns the logic with one more axiom, which is a constant under its name. The rules on hypotheses stay as they are.
// It fails if the name is taken or could not be read back, past 100 added axioms, and past 1,000 arrows.
func (l *Logic) With(name string, f *Formula) (*Logic, error) {
	switch {
	case name == "" || strings.ContainsAny(name, " ()"):
		return nil, fmt.Errorf("%.40q cannot be the name of an axiom", name)
	case slices.Contains(l.For(f).Constants(), name):
		return nil, fmt.Errorf("%s already has an axiom named %s", l.For(f).Title(), name)
	case len(l.inner().Added()) == mostAxioms:
		return nil, errors.New("the logic is past the limit of 100 added axioms")
	case f.Arrows() > mostAxiomArrows:
		return nil, errors.New("the axiom is past the limit of 1,000 arrows")
	}
	return newLogic(l.inner().With(name, f.inner())), nil
}

// Without returns the logic less the added axiom of that name.
func (l *Logic) Without(name string) *Logic {
	less := l.inner().Base()
	for _, axiom := range l.inner().Added() {
		if axiom.Name() != name {
			less = less.With(axiom.Name(), axiom.Scheme())
		}
	}
	return newLogic(less)
}

// Axioms lists those that were added.
func (l *Logic) Axioms() (all []Axiom) {
	for _, axiom := range l.inner().Added() {
		all = append(all, Axiom{axiom.Name(), (*Formula)(axiom.Scheme())})
	}
	return all
}

// Axioms names the added axioms that p rests on, through its lemmas too, in the logic's order.
func (p *Proof) Axioms() (names []string) {
	for _, axiom := range p.inner().Logic().Added() {
		if p.inner().Term().Axioms().Includes(axiom.Set()) {
			names = append(names, axiom.Name())
		}
	}
	return names
}

// Identity places a logic among the [Logics].
type Identity struct {
	// Exactly is the one that has just the same theorems, or nil if none was found to.
	Exactly *Logic
	// Within lists the weakest that were found to have all its theorems.
	Within []*Logic
	// Outside says that some axiom is not a classical tautology, so that none of them has.
	Outside bool
	// Constants has a result for each constant of the first of Within, but for a rule that the logic has. Once one is unprovable, the others may stay undecided.
	Constants []*Result
}

// Identify finds which of the [Logics] the options' logic is, or is inside. Its proofs are checked, but not shortened.
// Like [Decide] with added axioms, it need not end without a limit.
func Identify(ctx context.Context, options Options) *Identity {
	l := options.Logic.inner()
	found := decide.Identify(ctx, l, options.limits())
	id := &Identity{Outside: found.Outside}
	for _, outer := range found.Within {
		id.Within = append(id.Within, logics[outer])
	}
	for i, o := range found.Constants {
		id.Constants = append(id.Constants, newResult(l, (*Formula)(found.Within[0].Axioms()[i].Scheme()), o))
	}
	if len(id.Constants) > 0 && !slices.ContainsFunc(id.Constants, func(r *Result) bool { return r.Proof == nil }) {
		id.Exactly = id.Within[0]
	}
	return id
}
