package fitch

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Way closes one hole. The steps of the derivation are numbered by their places, and the new ones after them.
type Way struct {
	Lines     []Line
	Result    int      // the step that takes the place of the hole, or 0 if it stays open
	Arguments []string // the variables around the hole that this is applied to
}

func (d *Derivation) ways(solved []solution) []Way {
	ways := make([]Way, len(solved))
	last := len(d.steps)
	for i, s := range solved {
		if s.proof != nil {
			ways[i] = d.way(d.holes[i], s, last)
			last += len(ways[i].Lines)
		}
	}
	return ways
}

func (d *Derivation) way(h *hole, s solution, last int) (way Way) {
	w := newWriter(s.proof, s.question, d.logic.Discipline().Order == logic.StrictOrder)
	depth := len(h.step.scope)
	hypotheses := w.resume(d, h.step)
	var args []*node
	for _, level := range s.uses.Variables() {
		if level < depth {
			args = append(args, hypotheses[level])
		} else {
			way.Arguments = append(way.Arguments, h.variables[level-depth])
		}
	}
	var result *node
	if d.mustBeAsserted(h, s.uses) {
		consequence := w.assume(w.table.Add(formula.Imp(h.goal, anyConclusion)))
		result = w.derive(s.proof, append(args, consequence.hypothesis)...).minor
		if result == nil || result.typ != w.table.Add(h.goal) {
			return Way{} // the proof goes by cases, and never has the goal itself
		}
	} else {
		result = w.derive(s.proof, args...)
	}
	result = w.within(w.open[depth], result)
	result.revive()
	p := printer{table: w.table, last: last}
	for level, before := range append(slices.Clip(h.step.scope), h.step) {
		first := len(p.lines)
		p.print(w.open[level].nodes, level)
		for i := range p.lines[first:] {
			p.lines[first+i].Before = before.Place
		}
	}
	if p.isTooLarge() {
		return Way{}
	}
	way.Lines = p.lines
	way.Result = result.number
	return way
}

// resume opens the subproofs of a step, with what is proved in them before it, and returns their hypotheses.
// New steps go right in front of it, except in strict order, where an atom can be cited only in its own subproof.
func (w *writer) resume(d *Derivation, at *Step) (hypotheses []*node) {
	for _, s := range at.scope {
		hypothesis := w.assume(w.table.Add(s.Formula)).hypothesis
		hypothesis.number = s.Place
		hypotheses = append(hypotheses, hypothesis)
	}
	if !w.isStrict {
		w.floor = len(at.scope)
	}
	for _, s := range d.steps[:at.Place-1] {
		if s.fact == nil || !s.isWithin(at.scope) {
			continue
		}
		home := w.homeOf(s.usage)
		isMisplaced := w.isStrict && (!lambda.IsNecessitive(s.Formula) || home != w.open[len(s.scope)])
		if !isMisplaced {
			n := &node{typ: w.table.Add(s.Formula), usage: s.usage, home: home, number: s.Place}
			home.known[w.claimOf(n)] = n
		}
	}
	return hypotheses
}
