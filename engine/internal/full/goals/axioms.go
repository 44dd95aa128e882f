package goals

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// byAxiom uses an instance of one of users' axioms, at a charge: back from what is wanted, or on from a place.
func (s *search) byAxiom(g goal, charges int) step {
	for _, axiom := range s.Logic.Added() {
		if charges == 0 {
			s.isCut = true
			return nil
		}
		if axiom.IsRule() {
			if found := s.byRule(axiom, g, charges-1); found != nil {
				return found
			}
			continue
		}
		if found := s.backwardsBy(axiom, g, charges-1); found != nil {
			return found
		}
		if found := s.forwardsBy(axiom, g, charges-1); found != nil {
			return found
		}
	}
	return nil
}

// byRule matches the conclusion of a rule with the whole goal, and proves the premises.
func (s *search) byRule(rule *logic.Axiom, g goal, charges int) step {
	const most = 40
	whole := g.wanted
	for _, place := range slices.Backward(g.places) {
		whole = s.Imp(place, whole)
	}
	_, conclusion := rule.Parts()
	binding := map[string]id{}
	if !s.Match(conclusion, whole, binding) {
		return nil
	}
	for _, instance := range s.AppendInstances(nil, rule.Scheme(), binding, s.fillers, most) {
		var premises []*proved
		for _, premise := range s.Args(instance)[:rule.Premises()] {
			if p := s.prove(goal{wanted: premise}, charges); p != nil {
				premises = append(premises, p)
			}
		}
		if len(premises) < rule.Premises() {
			continue
		}
		return func() *term {
			applied := lambda.Const(kernel.Combinator(rule))
			for _, p := range premises {
				applied = lambda.App(applied, s.use(p))
			}
			return lambda.Call(applied, variables(len(g.places))...)
		}
	}
	return nil
}

// backwardsBy matches the axiom, or its consequent, with the last places and what is wanted.
func (s *search) backwardsBy(axiom *logic.Axiom, g goal, charges int) step {
	n := len(g.places)
	conclusion := g.wanted
	for kept := n; kept >= 0; kept-- {
		if kept < n {
			conclusion = s.Imp(g.places[kept], conclusion)
		}
		conclude := func(instance id, premises ...*term) *term {
			whole := s.coerce(lambda.By(kernel.Combinator(axiom), premises...), instance, conclusion)
			return lambda.Call(whole, variables(n)[kept:]...)
		}
		for _, instance := range s.InstancesNear(axiom, conclusion, s.fillers) {
			if kept == 0 && s.Entails(instance, conclusion) {
				return func() *term { return conclude(instance) }
			}
			if t := s.Types[instance]; t.From != formula.None && s.Entails(t.To, conclusion) {
				if p := s.prove(goal{g.places[:kept], t.From}, charges); p != nil {
					return func() *term { return conclude(t.To, s.use(p, variables(kept)...)) }
				}
			}
		}
	}
	return nil
}

// forwardsBy adds the consequent of an instance to a place that entails its antecedent.
func (s *search) forwardsBy(axiom *logic.Axiom, g goal, charges int) step {
	for place, members := range g.places {
		for _, instance := range s.InstancesNear(axiom, members, s.fillers) {
			t := s.Types[instance]
			if t.From == formula.None || !s.Entails(members, t.From) || s.Entails(members, t.To) {
				continue
			}
			more := consequence{t.To, func(x int) *term {
				return lambda.By(kernel.Combinator(axiom), s.coerce(lambda.Var(x), members, t.From))
			}}
			if found := s.enrich(g, place, more, charges); found != nil {
				return found
			}
		}
	}
	return nil
}
