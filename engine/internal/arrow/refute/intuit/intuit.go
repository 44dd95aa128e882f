// Package intuit decides implicational intuitionistic logic, which includes all the others but the classical one.
// The other searches use it as a filter.
package intuit

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// Goal asks for an atom from hypotheses that may be used in any way.
type Goal struct {
	Hypotheses typeset.Set
	Atom       formula.ID
}

// Node is a Goal and what is known of it.
type Node = fixpoint.Node[Goal]

const nodeBytes = 144

// Prover remembers the goals that it has decided.
type Prover struct {
	sets   *typeset.Pool
	table  *arrow.Table
	solver fixpoint.Solver[Goal]
	nodes  map[Goal]*Node
	heads  map[*Node]formula.ID
}

// New returns a prover for the types of the pool.
func New(sets *typeset.Pool) *Prover {
	p := &Prover{sets: sets, table: sets.Table, nodes: map[Goal]*Node{}, heads: map[*Node]formula.ID{}}
	p.solver = fixpoint.Solver[Goal]{Meter: sets.Meter, Rule: p.rule}
	return p
}

// Holds reports whether t follows from the hypotheses.
func (p *Prover) Holds(hypotheses typeset.Set, t formula.ID) bool {
	return p.solver.Solve(p.Node(hypotheses, t))
}

// Node is the goal that asks for t, with its antecedents assumed.
func (p *Prover) Node(hypotheses typeset.Set, t formula.ID) *Node {
	p.sets.Meter.Step(2)
	g := Goal{p.sets.Union(hypotheses, p.sets.Args(t)), p.table.Target(t)}
	n := p.nodes[g]
	if n == nil {
		n = &Node{Goal: g}
		p.nodes[g] = n
		p.sets.Meter.Hold(nodeBytes)
	}
	return n
}

func (p *Prover) rule(n *Node) bool {
	g := n.Goal
	if p.sets.Has(g.Hypotheses, g.Atom) {
		p.heads[n] = g.Atom
		return true
	}
	members := p.sets.Members(g.Hypotheses)
	p.sets.Meter.Step(1 + len(members)/4)
heads:
	for _, head := range members {
		if p.table.Target(head) != g.Atom {
			continue
		}
		for _, arg := range p.table.Args(head) {
			if !p.sets.Has(g.Hypotheses, arg) && !p.solver.Ask(n, p.Node(g.Hypotheses, arg)) {
				continue heads
			}
		}
		p.heads[n] = head
		return true
	}
	return false
}
