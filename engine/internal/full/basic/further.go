package basic

import (
	"iter"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// This file uses the axioms and rules that a logic has beyond B or DW. One side of each use must close without any.

// instance is a conjunct of what follows from an axiom or a rule, with formulas put for its atoms, once some premises are detached.
type instance struct {
	id
	axiom      *logic.Axiom
	premises   []id
	conclusion id
}

// normalParts lists the normal forms of the root's subformulas.
func (s *search) normalParts() (all []id) {
	for part := range s.Root + 1 {
		if normal := s.Normal(part); !slices.Contains(all, normal) {
			all = append(all, normal)
		}
	}
	return all
}

// instancesNear yields none in the plain search.
func (s *search) instancesNear(formulas ...id) iter.Seq[instance] {
	return func(yield func(instance) bool) {
		if s.isPlain() {
			return
		}
		for _, axiom := range s.Further {
			var wholes []id
			for _, near := range formulas {
				wholes = append(wholes, s.InstancesNear(axiom, near, s.fillers)...)
			}
			slices.Sort(wholes)
			for _, whole := range slices.Compact(wholes) {
				for _, one := range s.readings(axiom, whole) {
					if !yield(one) {
						return
					}
				}
			}
		}
	}
}

// readings has an axiom with each number of its antecedents as premises.
func (s *search) readings(axiom *logic.Axiom, whole id) (all []instance) {
	var premises []id
	for rest := whole; rest != formula.None; rest = s.Types[rest].To {
		if len(premises) >= axiom.Premises() {
			for _, conjunct := range s.Members(formula.Conjunction, s.Normal(rest)) {
				all = append(all, instance{id: conjunct, axiom: axiom, premises: premises, conclusion: rest})
			}
		}
		premises = append(premises, s.Types[rest].From)
	}
	return all
}

// proofOf returns nil if a premise has no proof.
func (s *search) proofOf(one instance) *kernel.Term {
	proof := kernel.Combinator(one.axiom)
	for _, premise := range one.premises {
		ofPremise := s.cheaper.theorem(premise)
		if ofPremise == nil {
			return nil
		}
		proof = kernel.Apply(proof, ofPremise)
	}
	return lattice.Apply(s.Proof(one.conclusion, one.id), proof)
}

// furtherTheorem proves a normal form that is no conjunction.
func (s *search) furtherTheorem(a id) *kernel.Term {
	if s.isPlain() {
		return nil
	}
	notA := s.Normal(s.Not(a))
	// A disjunction with a conjunction in it is proved clause by clause. The clauses are the cases of its negation, negated.
	if cases, split := s.cases(notA); s.Negates && split != nil {
		clauses := s.theorem(s.Not(cases))
		if clauses == nil {
			return nil
		}
		return lattice.Apply(s.Proof(s.Not(notA), a), kernel.Apply(combinator.Lemmas().MT, split, clauses))
	}
	for one := range s.instancesNear(a) {
		fromInstance := s.plain.entails(one.id, a)
		if fromInstance == nil {
			continue
		}
		if proof := s.proofOf(one); proof != nil {
			return lattice.Apply(fromInstance, proof)
		}
	}
	return nil
}

// furtherEntails proves a → b with an instance that is an implication: back from b, or on from a.
func (s *search) furtherEntails(a, b id) *kernel.Term {
	for one := range s.instancesNear(a, b) {
		if !s.Is(formula.Implication, one.id) {
			continue
		}
		if proof := s.backwardsBy(one, a, b); proof != nil {
			return proof
		}
		if proof := s.forwardsBy(one, a, b); proof != nil {
			return proof
		}
	}
	return nil
}

func (s *search) backwardsBy(one instance, a, b id) *kernel.Term {
	t := s.Types[one.id]
	fromConsequent := s.plain.entails(t.To, b)
	if fromConsequent == nil {
		return nil
	}
	toAntecedent := s.cheaper.entails(a, t.From)
	if toAntecedent == nil {
		return nil
	}
	return then(toAntecedent, s.proofOf(one), fromConsequent)
}

func (s *search) forwardsBy(one instance, a, b id) *kernel.Term {
	t := s.Types[one.id]
	toAntecedent := s.plain.entails(a, t.From)
	if toAntecedent == nil || s.plain.entails(a, t.To) != nil {
		return nil
	}
	toConsequent := then(toAntecedent, s.proofOf(one))
	if toConsequent == nil {
		return nil
	}
	return then(combinator.Both(combinator.I, toConsequent), s.cheaper.entails(s.And(a, t.To), b))
}
