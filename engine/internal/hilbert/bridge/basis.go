package bridge

import (
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/natural"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// The laws of negation that are watched for, beside the built-in axioms.
var (
	withNegation = logic.Classical().
			With("transposition", formula.MustParse("(~p -> ~q) -> q -> p")).
			With("denial", formula.MustParse("~p -> p -> q")).
			With("contraposition", formula.MustParse("(p -> ~q) -> q -> ~p")).
			With("Clavius", formula.MustParse("(~p -> p) -> p")).
			With("Scotus", formula.MustParse("p -> ~p -> q"))

	transposition  = withNegation.Added()[0]
	denial         = withNegation.Added()[1]
	contraposition = withNegation.Added()[2]
)

// definitions has D-proofs of some laws from others. 1 to 9 are the classical constants, and a to e the laws of negation.
var definitions = map[string][]string{
	"B":              {"DD8D787", "D62"},
	"B'":             {"D61"},
	"I":              {"D47", "DD877"},
	"W":              {"DD88D87", "DD229"},
	"E":              {"DD633"},
	"C":              {"DD8D7DD8DD8D787D778", "DD22D2DD27DD224"},
	"S":              {"DD26D6DD22DD624"},
	"P":              {"DD1dD2b", "DD2D2DD2DD22D2DD2DD2eD2DedddDD2D2DD2DDD22D2DD2DD2eDD22D2e2D2dD2ed"},
	"transposition":  {"DD2DD22DD2DD22D2DD2DD2eD2DedddD2e"},
	"denial":         {"DD8D7a7", "D6e"},
	"contraposition": {"DD8DD8D7D8D7aDD8D787D7DD8DD8D7aDD8D7a77"},
	"Clavius":        {"DD8DD8D7aD8DD8D7a77"},
	"Scotus":         {"D6b"},
}

// Laws lists the axioms that it would help to have derived, in a logic whose axioms have some connectives.
func Laws(uses formula.Connectives) []*logic.Axiom {
	isIdle := func(a *logic.Axiom) bool {
		return a.IsRule() || a.Scheme().Uses()&^(uses|formula.Implication.Set()) != 0
	}
	return slices.DeleteFunc(withNegation.Axioms(), isIdle)
}

// Basis has a proof of each of the [Laws] that has been derived.
type Basis map[*logic.Axiom]*kernel.Term

// Offer takes a proof of a law, which may be nil, and defines what it can with it.
func (b Basis) Offer(law *logic.Axiom, proof *kernel.Term) {
	if proof == nil || b[law] != nil && b[law].Size() <= proof.Size() {
		return
	}
	b[law] = proof
	for _, other := range withNegation.Axioms() {
		for _, definition := range parsedDefinitions()[other] {
			b.Offer(other, b.substitute(definition, map[*kernel.Term]*kernel.Term{}))
		}
	}
}

// ForNatural returns the laws that the package natural wants, or nil until K and S have proofs.
func (b Basis) ForNatural() *natural.Laws {
	if b[logic.K()] == nil || b[logic.S()] == nil {
		return nil
	}
	return &natural.Laws{
		K: b[logic.K()], S: b[logic.S()], I: b[logic.I()], B: b[logic.B()], C: b[logic.C()], W: b[logic.W()],
		Transposition: b[transposition], Denial: b[denial], Contraposition: b[contraposition],
	}
}

var parsedDefinitions = sync.OnceValue(func() map[*logic.Axiom][]*kernel.Term {
	all := map[*logic.Axiom][]*kernel.Term{}
	for _, law := range withNegation.Axioms() {
		for _, text := range definitions[law.Name()] {
			term, _ := combinator.ReadD(withNegation, text) // a test reads each
			all[law] = append(all[law], term)
		}
	}
	return all
})

// substitute puts its proof for each law in a term. It returns nil if one has none.
func (b Basis) substitute(t *kernel.Term, done map[*kernel.Term]*kernel.Term) *kernel.Term {
	if t.IsLeaf() {
		laws := withNegation.Axioms()
		return b[laws[slices.IndexFunc(laws, func(a *logic.Axiom) bool { return a.Name() == t.Name() })]]
	}
	if _, isDone := done[t]; !isDone {
		done[t] = nil
		if fn, arg := b.substitute(t.Fn(), done), b.substitute(t.Arg(), done); fn != nil && arg != nil {
			done[t] = kernel.Apply(fn, arg)
		}
	}
	return done[t]
}
