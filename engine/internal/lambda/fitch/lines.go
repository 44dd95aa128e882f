package fitch

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// The rules by which a line is written.
const (
	Hyp   = "hyp"
	Mp    = "mp"
	Cp    = "cp"
	Reit  = "reit"
	Axiom = "axiom"
)

// mostArrows bounds the formulas of a written proof together.
const mostArrows = 10 * formula.MaxArrows

// ErrTooLarge says that a Fitch proof would be past the limits.
var ErrTooLarge = errors.New("this form of the proof is too large to write out")

// Line is a step as it is written.
type Line struct {
	Number, Depth int
	Formula       *formula.Formula
	Rule          string
	Cites         []int // by mp, the implication and its antecedent; by cp, the hypothesis and the conclusion
	RestsOn       []int
	Err           *elab.Error
	Before        int // in a Way: the place of the step that it goes in front of

	constant *kernel.Term
}

// Reason is what follows "by".
func (l Line) Reason() string {
	switch l.Rule {
	case Mp:
		return fmt.Sprintf("mp %d %d", l.Cites[0], l.Cites[1])
	case Cp:
		return fmt.Sprintf("cp %d-%d", l.Cites[0], l.Cites[1])
	case Reit:
		return fmt.Sprintf("reit %d", l.Cites[0])
	case Axiom:
		if combinator.Write(l.constant) == Hyp {
			return "(" + Hyp + ")" // a user's axiom, which must not pass for the rule
		}
		return combinator.Write(l.constant)
	default:
		return l.Rule
	}
}

// Fidelity says how closely steps follow a λ-term.
type Fidelity bool

// With Briefly, one step serves wherever its formula is needed from the same hypotheses. So f (f x) becomes f x.
const (
	Briefly Fidelity = false
	Exactly Fidelity = true
)

// Write spells a closed λ-term of f, and checks it in a logic. The lines that this forbids have an error.
func Write(l *logic.Logic, t *lambda.Term, f *formula.Formula, fidelity Fidelity) ([]Line, error) {
	w := newWriter(t, f, l.Discipline().Order == logic.StrictOrder)
	w.fidelity = fidelity
	w.derive(t).revive()
	p := printer{table: w.table}
	p.print(w.open[0].nodes, 0)
	if p.isTooLarge() {
		return nil, ErrTooLarge
	}
	check(l, p.lines)
	return p.lines, nil
}

// revive marks the steps that a step needs.
func (n *node) revive() {
	if n == nil || n.isLive {
		return
	}
	n.isLive = true
	n.major.revive()
	n.minor.revive()
	n.conclusion.revive()
}

// printer numbers the live steps.
type printer struct {
	table          *formula.Table
	lines          []Line
	last           int // the number that was given last
	arrows, depths int
}

func (p *printer) isTooLarge() bool { return p.arrows > mostArrows || p.depths > MaxDepth }

func (p *printer) print(nodes []*node, depth int) {
	for _, n := range nodes {
		switch {
		case !n.isLive:
		case n.discharged != nil:
			p.line(n.discharged.hypothesis, Line{Depth: depth + 1, Rule: Hyp})
			p.print(n.discharged.nodes, depth+1)
			conclusion := n.conclusion
			if conclusion.home != n.discharged {
				conclusion = &node{typ: conclusion.typ}
				p.line(conclusion, Line{Depth: depth + 1, Rule: Reit, Cites: []int{n.conclusion.number}})
			}
			p.line(n, Line{Depth: depth, Rule: Cp, Cites: []int{n.discharged.hypothesis.number, conclusion.number}})
		case n.major != nil:
			p.line(n, Line{Depth: depth, Rule: Mp, Cites: []int{n.major.number, n.minor.number}})
		default:
			p.line(n, Line{Depth: depth, Rule: Axiom, constant: n.constant})
		}
	}
}

func (p *printer) line(n *node, l Line) {
	p.last++
	n.number = p.last
	l.Number = p.last
	l.Formula = p.table.Formula(n.typ)
	p.lines = append(p.lines, l)
	p.arrows += l.Formula.Arrows()
	p.depths = max(p.depths, l.Depth)
}

// check goes through a whole proof as if a person had written it.
func check(l *logic.Logic, lines []Line) {
	d := New(l)
	for i := range lines {
		line := &lines[i]
		name := strconv.Itoa(line.Number)
		cite := func(which int) *elab.Term { return new(d.Step(line.Cites[which]).Term()) }
		switch c := line.constant; {
		case c != nil:
			line.Err = d.Derive(name, elab.Combinator(c), line.Formula).Err
		case line.Rule == Hyp:
			d.Assume(name, line.Formula)
		case line.Rule == Reit:
			line.Err = d.Derive(name, cite(0), line.Formula).Err
		case line.Rule == Mp:
			line.Err = d.Derive(name, &elab.Term{Kind: elab.Application, Fn: cite(0), Arg: cite(1)}, line.Formula).Err
		default:
			line.Err = d.Discharge(name, cite(1), line.Formula)
		}
		hypotheses, _ := d.Step(line.Number).RestsOn()
		for _, hypothesis := range hypotheses {
			line.RestsOn = append(line.RestsOn, hypothesis.Place)
		}
	}
}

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
		isMisplaced := w.isStrict && (s.Formula.IsAtom() || home != w.open[len(s.scope)])
		if !isMisplaced {
			n := &node{typ: w.table.Add(s.Formula), usage: s.usage, home: home, number: s.Place}
			home.known[w.claimOf(n)] = n
		}
	}
	return hypotheses
}
