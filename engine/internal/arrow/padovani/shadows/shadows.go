// Package shadows is Padovani's decision procedure: a search over compact shadows
// (Definitions 4.7 and 4.9). docs/theory.md gives the argument for each departure from the paper.
package shadows

import (
	"encoding/binary"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// firstEffort is the budget of a profile test in the first round. It doubles with each round.
const firstEffort = 20_000

// greatestEffort is more than can be spent, and keeps the doubling from overflowing.
const greatestEffort = 1 << 58

// Word is the types of a term's free variables, oldest first.
type Word []formula.ID

// sequent asks for a term of an atom whose free variables have just the types of the word.
type sequent struct {
	word       Word
	atom       formula.ID
	unprovable bool
	proof      *split
}

type node = fixpoint.Node[*sequent]

// Cut says which sequents are not expanded.
type Cut int

// Only ByProfiles makes the search finite.
const (
	ByProfiles Cut = iota
	ByContraction
)

type searcher struct {
	meter    *budget.Meter
	table    *arrow.Table
	sets     *typeset.Pool
	intuit   *intuit.Prover
	cut      Cut
	sequents map[string]*sequent
	key      []byte
}

// round searches the sequents up to a length. A hopeful round takes longer ones to hold,
// so its failures are real. Any other takes them to fail, so its proofs are.
type round struct {
	*searcher
	longest  int
	effort   int64
	hopeful  bool
	solver   fixpoint.Solver[*sequent]
	nodes    map[*sequent]*node
	expanded map[formula.ID][]*node // by atom
}

// Decide returns a normal HRM inhabitant of the table's root, or nil if there is none (Theorem 6.1).
func Decide(m *budget.Meter, table *arrow.Table, cut Cut) *lambda.Term {
	return newSearcher(m, table, cut).decide()
}

func newSearcher(m *budget.Meter, table *arrow.Table, cut Cut) *searcher {
	sets := typeset.NewPool(m, table)
	return &searcher{meter: m, table: table, sets: sets, intuit: intuit.New(sets), cut: cut, sequents: map[string]*sequent{}}
}

func (s *searcher) decide() *lambda.Term {
	root := s.sequent(s.table.Args(s.table.Root), s.table.Target(s.table.Root))
	effort := int64(firstEffort)
	for longest := len(root.word); !root.unprovable; longest++ {
		switch {
		case !s.run(root, longest, effort, true):
			return nil
		case s.run(root, longest, effort, false):
			return s.abstraction(root, nil, 0)
		}
		effort = min(2*effort, greatestEffort)
	}
	return nil
}

func (s *searcher) run(root *sequent, longest int, effort int64, hopeful bool) bool {
	r := &round{searcher: s, longest: longest, effort: effort, hopeful: hopeful, nodes: map[*sequent]*node{}, expanded: map[formula.ID][]*node{}}
	r.solver = fixpoint.Solver[*sequent]{Meter: s.meter, Rule: r.rule}
	holds := r.solver.Solve(r.node(root))
	for q, n := range r.nodes {
		q.unprovable = q.unprovable || hopeful && n.Failed()
	}
	return holds
}

func (s *searcher) sequent(word Word, atom formula.ID) *sequent {
	s.meter.Step(3 + len(word)/2)
	s.key = binary.AppendUvarint(s.key[:0], uint64(atom))
	for _, t := range word {
		s.key = binary.AppendUvarint(s.key, uint64(t))
	}
	q := s.sequents[string(s.key)]
	if q == nil {
		q = &sequent{word: slices.Clone(word), atom: atom, unprovable: !s.intuit.Holds(s.sets.Of(word), atom)}
		s.sequents[string(s.key)] = q
		s.meter.Hold(320 + 6*len(word))
	}
	return q
}

func (r *round) node(q *sequent) *node {
	n := r.nodes[q]
	if n == nil {
		n = &node{Goal: q}
		r.nodes[q] = n
	}
	return n
}

func (r *round) rule(n *node) bool {
	q := n.Goal
	if q.proof != nil || q.unprovable {
		return q.proof != nil
	}
	if len(q.word) == 1 && q.word[0] == q.atom {
		q.proof = &split{}
		return true
	}
	if r.notCompact(n) {
		return false
	}
	if len(q.word) > r.longest {
		return r.hopeful
	}
	if !slices.Contains(r.expanded[q.atom], n) {
		r.expanded[q.atom] = append(r.expanded[q.atom], n)
	}
	found := r.expand(n)
	if !r.hopeful {
		q.proof = found
	}
	return found != nil
}

// notCompact reports whether any proof of n would give one, no larger, of a rival: a sequent that
// has been expanded and is not proved. The ancestors of n are among those (Definition 4.9).
func (r *round) notCompact(n *node) bool {
	q := n.Goal
	var rivals []*node
	var words []Word
	r.meter.Step(1 + len(r.expanded[q.atom]))
	for _, rival := range r.expanded[q.atom] {
		word := rival.Goal.word
		if rival == n || !r.solver.Unproved(rival) {
			continue
		}
		if contracts(q.word, word) {
			return !r.solver.Ask(n, rival)
		}
		if !slices.ContainsFunc(word, func(t formula.ID) bool { return !slices.Contains(q.word, t) }) {
			rivals = append(rivals, rival)
			words = append(words, word)
		}
	}
	if !r.hopeful || r.cut == ByContraction {
		return false
	}
	if !Compresses(r.meter, r.table, q.word, q.atom, words, r.effort) {
		return false
	}
	for _, rival := range rivals {
		r.solver.Ask(n, rival)
	}
	return true
}

// contracts reports whether short is a contraction of long (Definition 2.11).
func contracts(long, short Word) bool {
	at := 0
	for _, t := range long {
		switch {
		case at < len(short) && short[at] == t:
			at++
		case at == 0 || short[at-1] != t:
			return false
		}
	}
	return at == len(short)
}
