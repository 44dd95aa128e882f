// Package kripke decides the implicational logics R→ and E→, which include T→.
//
// A goal has hypotheses that may be used freely, and debts: hypotheses that must be used.
// Fewer debts never make a goal harder, so a goal is not expanded while one that differs
// only by having fewer is unproved. Kripke's lemma then makes the search finite.
package kripke

import (
	"encoding/binary"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
	"github.com/tkt-lang/tkt/engine/internal/support/typeset"
)

type claim struct {
	hypotheses typeset.Set
	typ        formula.ID
}

type goal struct {
	claim
	debts    []formula.ID // sorted, with repeats
	head     formula.ID   // of a proved atom
	premises []*goal
}

type node = fixpoint.Node[*goal]

type prover struct {
	meter    *budget.Meter
	table    *formula.Table
	sets     *typeset.Pool
	intuit   *intuit.Prover
	strict   bool // E→: an implication is proved from implications alone
	solver   fixpoint.Solver[*goal]
	nodes    map[string]*node
	expanded map[claim][]*node
}

func solve(m *budget.Meter, table *formula.Table, strict bool) (*prover, *goal) {
	sets := typeset.NewPool(m, table)
	p := &prover{meter: m, table: table, sets: sets, intuit: intuit.New(sets), strict: strict, nodes: map[string]*node{}, expanded: map[claim][]*node{}}
	p.solver = fixpoint.Solver[*goal]{Meter: m, Rule: p.rule}
	if root := p.node(typeset.Empty, nil, table.Root); p.solver.Solve(root) {
		return p, root.Goal
	}
	return p, nil
}

// HoldsInE reports whether the table's root is a theorem of E→.
func HoldsInE(m *budget.Meter, table *formula.Table) bool {
	_, root := solve(m, table, true)
	return root != nil
}

// ProveInR returns a normal term of the table's root that uses every variable it binds, or nil if there is none.
func ProveInR(m *budget.Meter, table *formula.Table) *lambda.Term {
	p, root := solve(m, table, false)
	if root == nil {
		return nil
	}
	return p.term(root, nil, nil)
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
		p.meter.Hold(256 + 8*len(debts))
	}
	return n
}

func (p *prover) ask(n *node, hypotheses typeset.Set, debts []formula.ID, typ formula.ID) *goal {
	if premise := p.node(hypotheses, debts, typ); p.solver.Ask(n, premise) {
		return premise.Goal
	}
	return nil
}

func (p *prover) rule(n *node) bool {
	g := n.Goal
	if p.sets.Has(g.hypotheses, g.typ) && len(without(g.debts, g.typ)) == 0 {
		g.head, g.premises = g.typ, nil
		return true
	}
	if !p.intuit.Holds(g.hypotheses, g.typ) {
		return false
	}
	p.meter.Step(len(p.expanded[g.claim]))
	for _, easier := range p.expanded[g.claim] {
		if easier != n && p.solver.Unproved(easier) && included(easier.Goal.debts, g.debts) {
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
		if args := p.table.Args(head); p.table.Target(head) == g.typ && len(args) > 0 {
			g.head, g.premises = head, make([]*goal, len(args))
			if p.arguments(n, args, without(g.debts, head)) {
				return true
			}
		}
	}
	return false
}

// assume proves an implication by assuming its antecedent.
func (p *prover) assume(n *node) bool {
	g, t := n.Goal, p.table.Types[n.Goal.typ]
	hypotheses := g.hypotheses
	if p.strict {
		if slices.ContainsFunc(g.debts, p.table.IsAtom) {
			return false
		}
		hypotheses = p.sets.Of(slices.DeleteFunc(slices.Clone(p.sets.Members(hypotheses)), p.table.IsAtom))
	}
	g.premises = []*goal{p.ask(n, p.sets.Union(hypotheses, p.sets.Single(t.From)), append(slices.Clip(g.debts), t.From), t.To)}
	return g.premises[0] != nil
}

// detach uses a hypothesis to get another implication, which is how E→ carries an atom past an assumption.
func (p *prover) detach(n *node) bool {
	g := n.Goal
	members := p.sets.Members(g.hypotheses)
	return slices.ContainsFunc(members, p.table.IsAtom) && slices.ContainsFunc(members, func(head formula.ID) bool {
		t := p.table.Types[head]
		return !p.table.IsAtom(head) && !p.table.IsAtom(t.To) && p.share(n, t.From, nil, nil, without(g.debts, head), func(_ *goal, rest []formula.ID) bool {
			return p.ask(n, p.sets.Union(g.hypotheses, p.sets.Single(t.To)), append(rest, t.To), g.typ) != nil
		})
	})
}

func (p *prover) arguments(n *node, args, debts []formula.ID) bool {
	last := len(args) - 1
	if last == 0 {
		n.Goal.premises[0] = p.ask(n, n.Goal.hypotheses, debts, args[0])
		return n.Goal.premises[0] != nil
	}
	return p.share(n, args[last], nil, nil, debts, func(premise *goal, rest []formula.ID) bool {
		n.Goal.premises[last] = premise
		return p.arguments(n, args[:last], rest)
	})
}

// share proves typ with the debts taken and some of those open, and hands the others to then.
func (p *prover) share(n *node, typ formula.ID, taken, passed, open []formula.ID, then func(*goal, []formula.ID) bool) bool {
	premise := p.ask(n, n.Goal.hypotheses, taken, typ)
	if premise == nil {
		return false
	}
	for i, debt := range open {
		if (i == 0 || debt != open[i-1]) && p.share(n, typ, append(slices.Clip(taken), debt), slices.Concat(passed, open[:i]), open[i+1:], then) {
			return true
		}
	}
	return then(premise, slices.Concat(passed, open))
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

// term builds the proof of g. The variables have the types in scope, and those in owed must be used.
func (p *prover) term(g *goal, scope []formula.ID, owed []int) *lambda.Term {
	p.meter.Step(1 + len(scope))
	p.meter.Hold(128)
	if x := len(scope); !p.table.IsAtom(g.typ) && g.premises != nil {
		return lambda.Lam(x, p.term(g.premises[0], append(slices.Clip(scope), p.table.Types[g.typ].From), append(slices.Clip(owed), x)))
	}
	take := func(t formula.ID) int {
		i := slices.IndexFunc(owed, func(x int) bool { return scope[x] == t })
		if i < 0 {
			return slices.Index(scope, t)
		}
		x := owed[i]
		owed = slices.Concat(owed[:i], owed[i+1:])
		return x
	}
	body := lambda.Var(take(g.head))
	for _, premise := range g.premises {
		var share []int
		for _, t := range premise.debts {
			share = append(share, take(t))
		}
		body = lambda.App(body, p.term(premise, scope, share))
	}
	return body
}
