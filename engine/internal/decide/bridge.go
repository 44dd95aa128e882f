package decide

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// This file lets the deciders of the built-in logics work for users' axioms, once those are found to give their constants.

// premise is an instance of an added axiom.
type premise struct {
	formula *formula.Formula
	axiom   *kernel.Term
}

// attempt asks a built-in logic whether the goal follows from some premises.
type attempt struct {
	logic    *logic.Logic
	premises []premise
	steps    int64
}

func (d *derivation) bridge(g *goal) bool {
	var attempts []attempt
	var tried []*logic.Logic
	for g.Proof == nil && (len(attempts) > 0 || d.running > 0) {
		for _, l := range d.reached() {
			if !slices.Contains(tried, l) {
				tried, attempts = append(tried, l), append(d.attempts(l, g), attempts...)
			}
		}
		if len(attempts) == 0 {
			d.meter.EndTurn()
			continue
		}
		next := attempts[0]
		attempts = attempts[1:]
		if !d.settles(next, g) {
			next.steps *= attemptGrowth
			attempts = append(attempts, next)
		}
	}
	return d.isProved()
}

// reached lists the strongest built-in logics whose constants all have proofs.
func (d *derivation) reached() (strongest []*logic.Logic) {
	isLacking := func(a *logic.Axiom) bool { return !d.logic.Has(a) && d.constants[a].Proof() == nil }
	for _, l := range slices.Backward(logic.Ascending()) {
		isIncluded := func(other *logic.Logic) bool { return other.Includes(l) }
		if !slices.ContainsFunc(strongest, isIncluded) && !slices.ContainsFunc(l.Axioms(), isLacking) {
			strongest = append(strongest, l)
		}
	}
	return strongest
}

// attempts starts with no premise. Then come the instances that stand in the goal, and then instances over its parts.
func (d *derivation) attempts(l *logic.Logic, g *goal) []attempt {
	all := []attempt{{l, nil, firstAttemptSteps}}
	if standing := d.premisesIn(g.table, g.table.Root); len(standing) > 0 {
		all = append(all, attempt{l, standing, firstAttemptSteps})
	}
	guessed := d.premisesOver(g.table)
	if l.Discipline().Discard && l.Discipline().Reuse && len(guessed) > 0 {
		return append(all, attempt{l, guessed, firstAttemptSteps})
	}
	for _, p := range guessed {
		all = append(all, attempt{l, []premise{p}, firstAttemptSteps})
	}
	return all
}

// mostPremises bounds each kind of them.
const mostPremises = 32

// premisesIn lists the largest parts of a subformula that are instances of added axioms, once for each place.
func (d *derivation) premisesIn(table *arrow.Table, id formula.ID) (all []premise) {
	for ; len(all) < mostPremises; id = table.Types[id].To {
		for _, axiom := range d.logic.Added() {
			d.meter.Step(1)
			if table.Match(axiom.Scheme(), id, map[string]formula.ID{}) {
				return append(all, premise{table.Formula(id), kernel.Combinator(axiom)})
			}
		}
		if table.IsAtom(id) {
			break
		}
		all = append(all, d.premisesIn(table, table.Types[id].From)...)
	}
	return all
}

// premisesOver lists instances of the added axioms over the goal's smallest parts, as many of those as keep the list short.
func (d *derivation) premisesOver(table *arrow.Table) (all []premise) {
	parts := make([]*formula.Formula, len(table.Types))
	for id := range parts {
		parts[id] = table.Types[id].Formula
	}
	slices.SortStableFunc(parts, func(a, b *formula.Formula) int { return a.Arrows() - b.Arrows() })
	for _, axiom := range d.logic.Added() {
		var instances []*formula.Formula
		for n := 1; n <= len(parts); n++ {
			more := instancesOver(axiom.Scheme(), parts[:n], mostPremises/len(d.logic.Added()))
			if more == nil {
				break
			}
			instances = more
		}
		for _, instance := range instances {
			all = append(all, premise{instance, kernel.Combinator(axiom)})
		}
	}
	return all
}

// instancesOver puts the parts for the atoms of a scheme in every way. It returns nil if there are more than so many.
func instancesOver(scheme *formula.Formula, parts []*formula.Formula, most int) (all []*formula.Formula) {
	table, ways := arrow.NewTable(scheme), 1
	for range table.Atoms {
		ways *= len(parts)
		if ways > most {
			return nil
		}
	}
	for way := range ways {
		instance := make([]*formula.Formula, len(table.Types))
		for id, t := range table.Types {
			if t.From == formula.None {
				instance[id], way = parts[way%len(parts)], way/len(parts)
			} else {
				instance[id] = formula.Imp(instance[t.From], instance[t.To])
			}
		}
		all = append(all, instance[table.Root])
	}
	return all
}

// settles reports whether the attempt has proved the goal, or never will.
func (d *derivation) settles(a attempt, g *goal) bool {
	var antecedents []*formula.Formula
	var axioms []*kernel.Term
	for _, p := range a.premises {
		antecedents, axioms = append(antecedents, p.formula), append(axioms, p.axiom)
	}
	question := formula.Chain(antecedents, g.formula())
	o := Auto(d.ctx, a.logic, question, budget.Limits{Steps: a.steps, Memory: d.limits.Memory})
	if o.Refuted || question.Arrows() > formula.MaxArrows {
		d.pay(turn)
		return true
	}
	if o.Proof != nil {
		g.prove(o.Method, kernel.Apply(d.spelt(o.Proof.Term(), map[*kernel.Term]*kernel.Term{}), axioms...))
	}
	if g.Proof == nil {
		d.pay(a.steps)
	} else if o.Proof != nil && g.Proof.Term() == o.Proof.Term() {
		g.Lambda = o.Lambda
	}
	return g.Proof != nil
}

// spelt puts its proof for each constant that the logic lacks.
func (d *derivation) spelt(t *kernel.Term, done map[*kernel.Term]*kernel.Term) *kernel.Term {
	if d.logic.Set().Includes(t.Axioms()) {
		return t
	}
	if t.IsLeaf() {
		at := slices.Index(combinator.All(logic.Classical()), t)
		return d.constants[logic.Classical().Axioms()[at]].Proof()
	}
	if done[t] == nil {
		done[t] = kernel.Apply(d.spelt(t.Fn(), done), d.spelt(t.Arg(), done))
	}
	return done[t]
}
