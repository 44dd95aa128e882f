// Package tabled finds proofs in which hypotheses are reused freely, as in T→ and R→, without guessing who uses which.
//
// For each scope and atom it tables the sets of variables that some term uses. Using more is never worse, so only
// maximal sets are kept, and of those only the best few for each greatest variable. The tables grow to their least fixpoint,
// in rounds that allow deeper scopes and keep more sets. A term is made once and then shared, so the proof is a graph.
package tabled

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/bitset"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// scope is the variables that are in reach, oldest first.
type scope struct {
	types      []formula.ID
	hypotheses typeset.Set
	depth      int                  // of nested arguments that are abstractions
	byTarget   map[formula.ID][]int // the variables that end in each atom
	goals      map[formula.ID]*goal // by type
}

// goal asks for the terms of a type in a scope.
type goal struct {
	*scope
	typ     formula.ID
	body    *scope // of an implication: with its antecedents assumed
	found   termList
	history []*term // all that were ever found
	readers []*goal
	queued  bool
}

type searcher struct {
	meter   *budget.Meter
	table   *arrow.Table
	sets    *typeset.Pool
	intuit  *intuit.Prover
	ordered bool
	deepest int
	width   int // the sets that are kept for one greatest variable

	queue    []*goal
	tooDeep  []*goal // wait for a deeper round
	narrowed map[*goal]bool
	buffer   bitset.Set
	all      []*goal

	scratchBytes int // held for the sets that the evaluations in progress have made
}

// Prove returns an inhabitant of the table's root that uses every variable, and keeps ticket order unless any will do.
// Its subterms may be shared, and it counts the distinct applications. It returns nil if it runs out of things to try.
func Prove(m *budget.Meter, order logic.Order, table *arrow.Table) (graph *lambda.Term, nodes int) {
	sets := typeset.NewPool(m, table)
	s := &searcher{meter: m, table: table, sets: sets, intuit: intuit.New(sets), ordered: order != logic.AnyOrder, deepest: 1, width: 1, narrowed: map[*goal]bool{}}
	root := s.goal(s.newScope(nil, typeset.Empty, 0), table.Root)
	for nextWidening := int64(0); ; {
		for len(s.queue) > 0 && len(root.found) == 0 {
			g := s.queue[0]
			s.queue = s.queue[1:]
			g.queued = false
			s.evaluate(g)
		}
		switch {
		case len(root.found) > 0:
			tr := trimmer{meter: m, written: map[request]*lambda.Term{}}
			graph = tr.write(root.found[0], nil)
			return graph, tr.applications
		case len(s.narrowed) > 0 && (len(s.tooDeep) == 0 || s.width*s.width < s.deepest && m.Steps() >= nextWidening):
			s.widen()
			nextWidening = 2 * m.Steps()
		case len(s.tooDeep) > 0:
			s.deepest++
			s.enqueue(s.tooDeep)
			s.tooDeep = nil
		default:
			return nil, 0
		}
	}
}

func (s *searcher) widen() {
	s.width *= 2
	s.enqueue(slices.DeleteFunc(slices.Clone(s.all), func(g *goal) bool { return !s.narrowed[g] }))
	clear(s.narrowed)
}

func (s *searcher) enqueue(goals []*goal) {
	s.meter.Step(len(goals))
	for _, g := range goals {
		if !g.queued {
			g.queued = true
			s.queue = append(s.queue, g)
		}
	}
}

func (s *searcher) newScope(types []formula.ID, hypotheses typeset.Set, depth int) *scope {
	const scopeBytes, variableBytes = 512, 64
	s.meter.Step(8 + 2*len(types))
	s.meter.Hold(scopeBytes + variableBytes*len(types))
	in := &scope{types: types, hypotheses: hypotheses, depth: depth, byTarget: map[formula.ID][]int{}, goals: map[formula.ID]*goal{}}
	for x, t := range types {
		in.byTarget[s.table.Target(t)] = append(in.byTarget[s.table.Target(t)], x)
	}
	return in
}

// goal finds a goal, and gives one that is new its first evaluation.
func (s *searcher) goal(in *scope, t formula.ID) *goal {
	const goalBytes = 160
	s.meter.Step(1)
	g := in.goals[t]
	if g != nil {
		return g
	}
	g = &goal{scope: in, typ: t}
	in.goals[t] = g
	s.all = append(s.all, g)
	s.meter.Hold(goalBytes)
	if s.intuit.Holds(in.hypotheses, t) {
		s.meter.Hold(budget.Frame)
		s.evaluate(g)
		s.meter.Hold(-budget.Frame)
	}
	return g
}

// read returns what is found for a premise, and has the reader evaluated again when that grows.
func (s *searcher) read(reader *goal, in *scope, t formula.ID) termList {
	premise := s.goal(in, t)
	if !slices.Contains(premise.readers, reader) {
		premise.readers = append(premise.readers, reader)
	}
	return premise.found
}

func (s *searcher) evaluate(g *goal) {
	defer s.releaseScratch(s.scratchBytes)
	var terms termList
	if s.table.IsAtom(g.typ) {
		terms = s.applications(g)
	} else {
		terms = s.abstractions(g)
	}
	// Readers may hold the old table, so it is copied.
	found := slices.Clone(g.found)
	grew := false
	for _, t := range terms {
		t.goal = g
		if s.offer(g, &found, *t) {
			grew = true
			g.history = append(g.history, t)
			s.meter.Hold(t.bytes())
		}
	}
	if grew {
		g.found = found
		s.enqueue(g.readers)
	}
}

func (s *searcher) releaseScratch(downTo int) {
	s.meter.Hold(downTo - s.scratchBytes)
	s.scratchBytes = downTo
}

// abstractions lists the variables of an implication's type, and the bodies that use all its antecedents.
func (s *searcher) abstractions(g *goal) (terms termList) {
	for _, x := range g.byTarget[s.table.Target(g.typ)] {
		if g.types[x] == g.typ {
			terms = append(terms, variable(x))
		}
	}
	if g.depth >= s.deepest {
		s.tooDeep = append(s.tooDeep, g)
		return terms
	}
	antecedents := s.table.Args(g.typ)
	outer := len(g.types)
	if g.body == nil {
		g.body = s.newScope(slices.Concat(g.types, antecedents), s.sets.Union(g.hypotheses, s.sets.Args(g.typ)), g.depth+1)
	}
	for _, body := range s.read(g, g.body, s.table.Target(g.typ)) {
		s.meter.Step(2)
		free := body.uses.Below(outer)
		if body.count-free.Count() == len(antecedents) {
			terms = append(terms, &term{uses: free, count: free.Count(), size: body.size, body: body, first: outer, binders: len(antecedents)})
		}
	}
	return terms
}

func (s *searcher) applications(g *goal) (terms termList) {
	for _, head := range g.byTarget[g.typ] {
		functions := termList{variable(head)}
		args := s.table.Args(g.types[head])
		fails := func(arg formula.ID) bool { return !s.intuit.Holds(g.hypotheses, arg) }
		if slices.ContainsFunc(args, fails) {
			continue
		}
		for _, arg := range args {
			functions = s.apply(g, functions, s.read(g, g.scope, arg))
			if len(functions) == 0 {
				break
			}
		}
		terms = append(terms, functions...)
	}
	return terms
}
