package bridge

import (
	"cmp"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// StandIns has terms of a logic that do the work of built-in axioms, whatever the logic calls them.
type StandIns struct {
	logic *logic.Logic
	whole map[*kernel.Term]*kernel.Term
	// asRules has those that need one more premise, as `p -> q / (r -> p) -> r -> q` does beside B.
	asRules map[*kernel.Term]*kernel.Term
}

// Find takes an axiom or rule of which a built-in one is an instance, or else what derived gives for that, which may be nil.
func Find(l *logic.Logic, derived func(*logic.Axiom) *kernel.Term) StandIns {
	s := StandIns{logic: l, whole: map[*kernel.Term]*kernel.Term{}, asRules: map[*kernel.Term]*kernel.Term{}}
	for _, builtIn := range logic.Classical().Full().Axioms() {
		leaf := kernel.Combinator(builtIn)
		if l.Has(builtIn) {
			s.whole[leaf] = leaf
			continue
		}
		if l.IsBuiltIn() {
			continue
		}
		s.whole[leaf] = Covering(l.Added(), builtIn.Scheme(), builtIn.Premises())
		if s.whole[leaf] == nil && derived != nil {
			s.whole[leaf] = derived(builtIn)
		}
		s.asRules[leaf] = Covering(l.Added(), builtIn.Scheme(), builtIn.Premises()+1)
	}
	return s
}

// Covering returns the first of the axioms of which a scheme is an instance, and which takes at most so many premises; or nil.
func Covering(axioms []*logic.Axiom, scheme *formula.Formula, premises int) *kernel.Term {
	table := formula.NewTable(scheme)
	for _, a := range axioms {
		if a.Premises() <= premises && table.Match(a.Scheme(), table.Root, map[string]formula.ID{}) {
			return kernel.Combinator(a)
		}
	}
	return nil
}

// Has reports whether a built-in axiom has a stand-in.
func (s StandIns) Has(leaf *kernel.Term) bool { return s.whole[leaf] != nil }

func (s StandIns) hasAll(leaves ...*kernel.Term) bool {
	return !slices.ContainsFunc(leaves, func(leaf *kernel.Term) bool { return !s.Has(leaf) })
}

func (s StandIns) hasRule(leaf *kernel.Term) bool { return s.Has(leaf) || s.asRules[leaf] != nil }

// AllowReplacement reports whether implication is reflexive and transitive, and formulas that imply one another can be put for one another under some connectives.
func (s StandIns) AllowReplacement(under formula.Connectives) bool {
	allows := map[formula.Connective]bool{
		formula.Negation:    s.hasRule(combinator.Contra),
		formula.Conjunction: s.hasAll(combinator.Fst, combinator.Snd, combinator.Fork, combinator.Adj),
		formula.Disjunction: s.hasAll(combinator.Inl, combinator.Inr, combinator.Cases, combinator.Adj),
		formula.Necessity:   false,
		formula.Fusion:      false,
	}
	for c, isAllowed := range allows {
		if under&c.Set() != 0 && !isAllowed {
			return false
		}
	}
	return s.Has(combinator.I) && s.hasRule(combinator.B) && s.hasRule(combinator.BPrime)
}

// GiveBasicLogic reports whether the logic has all of B, the weakest one with Routley–Meyer frames.
func (s StandIns) GiveBasicLogic() bool {
	return s.AllowReplacement(formula.Negation.Set()|formula.Conjunction.Set()|formula.Disjunction.Set()) && s.hasAll(combinator.Dist, combinator.DN)
}

// Host returns the strongest full logic whose axioms all have stand-ins, with the logic's other axioms added; or nil.
func (s StandIns) Host() *logic.Logic {
	if s.logic.IsFull() {
		return s.logic
	}
	for _, l := range slices.Backward(logic.Including(logic.TW().Full())) {
		if !s.hasAll(combinator.All(l)...) {
			continue
		}
		builtIn := l.Axioms()
		for _, a := range s.logic.Added() {
			if Covering(builtIn, a.Scheme(), a.Premises()) == nil {
				premises, conclusion := a.Parts()
				l = l.WithRule(a.Name(), premises, conclusion)
			}
		}
		return l
	}
	return nil
}

// Translate puts stand-ins for the built-in axioms that the logic lacks. Where there is none, the kernel will refuse the result.
func (s StandIns) Translate(t *kernel.Term) *kernel.Term {
	if s.logic.Set().Includes(t.Axioms()) {
		return t
	}
	done := map[*kernel.Term]*kernel.Term{}
	var translate func(t *kernel.Term) *kernel.Term
	translate = func(t *kernel.Term) *kernel.Term {
		switch {
		case done[t] != nil:
		case t.IsLeaf():
			done[t] = cmp.Or(s.whole[t], s.asRules[t], t)
		case !t.Fn().IsLeaf() && t.Fn().Fn().Fn() == combinator.B:
			// What B composes may be rules, which must meet their premises.
			done[t] = translate(kernel.Apply(t.Fn().Fn().Arg(), kernel.Apply(t.Fn().Arg(), t.Arg())))
		default:
			done[t] = kernel.Apply(translate(t.Fn()), translate(t.Arg()))
		}
		return done[t]
	}
	return translate(combinator.Plain(t))
}
