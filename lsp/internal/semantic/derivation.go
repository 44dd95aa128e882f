package semantic

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// Line is a step that has been checked.
type Line struct {
	Syntax  *grammar.Step
	Place   int
	Rule    string // grammar.Hyp, Reit or Cp, or else empty
	Stated  *engine.Formula
	Term    *WrittenTerm
	Scope   []int // the places of the open hypotheses
	isAdded bool  // to the engine's derivation
	IsWrong bool
}

// derivation checks each step against those before it, and returns the proof of the claim if they are complete.
func (c *Checker) derivation() *engine.Proof {
	c.Numbered = map[string]*Line{}
	c.Fitch = c.Logic.NewDerivation()
	if c.isTooDeepForItsLength() {
		c.report(grammar.WordAt(c.Source, c.Syntax.Proof.Start), Error, CodeLimit, "this proof is past the limit of 2,000,000 for the sum of its steps' depths")
		return nil
	}
	for i, step := range c.Syntax.Steps {
		l := &Line{Syntax: step, Place: i + 1, Rule: step.Rule(c.isDefinedAbove), Scope: c.Fitch.Open()}
		if l.Rule == grammar.Hyp && len(l.Scope) == engine.MaxSubproofs {
			c.report(step.Span, Error, CodeLimit, fmt.Sprintf("this is past the limit of %d nested subproofs", engine.MaxSubproofs))
			c.line = nil
			return nil
		}
		c.checkStep(l)
	}
	c.line = nil
	c.showSubproofs()
	if len(c.Lines) == 0 || len(c.Syntax.Errors) > 0 || c.endsInSubproof() {
		return nil
	}
	last := c.Lines[len(c.Lines)-1]
	typing := c.Logic.Elaborate(c.Fitch.Cite(last.Place), c.Formula)
	if typing.Err != nil && !last.IsWrong {
		c.report(last.Syntax.Formula.Span, Error, CodeWrongConclusion, fmt.Sprintf("the last step must give the claim `%s`, and this one does not", c.Formula.Short(render.BriefArrows)))
	}
	return typing.Proof
}

// isTooDeepForItsLength bounds the time and the memory of a check, since a step takes some for each hypothesis that it rests on.
func (c *Checker) isTooDeepForItsLength() bool {
	const mostDepths = 2_000_000
	if len(c.Syntax.Steps)*engine.MaxSubproofs <= mostDepths {
		return false
	}
	depth, sum := 0, 0
	for _, step := range c.Syntax.Steps {
		switch step.Rule(c.isDefinedAbove) {
		case grammar.Hyp:
			depth = min(depth+1, engine.MaxSubproofs)
		case grammar.Cp:
			depth = max(depth-1, 0)
		}
		sum += depth
	}
	return sum > mostDepths
}

func (c *Checker) checkStep(l *Line) {
	step := l.Syntax
	before := c.Errors
	c.line = l
	l.Stated = c.stepFormula(l)
	switch {
	case l.Rule == grammar.Hyp && !HasHypotheses(c.Logic):
		c.report(step.Span, Error, CodeForeignCombinator, c.Logic.Elaborate(engine.Lambda("x", engine.Var("x")), nil).Err.Message)
		l.isAdded = c.Fitch.Assume(step.Number.Text, nil)
	case l.Rule == grammar.Hyp:
		l.isAdded = c.Fitch.Assume(step.Number.Text, l.Stated)
	case l.Rule == grammar.Cp:
		c.discharge(l)
	case l.Stated != nil && !step.Broken:
		l.Term = c.justification(l)
	}
	if !l.isAdded {
		c.passOver(l)
	}
	l.IsWrong = step.Broken || c.Errors > before
	l.Scope = c.Fitch.Open()
	if c.Numbered[step.Number.Text] != nil {
		c.report(step.Number.Span, Error, CodeDuplicateName, "there is already a step "+step.Number.Text)
	}
	c.Uses = append(c.Uses, Use{Span: step.Number.Span, NameKey: NameKey{StepSpace, step.Number.Text}, Binder: step.Number.Span, Gives: true})
	c.Lines = append(c.Lines, l)
	c.Numbered[step.Number.Text] = l
}

func (c *Checker) justification(l *Line) *WrittenTerm {
	step, goal := l.Syntax, l.Stated
	switch {
	case l.Rule == grammar.Reit:
		return c.reiteration(step.Citation.Steps[0], goal)
	case step.Term != nil && (step.Citation == nil || step.Citation.Rule != "" || c.isWhollyDefined(step.Term) || isConstant(step.Term.Name.Text)):
		return c.checkTerm(step.Term, goal)
	case step.Citation != nil && step.Citation.Premises != nil:
		return c.detachment(step.Citation.Premises, goal)
	case step.Citation != nil:
		return c.axiom(step.Citation, goal)
	case step.Premises != nil:
		return c.detachment(step.Premises, goal)
	}
	w := new(WrittenTerm)
	at := Span{Start: step.ClaimEnd, End: step.ClaimEnd}
	w.root = w.add(Node{Span: at, Name: grammar.Name{Span: at}, Kind: grammar.Hole, Term: engine.Hole(), Bare: true})
	c.elaborate(w, goal)
	w.sound = true
	return w
}

