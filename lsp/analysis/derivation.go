package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// line is a step that has been checked.
type line struct {
	step    *grammar.Step
	place   int
	rule    string // grammar.Hyp, Reit or Cp, or else empty
	stated  *engine.Formula
	term    *written
	scope   []int // the places of the open hypotheses
	isAdded bool  // to the engine's derivation
	isWrong bool
}

// derivation checks each step against those before it, and returns the proof of the claim if they are complete.
func (c *checker) derivation() *engine.Proof {
	c.numbered, c.steps = map[string]*line{}, c.logic.NewDerivation()
	if c.isTooDeepForItsLength() {
		c.report(grammar.WordAt(c.source, c.st.Proof.Start), Error, CodeLimit, "this proof is past the limit of 2,000,000 for the sum of its steps' depths")
		return nil
	}
	for i, step := range c.st.Steps {
		l := &line{step: step, place: i + 1, rule: step.Rule(c.isDefinedAbove), scope: c.steps.Open()}
		if l.rule == grammar.Hyp && len(l.scope) == engine.MaxSubproofs {
			c.report(step.Span, Error, CodeLimit, fmt.Sprintf("this is past the limit of %d nested subproofs", engine.MaxSubproofs))
			c.line = nil
			return nil
		}
		c.checkStep(l)
	}
	c.line = nil
	c.showSubproofs()
	if len(c.lines) == 0 || len(c.st.Errors) > 0 || c.endsInSubproof() {
		return nil
	}
	last := c.lines[len(c.lines)-1]
	typing := c.logic.Elaborate(c.steps.Cite(last.place), c.formula)
	if typing.Err != nil && !last.isWrong {
		c.report(last.step.Formula.Span, Error, CodeWrongConclusion, fmt.Sprintf("the last step must give the claim `%s`, and this one does not", c.formula.Short(hintArrows)))
	}
	return typing.Proof
}

