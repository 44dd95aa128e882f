package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// line is a step that has been checked. A wrong one has no formula, and so fits wherever it is used.
type line struct {
	symbol
	step   *grammar.Step
	stated *engine.Formula
	term   *written
}

// derivation checks each step against those before it, and returns the proof of the claim if they are complete.
func (c *checker) derivation() *engine.Proof {
	c.numbered = map[string]*line{}
	for _, step := range c.st.Steps {
		c.step = step
		l := &line{step: step, stated: c.resolve(step.Formula)}
		before := c.errors
		if l.stated != nil && !step.Broken {
			l.term = c.justification(step, l.stated)
			if c.errors == before {
				l.symbol = symbol{formula: l.stated, proof: l.term.typing.Proof}
			}
		}
		if c.numbered[step.Number.Text] != nil {
			c.report(step.Number.Span, Error, CodeDuplicateName, "there is already a step "+step.Number.Text)
		}
		c.uses = append(c.uses, use{Span: step.Number.Span, nameKey: nameKey{steps, step.Number.Text}, binder: step.Number.Span, gives: true})
		c.lines, c.numbered[step.Number.Text] = append(c.lines, l), l
	}
	if len(c.lines) == 0 || c.lines[len(c.lines)-1].formula == nil || len(c.st.Errors) > 0 {
		return nil
	}
	last := c.lines[len(c.lines)-1]
	typing := c.logic.Elaborate(new(written).refer(last.step.Number.Text, &last.symbol), c.formula)
	if typing.Err != nil {
		c.report(last.step.Formula.Span, Error, CodeWrongConclusion, fmt.Sprintf("the last step must give the claim `%s`, and this one does not", c.formula.Short(hintArrows)))
	}
	return typing.Proof
}

func (c *checker) justification(step *grammar.Step, goal *engine.Formula) *written {
	switch {
	case step.Term != nil && (step.Citation == nil || c.isWhollyDefined(step.Term) || isConstant(step.Term.Name.Text)):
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
	var premises [2]*engine.Term
	for i, number := range numbers {
		premises[i] = w.add(node{Span: number.Span, name: number, kind: grammar.StepNumber, term: c.earlierStep(w, number)})
	}
	at := Span{Start: numbers[0].Start, End: numbers[1].End}
	for i := range premises {
		w.root = engine.Apply(premises[i], premises[1-i])
		w.typing = c.logic.Elaborate(w.root, goal)
		if w.typing.Err == nil {
			w.nodes[0], w.nodes[1] = w.nodes[i], w.nodes[1-i]
			w.add(node{Span: at, kind: grammar.Application, term: w.root})
			c.written = append(c.written, w)
			return w
		}
	}
	if c.errors == before {
		c.report(at, Error, CodeWrongStep, c.wrongDetachment(premises))
	}
	return w
}

func (c *checker) wrongDetachment(premises [2]*engine.Term) string {
	for i := range premises {
		t := engine.Apply(premises[i], premises[1-i])
		if typing := c.logic.Elaborate(t, nil); typing.Err == nil {
			return fmt.Sprintf("modus ponens on steps %s and %s gives `%s`, and this step is no instance of that", premises[0], premises[1], typing.TypeOf(t).Short(hintArrows))
		}
	}
	return fmt.Sprintf("modus ponens does not apply to steps %s and %s: neither matches the antecedent of the other", premises[0], premises[1])
}

func (c *checker) earlierStep(w *written, number grammar.Name) *engine.Term {
	name := shorten(number.Text, 20)
	switch l := c.numbered[number.Text]; {
	case l != nil:
		c.uses = append(c.uses, use{Span: number.Span, nameKey: nameKey{steps, number.Text}, binder: l.step.Number.Span})
		if l.formula != nil {
			return w.refer(number.Text, &l.symbol)
		}
		w.unsure = true
	case c.step == nil:
		c.report(number.Span, Error, CodeUnknownName, "a number names a step, and this is not a derivation")
	case c.step.Number.Text == number.Text:
		c.report(number.Span, Error, CodeCircularReference, "step "+name+" refers to itself")
	case len(c.findings) < mostFindings && slices.ContainsFunc(c.st.Steps, func(s *grammar.Step) bool { return s.Number.Text == number.Text }):
		c.report(number.Span, Error, CodeForwardReference, "step "+name+" comes later, and a step may use only earlier ones")
	default:
		c.report(number.Span, Error, CodeUnknownName, "there is no step "+name)
	}
	return anything(number.Text)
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
		if number := l.step.Number.Text; l.formula != nil && !numbers[number] {
			earlier = append(earlier, engine.Assume(number, l.formula))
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