// axiom checks a step against the axiom that it cites, or against each if it does not say which.
func (c *Checker) axiom(citation *grammar.Citation, goal *engine.Formula) *WrittenTerm {
	name := cmp.Or(citation.Axiom, c.AxiomFor(goal))
	if name == "" {
		c.report(citation.Span, Error, CodeWrongStep, "this step is no instance of an axiom: those are the types of "+c.constantList())
		return new(WrittenTerm)
	}
	return c.checkTerm(leaf(grammar.Combinator, citation.Span, name), goal)
}

// AxiomFor names the first axiom of which f is an instance, if any.
func (c *Checker) AxiomFor(f *engine.Formula) string {
	for _, name := range c.Logic.Constants() {
		if c.Logic.Elaborate(c.Logic.Constant(name), f).Err == nil {
			return name
		}
	}
	return ""
}

// detachment checks modus ponens on two steps, in either order.
func (c *Checker) detachment(numbers []grammar.Name, goal *engine.Formula) *WrittenTerm {
	w := new(WrittenTerm)
	before := c.Errors
	premises := [2]*engine.Term{c.cited(w, numbers[0]), c.cited(w, numbers[1])}
	w.misnamed = c.Errors > before
	at := Span{Start: numbers[0].Start, End: numbers[1].End}
	// If both orders fit, the one in which the implication rests on nothing keeps every rule.
	orders := []int{0, 1}
	if c.RestsOnSomething(numbers[0]) && !c.RestsOnSomething(numbers[1]) {
		slices.Reverse(orders)
	}
	for _, major := range orders {
		w.root = engine.Apply(premises[major], premises[1-major])
		w.Typing = c.Fitch.Try(w.root, goal)
		if w.Typing.Err == nil || w.Typing.Err.Fault == engine.OutOfScope {
			w.Nodes[0], w.Nodes[1] = w.Nodes[major], w.Nodes[1-major]
			w.add(Node{Span: at, Kind: grammar.Application, Term: w.root})
			c.elaborate(w, goal)
			return w
		}
	}
	if !w.misnamed {
		c.report(at, Error, CodeWrongStep, c.wrongDetachment(premises)+c.aboutInstances(numbers...))
	}
	return w
}

func (c *Checker) wrongDetachment(premises [2]*engine.Term) string {
	for i := range premises {
		t := engine.Apply(premises[i], premises[1-i])
		if typing := c.Fitch.Try(t, nil); typing.Err == nil {
			return fmt.Sprintf("modus ponens on steps %s and %s gives `%s`, and this step is no instance of that", premises[0], premises[1], typing.TypeOf(t).Short(render.BriefArrows))
		}
	}
	return fmt.Sprintf("modus ponens does not apply to steps %s and %s: neither matches the antecedent of the other", premises[0], premises[1])
}

// cited adds the number of a step to a term.
func (c *Checker) cited(w *WrittenTerm, number grammar.Name) *engine.Term {
	return w.add(Node{Span: number.Span, Name: number, Kind: grammar.StepNumber, Term: c.earlierStep(w, number)})
}

func (c *Checker) earlierStep(w *WrittenTerm, number grammar.Name) *engine.Term {
	l := c.lineNumbered(number)
	if l == nil {
		return anything(number.Text)
	}
	w.schemes = append(w.schemes, l.Stated)
	w.unsure = w.unsure || l.IsWrong
	w.assumes = w.assumes || c.Fitch.Proof(l.Place) == nil
	return c.Fitch.Cite(l.Place)
}

// lineNumbered finds an earlier step, or reports why there is none.
func (c *Checker) lineNumbered(number grammar.Name) *Line {
	name := render.Clip(number.Text, 20)
	switch l := c.Numbered[number.Text]; {
	case l != nil:
		c.Uses = append(c.Uses, Use{Span: number.Span, NameKey: NameKey{StepSpace, number.Text}, Binder: l.Syntax.Number.Span})
		return l
	case c.line == nil:
		c.report(number.Span, Error, CodeUnknownName, "a number names a step, and this is not a derivation")
	case c.line.Syntax.Number.Text == number.Text:
		c.report(number.Span, Error, CodeCircularReference, "step "+name+" refers to itself")
	case len(c.Findings) < MostFindings && slices.ContainsFunc(c.Syntax.Steps, func(s *grammar.Step) bool { return s.Number.Text == number.Text }):
		c.report(number.Span, Error, CodeForwardReference, "step "+name+" comes later, and a step may use only earlier ones")
	default:
		c.report(number.Span, Error, CodeUnknownName, "there is no step "+name)
	}
	return nil
}