// isTooDeepForItsLength bounds the time and the memory of a check, since a step takes some for each hypothesis that it rests on.
func (c *checker) isTooDeepForItsLength() bool {
	const mostDepths = 2_000_000
	if len(c.st.Steps)*engine.MaxSubproofs <= mostDepths {
		return false
	}
	depth, sum := 0, 0
	for _, step := range c.st.Steps {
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

func (c *checker) checkStep(l *line) {
	step, before := l.step, c.errors
	c.line = l
	l.stated = c.stepFormula(l)
	switch {
	case l.rule == grammar.Hyp && !hasHypotheses(c.logic):
		c.report(step.Span, Error, CodeForeignCombinator, c.logic.Elaborate(engine.Lambda("x", engine.Var("x")), nil).Err.Message)
		l.isAdded = c.steps.Assume(step.Number.Text, nil)
	case l.rule == grammar.Hyp:
		l.isAdded = c.steps.Assume(step.Number.Text, l.stated)
	case l.rule == grammar.Cp:
		c.discharge(l)
	case l.stated != nil && !step.Broken:
		l.term = c.justification(l)
	}
	if !l.isAdded {
		c.passOver(l)
	}
	l.isWrong, l.scope = step.Broken || c.errors > before, c.steps.Open()
	if c.numbered[step.Number.Text] != nil {
		c.report(step.Number.Span, Error, CodeDuplicateName, "there is already a step "+step.Number.Text)
	}
	c.uses = append(c.uses, use{Span: step.Number.Span, nameKey: nameKey{steps, step.Number.Text}, binder: step.Number.Span, gives: true})
	c.lines, c.numbered[step.Number.Text] = append(c.lines, l), l
}

func (c *checker) justification(l *line) *written {
	step, goal := l.step, l.stated
	switch {
	case l.rule == grammar.Reit:
		return c.reiteration(step.Citation.Steps[0], goal)
	case step.Term != nil && (step.Citation == nil || step.Citation.Rule != "" || c.isWhollyDefined(step.Term) || isConstant(step.Term.Name.Text)):
		return c.term(step.Term, goal)
	case step.Citation != nil && step.Citation.Premises != nil:
		return c.detachment(step.Citation.Premises, goal)
	case step.Citation != nil:
		return c.axiom(step.Citation, goal)
	case step.Premises != nil:
		return c.detachment(step.Premises, goal)
	}
	w, at := new(written), Span{Start: step.ClaimEnd, End: step.ClaimEnd}
	w.root = w.add(node{Span: at, name: grammar.Name{Span: at}, kind: grammar.Hole, term: engine.Hole(), bare: true})
	c.elaborate(w, goal)
	w.sound = true
	return w
}

// axiom checks a step against the axiom that it cites, or against each if it does not say which.
func (c *checker) axiom(citation *grammar.Citation, goal *engine.Formula) *written {
	name := cmp.Or(citation.Axiom, c.axiomFor(goal))
	if name == "" {
		c.report(citation.Span, Error, CodeWrongStep, "this step is no instance of an axiom: those are the types of "+c.constantList())
		return new(written)
	}
	return c.term(leaf(grammar.Combinator, citation.Span, name), goal)
}

// axiomFor names the first axiom of which f is an instance, if any.
func (c *checker) axiomFor(f *engine.Formula) string {
	for _, name := range c.logic.Constants() {
		if c.logic.Elaborate(c.logic.Constant(name), f).Err == nil {
			return name
		}
	}
	return ""
}

// detachment checks modus ponens on two steps, in either order.
func (c *checker) detachment(numbers []grammar.Name, goal *engine.Formula) *written {
	w, before := new(written), c.errors
	premises := [2]*engine.Term{c.cited(w, numbers[0]), c.cited(w, numbers[1])}
	w.misnamed = c.errors > before
	at := Span{Start: numbers[0].Start, End: numbers[1].End}
	// If both orders fit, the one in which the implication rests on nothing keeps every rule.
	orders := []int{0, 1}
	if c.restsOnSomething(numbers[0]) && !c.restsOnSomething(numbers[1]) {
		slices.Reverse(orders)
	}
	for _, major := range orders {
		w.root = engine.Apply(premises[major], premises[1-major])
		w.typing = c.steps.Try(w.root, goal)
		if w.typing.Err == nil || w.typing.Err.Fault == engine.OutOfScope {
			w.nodes[0], w.nodes[1] = w.nodes[major], w.nodes[1-major]
			w.add(node{Span: at, kind: grammar.Application, term: w.root})
			c.elaborate(w, goal)
			return w
		}
	}
	if !w.misnamed {
		c.report(at, Error, CodeWrongStep, c.wrongDetachment(premises)+c.aboutInstances(numbers...))
	}
	return w
}

func (c *checker) wrongDetachment(premises [2]*engine.Term) string {
	for i := range premises {
		t := engine.Apply(premises[i], premises[1-i])
		if typing := c.steps.Try(t, nil); typing.Err == nil {
			return fmt.Sprintf("modus ponens on steps %s and %s gives `%s`, and this step is no instance of that", premises[0], premises[1], typing.TypeOf(t).Short(hintArrows))
		}
	}
	return fmt.Sprintf("modus ponens does not apply to steps %s and %s: neither matches the antecedent of the other", premises[0], premises[1])
}

// cited adds the number of a step to a term.
func (c *checker) cited(w *written, number grammar.Name) *engine.Term {
	return w.add(node{Span: number.Span, name: number, kind: grammar.StepNumber, term: c.earlierStep(w, number)})
}

func (c *checker) earlierStep(w *written, number grammar.Name) *engine.Term {
	l := c.lineNumbered(number)
	if l == nil {
		return anything(number.Text)
	}
	w.schemes = append(w.schemes, l.stated)
	w.unsure = w.unsure || l.isWrong
	w.assumes = w.assumes || c.steps.Proof(l.place) == nil
	return c.steps.Cite(l.place)
}

// lineNumbered finds an earlier step, or reports why there is none.
func (c *checker) lineNumbered(number grammar.Name) *line {
	name := shorten(number.Text, 20)
	switch l := c.numbered[number.Text]; {
	case l != nil:
		c.uses = append(c.uses, use{Span: number.Span, nameKey: nameKey{steps, number.Text}, binder: l.step.Number.Span})
		return l
	case c.line == nil:
		c.report(number.Span, Error, CodeUnknownName, "a number names a step, and this is not a derivation")
	case c.line.step.Number.Text == number.Text:
		c.report(number.Span, Error, CodeCircularReference, "step "+name+" refers to itself")
	case len(c.findings) < mostFindings && slices.ContainsFunc(c.st.Steps, func(s *grammar.Step) bool { return s.Number.Text == number.Text }):
		c.report(number.Span, Error, CodeForwardReference, "step "+name+" comes later, and a step may use only earlier ones")
	default:
		c.report(number.Span, Error, CodeUnknownName, "there is no step "+name)
	}
	return nil
}

// justify returns a reason for a step that needs only the steps before it, or "".
func (c *checker) justify(step *grammar.Step) string {
	const mostTried = 40
	at := slices.IndexFunc(c.lines, func(l *line) bool { return l.step == step })
	follows := func(t *engine.Term) bool { return c.logic.Elaborate(t, c.lines[at].stated).Err == nil }
	if name := c.axiomFor(c.lines[at].stated); name != "" {
		return name
	}
	numbers := map[string]bool{}
	var earlier []*engine.Term
	for _, l := range slices.Backward(c.lines[max(0, at-mostTried):at]) {
		if number := l.step.Number.Text; !l.isWrong && len(l.scope) == 0 && !numbers[number] {
			earlier = append(earlier, engine.Assume(number, l.stated))
		}
		numbers[l.step.Number.Text] = true
	}
	for _, major := range earlier {
		for _, minor := range earlier {
			if follows(engine.Apply(major, minor)) {
				return fmt.Sprintf("mp %s %s", major, minor)
			}
		}
	}
	if i := slices.IndexFunc(earlier, follows); i >= 0 {
		return earlier[i].String()
	}
	return ""
}

// inlined is the proof of a complete derivation as one term, or nil if that is too long.
func (c *checker) inlined() *engine.Proof {
	const longest = 20_000
	if c.hasSubproofs() {
		return c.normalised()
	}
	proofs, sizes := map[string]*engine.Term{}, map[string]int{}
	var root *engine.Term
	for _, l := range c.lines {
		// The nodes are in postfix order.
		var stack []*engine.Term
		size := 0
		for _, n := range l.term.nodes {
			top := len(stack) - 1
			switch n.kind {
			case grammar.Application:
				stack = append(stack[:top-1], engine.Apply(stack[top-1], stack[top]))
			case grammar.Abstraction:
				stack[top] = engine.Lambda(n.name.Text, stack[top])
			case grammar.StepNumber:
				stack, size = append(stack, proofs[n.name.Text]), size+sizes[n.name.Text]
			default:
				stack, size = append(stack, n.term), size+1
			}
		}
		if size > longest {
			return nil
		}
		root = stack[0]
		proofs[l.step.Number.Text], sizes[l.step.Number.Text] = root, size
	}
	proof, _ := c.logic.Check(root, c.formula)
	return proof
}

// normalised is the written proof by way of its normal λ-term, or nil if that is too long.
func (c *checker) normalised() *engine.Proof {
	text, err := c.proof.Export(engine.AsLambda)
	if err != nil {
		return nil
	}
	term, fault := Options{Logic: c.logic}.ReadTerm(text)
	if fault != nil {
		return nil
	}
	proof, _ := c.logic.Check(term, c.formula)
	return proof
}
