// Package views refutes formulas by an over-approximation of the proof rule that has
// finitely many goals. Every step only makes a goal easier, so a root outside the
// least fixpoint is unprovable, and the failed goals are a certificate of that.
package views

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// maxLevel keeps a goal's items within the bits of a mask, and its certificate checkable.
const maxLevel = 7

type node = fixpoint.Node[goal]

// refuter holds what the levels share.
type refuter struct {
	meter  *budget.Meter
	table  *arrow.Table
	sets   *typeset.Pool
	intuit *intuit.Prover
	loose  map[*intuit.Node]*node // intuitionistic failures, as goals that owe nothing
	sifter *sifter                // nil if no models are used
	view   []item
	key    []byte
}

// level decides the goals of one grain.
type level struct {
	*refuter
	grain   grain
	coarser *level
	solver  fixpoint.Solver[goal]
	nodes   map[string]*node
}

// Refute returns a closed set that shows the table's root unprovable, or nil if the finest level finds none.
func Refute(m *budget.Meter, table *arrow.Table) *ClosedSet { return RefuteUpTo(m, table, maxLevel) }

// Intuitionistic is the level that has no debts and no order.
const Intuitionistic = -1

// RefuteUpTo is Refute with a given finest level.
func RefuteUpTo(m *budget.Meter, table *arrow.Table, finest int) *ClosedSet {
	return newRefuter(m, table).refute(finest, grainAt)
}

// RefuteByShortWords is Refute with levels that keep all the debts of a short word, and with so many blocks of models, which settle premises at once.
func RefuteByShortWords(m *budget.Meter, table *arrow.Table, blocks int) *ClosedSet {
	const finest = 5 // a word that is kept whole has no more debts than a certificate may
	r := newRefuter(m, table)
	r.sifter = newSifter(r.sets, blocks)
	return r.refute(finest, exactGrainAt)
}

func newRefuter(m *budget.Meter, table *arrow.Table) *refuter {
	sets := typeset.NewPool(m, table)
	return &refuter{meter: m, table: table, sets: sets, intuit: intuit.New(sets), loose: map[*intuit.Node]*node{}}
}

func (r *refuter) refute(finest int, grainAt func(int) grain) *ClosedSet {
	root := r.open(nil, r.table.Root)
	if failed := r.intuitionistic(root); failed != nil {
		return r.closedSet(failed)
	}
	var l *level
	for n := 0; n <= finest; n++ {
		l = &level{refuter: r, grain: grainAt(n), coarser: l, nodes: map[string]*node{}}
		l.solver = fixpoint.Solver[goal]{Meter: r.meter, Rule: l.rule}
		if failed := l.failedView(root, l.solver.Solve); failed != nil {
			return r.closedSet(failed)
		}
	}
	return nil
}

// open is the goal that asks for t after word, with the antecedents of t owed.
func (r *refuter) open(word []item, t formula.ID) goal {
	for _, arg := range r.table.Args(t) {
		word = push(r.sets, word, item{r.sets.Single(arg), true})
	}
	return goal{word, r.table.Target(t)}
}

// intuitionistic returns a failed goal if g fails even without order and debts.
func (r *refuter) intuitionistic(g goal) *node {
	var types []formula.ID
	for _, it := range g.word {
		types = append(types, r.sets.Members(it.types)...)
	}
	all := r.sets.Of(types)
	if r.intuit.Holds(all, g.atom) {
		return nil
	}
	return r.adopt(r.intuit.Node(all, g.atom))
}

func (r *refuter) adopt(failed *intuit.Node) *node {
	n := r.loose[failed]
	if n == nil {
		n = &node{Goal: goal{[]item{{types: failed.Goal.Hypotheses}}, failed.Goal.Atom}}
		r.loose[failed] = n
		r.meter.Hold(160 + 8*len(failed.Blockers))
		for _, b := range failed.Blockers {
			n.Blockers = append(n.Blockers, r.adopt(b))
		}
	}
	return n
}

// refuted returns a view of g that finally fails at this level or a coarser one.
func (l *level) refuted(g goal) *node {
	if l == nil {
		return nil
	}
	if failed := l.coarser.refuted(g); failed != nil {
		return failed
	}
	return l.failedView(g, l.solver.Solve)
}

// failedView returns the first view of g that does not hold.
func (l *level) failedView(g goal, holds func(*node) bool) *node {
	var buffer [2][16]int
	debts := buffer[0][:0]
	for i, it := range g.word[:len(g.word)-1] {
		if it.owed {
			debts = append(debts, i)
		}
	}
	kept := min(len(debts), l.grain.debts)
	if len(g.word) <= l.grain.exact {
		kept = len(debts)
	}
	return l.choose(g, debts, buffer[1][:0], kept, holds)
}

func (l *level) choose(g goal, debts, keep []int, more int, holds func(*node) bool) *node {
	if more == 0 {
		if n := l.node(g, keep); !holds(n) {
			return n
		}
		return nil
	}
	for i := range len(debts) - more + 1 {
		if failed := l.choose(g, debts[i+1:], append(keep, debts[i]), more-1, holds); failed != nil {
			return failed
		}
	}
	return nil
}

func (l *level) node(g goal, keep []int) *node {
	l.meter.Step(2 + len(g.word))
	l.view = l.grain.blur(l.sets, l.view[:0], g.word, keep)
	l.key = goal{l.view, g.atom}.appendKey(l.key[:0])
	n := l.nodes[string(l.key)]
	if n == nil {
		n = &node{Goal: goal{slices.Clone(l.view), g.atom}}
		l.nodes[string(l.key)] = n
		l.meter.Hold(176 + 10*len(l.view))
	}
	return n
}

// holds asks about a premise of n, at the coarser levels first.
func (l *level) holds(n *node, premise goal) bool {
	if failed := l.refutedMoreCheaply(premise); failed != nil {
		l.solver.Block(n, failed)
		return false
	}
	return l.failedView(premise, func(view *node) bool { return l.solver.Ask(n, view) }) == nil
}

func (l *level) refutedMoreCheaply(g goal) *node {
	if failed := l.sifter.refuted(g); failed != nil {
		return failed
	}
	if l.coarser == nil {
		return l.intuitionistic(g)
	}
	return l.coarser.refuted(g)
}
