// Package classical proves tautologies, with Peirce's law.
//
// A goal keeps every hypothesis and every atom that has been asked for on the way, and may conclude any of those atoms.
// So no step loses anything, and the search never has to go back. If no step adds anything, making the
// atoms that were asked for false, and all others true, falsifies the formula.
package classical

import (
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// step applies a hypothesis to arguments, and concludes its target.
type step struct {
	head formula.ID
	args []*step // each is the body of an abstraction, or nil for a hypothesis
	// assumes and concludes are what it takes from outside: hypotheses, and atoms that were asked for.
	assumes, concludes typeset.Set
}

type prover struct {
	meter *budget.Meter
	table *arrow.Table
	sets  *typeset.Pool
	scope []formula.ID // the hypotheses, each once
	known []bool       // by type: it is a hypothesis
	asked []bool       // by atom
}

// Prove returns a term of the table's root with the constant P, or nil if that is no tautology.
func Prove(m *budget.Meter, table *arrow.Table) *lambda.Term {
	p := &prover{meter: m, table: table, sets: typeset.NewPool(m, table), known: make([]bool, len(table.Types)), asked: make([]bool, len(table.Types))}
	root := p.prove(table.Root)
	if root == nil {
		return nil
	}
	b := builder{meter: m, table: table, variables: map[formula.ID]int{}, goals: map[formula.ID]*goal{}}
	return b.abstraction(table.Root, root).Renumbered()
}

// prove assumes the antecedents of t and asks for its atom.
func (p *prover) prove(t formula.ID) *step {
	p.meter.Hold(budget.Frame)
	defer p.meter.Hold(-budget.Frame)
	outer := len(p.scope)
	atom := p.table.Target(t)
	for _, antecedent := range p.table.Args(t) {
		if !p.known[antecedent] {
			p.known[antecedent] = true
			p.scope = append(p.scope, antecedent)
		}
	}
	wasAsked := p.asked[atom]
	p.asked[atom] = true
	found := p.apply(p.bestHead(atom))
	p.asked[atom] = wasAsked
	for _, antecedent := range p.scope[outer:] {
		p.known[antecedent] = false
	}
	p.scope = p.scope[:outer]
	return found
}

// bestHead picks, of the hypotheses whose every argument adds something, one with the least left to prove.
func (p *prover) bestHead(atom formula.ID) formula.ID {
	best := formula.None
	least := math.MaxInt
	for _, head := range slices.Backward(p.scope) {
		args := p.table.Args(head)
		p.meter.Step(1 + len(args))
		if !p.asked[p.table.Target(head)] || slices.ContainsFunc(args, p.addsNothing) {
			continue
		}
		cost := 0
		if p.table.Target(head) != atom {
			cost++ // for a use of P
		}
		for _, arg := range args {
			cost += p.effort(arg)
		}
		if cost < least {
			best, least = head, cost
		}
	}
	return best
}

func (p *prover) addsNothing(t formula.ID) bool {
	isNew := func(antecedent formula.ID) bool { return !p.known[antecedent] }
	return !p.known[t] && p.asked[p.table.Target(t)] && !slices.ContainsFunc(p.table.Args(t), isNew)
}

// effort guesses what it takes to prove t.
func (p *prover) effort(t formula.ID) int {
	const immediate, open = 1, 4
	atom := p.table.Target(t)
	closes := func(antecedent formula.ID) bool { return antecedent == atom || p.asked[antecedent] }
	switch {
	case p.known[t]:
		return 0
	case p.known[atom] || slices.ContainsFunc(p.table.Args(t), closes):
		return immediate
	default:
		return open
	}
}

func (p *prover) apply(head formula.ID) *step {
	if head == formula.None {
		return nil
	}
	p.meter.Hold(lambda.NodeBytes)
	whole := &step{head: head, assumes: p.sets.Single(head), concludes: p.sets.Single(p.table.Target(head))}
	for _, arg := range p.table.Args(head) {
		if p.known[arg] {
			whole.args = append(whole.args, nil)
			whole.assumes = p.sets.Union(whole.assumes, p.sets.Single(arg))
			continue
		}
		part := p.prove(arg)
		if part == nil {
			return nil
		}
		assumes, concludes := p.among(part.assumes, p.known), p.among(part.concludes, p.asked)
		if assumes == part.assumes && concludes == part.concludes {
			return part // it has no need of this step
		}
		whole.args = append(whole.args, part)
		whole.assumes, whole.concludes = p.sets.Union(whole.assumes, assumes), p.sets.Union(whole.concludes, concludes)
	}
	return whole
}

func (p *prover) among(s typeset.Set, kept []bool) typeset.Set {
	return p.sets.Of(slices.DeleteFunc(slices.Clone(p.sets.Members(s)), func(t formula.ID) bool { return !kept[t] }))
}
