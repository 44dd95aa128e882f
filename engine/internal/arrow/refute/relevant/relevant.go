// Package relevant decides R→ and E→, and gives the failed goals as evidence for a formula that they lack.
//
// A goal has hypotheses that may be used freely, and debts: hypotheses that must be used.
// Fewer debts never make a goal harder, so a goal is not expanded while one that differs
// only by having fewer is unproved. Kripke's lemma then makes the search finite.
package relevant

import (
	"encoding/binary"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

type claim struct {
	hypotheses typeset.Set
	typ        formula.ID
}

type goal struct {
	claim
	debts []formula.ID // sorted, with repeats
	loose *intuit.Node // if it fails even intuitionistically
	isCut bool         // it failed because an easier goal did
}

type node = fixpoint.Node[*goal]

type prover struct {
	meter    *budget.Meter
	table    *arrow.Table
	sets     *typeset.Pool
	intuit   *intuit.Prover
	strict   bool // E→: an implication is proved from implications alone
	solver   fixpoint.Solver[*goal]
	nodes    map[string]*node
	expanded map[claim][]*node
}

// Refute returns the goals that fail with the table's root, or nil if that is a theorem. In strict order the logic is E→, and otherwise R→.
func Refute(m *budget.Meter, order logic.Order, table *arrow.Table) *FailedGoals {
	sets := typeset.NewPool(m, table)
	p := &prover{
		meter: m, table: table, sets: sets, intuit: intuit.New(sets), strict: order == logic.StrictOrder,
		nodes: map[string]*node{}, expanded: map[claim][]*node{},
	}
	p.solver = fixpoint.Solver[*goal]{Meter: m, Rule: p.rule}
	root := p.node(typeset.Empty, nil, table.Root)
	if p.solver.Solve(root) {
		return nil
	}
	return p.failedGoals(root)
}

func (p *prover) node(hypotheses typeset.Set, debts []formula.ID, typ formula.ID) *node {
	p.meter.Step(6 + len(debts))
	debts = slices.Sorted(slices.Values(debts))
	key := binary.AppendUvarint(binary.AppendUvarint(nil, uint64(hypotheses)), uint64(typ))
	for _, t := range debts {
		key = binary.AppendUvarint(key, uint64(t))
	}
	n := p.nodes[string(key)]
	if n == nil {
		n = &node{Goal: &goal{claim: claim{hypotheses, typ}, debts: debts}}
		p.nodes[string(key)] = n
		const nodeBytes, debtBytes = 256, 8
		p.meter.Hold(nodeBytes + debtBytes*len(debts))
	}
	return n
}

func (p *prover) ask(n *node, hypotheses typeset.Set, debts []formula.ID, typ formula.ID) bool {
	return p.solver.Ask(n, p.node(hypotheses, debts, typ))
}

func (p *prover) rule(n *node) bool {
	g := n.Goal
	g.isCut = false
	if p.sets.Has(g.hypotheses, g.typ) && len(without(g.debts, g.typ)) == 0 {
		return true
	}
	if !p.intuit.Holds(g.hypotheses, g.typ) {
		g.loose = p.intuit.Node(g.hypotheses, g.typ)
		return false
	}
	p.meter.Step(len(p.expanded[g.claim]))
	for _, easier := range p.expanded[g.claim] {
		isStrictlyEasier := len(easier.Goal.debts) < len(g.debts) && included(easier.Goal.debts, g.debts)
		if isStrictlyEasier && p.solver.Unproved(easier) {
			g.isCut = true
			return p.solver.Ask(n, easier)
		}
	}
	if !slices.Contains(p.expanded[g.claim], n) {
		p.expanded[g.claim] = append(p.expanded[g.claim], n)
	}
	if !p.table.IsAtom(g.typ) {
		return p.assume(n) || p.strict && p.detach(n)
	}
	for _, head := range p.sets.Members(g.hypotheses) {
		args := p.table.Args(head)
		fits := p.table.Target(head) == g.typ && len(args) > 0
		if fits && p.arguments(n, args, without(g.debts, head)) {
			return true
		}
	}
	return false
}

// assume proves an implication by assuming its antecedent.
func (p *prover) assume(n *node) bool {
	g := n.Goal
	t := p.table.Types[n.Goal.typ]
	hypotheses := g.hypotheses
	if p.strict {
		if slices.ContainsFunc(g.debts, p.table.IsAtom) {
			return false
		}
		hypotheses = p.sets.Of(slices.DeleteFunc(slices.Clone(p.sets.Members(hypotheses)), p.table.IsAtom))
	}
	return p.ask(n, p.sets.Union(hypotheses, p.sets.Single(t.From)), append(slices.Clip(g.debts), t.From), t.To)
}

// detach uses a hypothesis to get another implication, which is how E→ carries an atom past an assumption.
func (p *prover) detach(n *node) bool {
	g := n.Goal
	members := p.sets.Members(g.hypotheses)
	if !slices.ContainsFunc(members, p.table.IsAtom) {
		return false
	}
	for _, head := range members {
		t := p.table.Types[head]
		goesOn := func(rest []formula.ID) bool {
			return p.ask(n, p.sets.Union(g.hypotheses, p.sets.Single(t.To)), append(rest, t.To), g.typ)
		}
		givesImplication := !p.table.IsAtom(head) && !p.table.IsAtom(t.To)
		if givesImplication && p.share(n, t.From, nil, nil, without(g.debts, head), goesOn) {
			return true
		}
	}
	return false
}

func (p *prover) arguments(n *node, args, debts []formula.ID) bool {
	last := len(args) - 1
	if last == 0 {
		return p.ask(n, n.Goal.hypotheses, debts, args[0])
	}
	return p.share(n, args[last], nil, nil, debts, func(rest []formula.ID) bool { return p.arguments(n, args[:last], rest) })
}

// share proves typ with the debts taken and some of those open, and hands the others to then.
func (p *prover) share(n *node, typ formula.ID, taken, passed, open []formula.ID, then func(rest []formula.ID) bool) bool {
	if !p.ask(n, n.Goal.hypotheses, taken, typ) {
		return false
	}
	for i, debt := range open {
		isRepeat := i > 0 && debt == open[i-1]
		if !isRepeat && p.share(n, typ, append(slices.Clip(taken), debt), slices.Concat(passed, open[:i]), open[i+1:], then) {
			return true
		}
	}
	return then(slices.Concat(passed, open))
}

// without takes one copy of t from debts, if they have one.
func without(debts []formula.ID, t formula.ID) []formula.ID {
	if i := slices.Index(debts, t); i >= 0 {
		return slices.Concat(debts[:i], debts[i+1:])
	}
	return debts
}

func included(some, all []formula.ID) bool {
	for _, t := range all {
		if len(some) > 0 && some[0] == t {
			some = some[1:]
		}
	}
	return len(some) == 0
}
