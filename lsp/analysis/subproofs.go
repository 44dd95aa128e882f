package analysis

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// This file has what a derivation needs to be a Fitch proof. The rules on hypotheses are the engine's.

func (f *File) isDefinedAbove(name string, index int) bool {
	at, ok := f.names[nameKey{terms, name}]
	return ok && at < index || isAxiom(f.logicAt(index), name)
}

func (c *checker) isDefinedAbove(name string) bool {
	s := c.lookUp(nameKey{terms, name})
	return s != nil && s != itself && s != later || isAxiom(c.logic, name)
}

func (c *checker) hasSubproofs() bool {
	return slices.ContainsFunc(c.lines, func(l *line) bool { return len(l.scope) > 0 })
}

// isVisibleFrom reports whether a later step may cite l.
func (l *line) isVisibleFrom(later *line) bool {
	depth := len(l.scope)
	return l.place < later.place && depth <= len(later.scope) && slices.Equal(l.scope, later.scope[:depth])
}

// stepFormula reads the formula of a step. In a subproof, an atom of the claim such as Cat is not taken for Polish notation.
func (c *checker) stepFormula(l *line) *engine.Formula {
	tree := l.step.Formula
	mayBePolish := tree != nil && (tree.Polish != nil || tree.NotPolish != nil)
	if mayBePolish && (len(l.scope) > 0 || l.rule == grammar.Hyp) && c.isAtomOfClaim(tree.Name.Text) {
		tree = &grammar.Formula{Span: tree.Span, Name: tree.Name}
	}
	return c.resolve(tree)
}

func (c *checker) isAtomOfClaim(name string) bool {
	if c.claimAtoms == nil {
		c.claimAtoms = map[string]bool{}
		for atom := range strings.FieldsFuncSeq(c.formula.String(), func(r rune) bool { return strings.ContainsRune("() ", r) }) {
			c.claimAtoms[atom] = true
		}
	}
	return c.claimAtoms[name]
}

// passOver adds a step whose reason could not be read. Its bars, if it has any, say whether it was meant to open or close a subproof.
func (c *checker) passOver(l *line) {
	name, depth := l.step.Number.Text, len(l.scope)
	hasBars := l.step.Bars > 0 || l.place > 1 && c.lines[l.place-2].step.Bars > 0
	switch {
	case l.rule != "" || !hasBars:
	case l.step.Bars == depth+1:
		l.isAdded = c.steps.Assume(name, l.stated)
	case l.step.Bars == depth-1:
		l.isAdded = c.steps.Discharge(name, nil, nil) == nil
	}
	if !l.isAdded {
		c.steps.Skip(name)
	}
}

func (c *checker) reiteration(number grammar.Name, goal *engine.Formula) *written {
	w, before := new(written), c.errors
	w.root = c.cited(w, number)
	w.misnamed = c.errors > before
	w.typing = c.steps.Try(w.root, goal)
	if w.typing.Err != nil && w.typing.Err.Fault == engine.TypeMismatch {
		repeated := c.numbered[number.Text].stated.Short(hintArrows)
		c.report(number.Span, Error, CodeWrongStep, fmt.Sprintf("step %s is `%s`, and this step does not repeat that", number.Text, repeated)+c.aboutInstances(number))
		return w
	}
	c.elaborate(w, goal)
	return w
}

// discharge checks cp. Even a wrong one closes the innermost subproof, unless it names a step that was probably meant to open one.
func (c *checker) discharge(l *line) {
	citation, before := l.step.Citation, c.errors
	w := new(written)
	var opening *line
	if citation.Steps != nil {
		opening = c.lineNumbered(citation.Steps[0])
		w.root = c.cited(w, citation.Steps[1])
	} else if l.place > 1 {
		w.root = w.add(node{Span: citation.Span, kind: grammar.StepNumber, term: c.steps.Cite(l.place - 1)})
	}
	if opening != nil && opening.isWrong && !slices.Contains(l.scope, opening.place) {
		return
	}
	if len(l.scope) == 0 {
		c.report(citation.Span, Error, CodeWrongStep, "no subproof is open here, so there is no hypothesis to discharge: `hyp` opens one")
		return
	}
	innermost := c.lines[l.scope[len(l.scope)-1]-1]
	if opening != nil && opening != innermost {
		c.report(citation.Steps[0].Span, Error, CodeWrongStep, fmt.Sprintf(
			"the range must start at step %s, the hypothesis of the innermost subproof, which is the one that this step closes", innermost.step.Number.Text))
		c.relate(innermost.place)
	}
	if c.errors > before || !hasHypotheses(c.logic) {
		w.root = nil
	}
	l.isAdded = true
	if err := c.steps.Discharge(l.step.Number.Text, w.root, l.stated); err != nil {
		c.report(citation.Span, Error, string(err.Fault), err.Message)
		c.relate(err.Concerns()...)
	}
}

func (c *checker) restsOnSomething(number grammar.Name) bool {
	l := c.numbered[number.Text]
	if l == nil {
		return false
	}
	hypotheses, isSure := c.steps.RestsOn(l.place)
	return len(hypotheses) > 0 || !isSure
}

// aboutInstances is a sentence for a step that does not fit, if one that it cites could not be taken at another instance.
func (c *checker) aboutInstances(cited ...grammar.Name) string {
	if slices.ContainsFunc(cited, c.restsOnSomething) {
		return ". The atoms of a step that rests on a hypothesis are fixed"
	}
	return ""
}

// endsInSubproof reports a subproof that is still open at the end.
func (c *checker) endsInSubproof() bool {
	open := c.steps.Open()
	if len(open) == 0 {
		return false
	}
	what, innermost := "hypothesis "+c.numbers(open, ", ")+" is", c.lines[open[len(open)-1]-1]
	if len(open) > 1 {
		what = "hypotheses " + c.numbers(open, ", ") + " are"
	}
	c.report(c.lastWord(), Error, CodeOpenHypothesis, fmt.Sprintf(
		"the proof ends inside a subproof, which no logic allows: %s not discharged. A step `by cp %s-%s` would close the innermost",
		what, innermost.step.Number.Text, c.lines[len(c.lines)-1].step.Number.Text))
	c.relate(open...)
	return true
}

// lastWord is the qed of a derivation that has no error of syntax.
func (c *checker) lastWord() Span {
	end := len(strings.TrimRight(c.source[:c.st.End], ".;:? \t\r\n"))
	return grammar.WordAt(c.source, end)
}

// numbers lists steps by the numbers that they have in the text.
func (c *checker) numbers(places []int, separator string) string {
	texts := make([]string, len(places))
	for i, place := range places {
		texts[i] = c.lines[place-1].step.Number.Text
	}
	return strings.Join(texts, separator)
}

// set is the hypotheses that a step rests on, as in {1,3}. It ends in … if a hole may add to them.
func (c *checker) set(l *line) string {
	hypotheses, isSure := c.steps.RestsOn(l.place)
	text := c.numbers(hypotheses, ",")
	if !isSure {
		text = strings.TrimPrefix(text+",…", ",")
	}
	return "{" + text + "}"
}

// showSubproofs gives each step its set as a hint, and warns of bars that say something else than hyp and cp do.
func (c *checker) showSubproofs() {
	c.isFitch = c.hasSubproofs()
	for _, l := range c.lines {
		if c.isFitch && !l.isWrong {
			c.hints = append(c.hints, Hint{Offset: l.step.End, Kind: HypothesesHint, Label: c.set(l), Detail: "The hypotheses that this step rests on."})
		}
		if l.rule != "" {
			c.citations = append(c.citations, l.step.Citation)
		}
		if l.hasWrongBars() {
			c.report(l.step.BarsAt, Warning, CodeWrongBars, fmt.Sprintf(
				"this step has %s, but is in %s. `hyp` and `cp` give the structure, and the bars only show it", counted(l.step.Bars, "bar"), counted(len(l.scope), "subproof")))
		}
	}
}

// hasWrongBars lets a step do without bars.
func (l *line) hasWrongBars() bool {
	return l.step.Bars > 0 && l.step.Bars != len(l.scope) && !l.isWrong
}

func counted(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun
	case 1:
		return "1 " + noun
	default:
		return fmt.Sprint(n, " ", noun, "s")
	}
}

// bars offers to write the bars of each step that has wrong ones.
func (o *offers) bars() {
	if !o.it.has(CodeWrongBars) {
		return
	}
	var edits []Edit
	for _, l := range o.checked().lines {
		if l.hasWrongBars() {
			bar, _ := utf8.DecodeLastRuneInString(l.step.BarsAt.Of(o.it.source))
			upToFormula := l.step.BarsAt
			rest := o.it.source[upToFormula.End:]
			upToFormula.End += len(rest) - len(strings.TrimLeft(rest, " \t"))
			edits = append(edits, Edit{upToFormula.Shift(o.it.start), strings.Repeat(" "+string(bar), len(l.scope)) + " "})
		}
	}
	o.offer(Action{Title: "Correct the bars", Fix: true, Preferred: true, Edits: edits})
}

var ruleMeanings = map[string]string{
	grammar.Hyp:  "A hypothesis. It opens a subproof, and rests on itself.",
	grammar.Reit: "Reiteration. It repeats a step, and rests on what that does.",
	grammar.Cp:   "Conditional proof. It closes the innermost subproof, and rests on what its conclusion does, less that subproof's hypothesis.",
}

// hoverStep describes a rule about hypotheses, or shows a step of a subproof as a sequent. Alone, its formula need be no theorem.
func (c *checker) hoverStep(offset int) (string, Span) {
	at := slices.IndexFunc(c.lines, func(l *line) bool { return l.step.Touches(offset) })
	if at < 0 {
		return "", Span{}
	}
	l := c.lines[at]
	if l.rule != "" && l.step.Citation.Touches(offset) {
		return ruleMeanings[l.rule] + " " + c.logic.Rule(), l.step.Citation.Span
	}
	if len(l.scope) == 0 || l.stated == nil {
		return "", Span{}
	}
	places, _ := c.steps.RestsOn(l.place)
	var premises []string
	for _, place := range places {
		if hypothesis := c.lines[place-1].stated; hypothesis != nil {
			premises = append(premises, hypothesis.Short(hintArrows))
		}
	}
	sequent := strings.TrimSpace(strings.Join(premises, ", ") + " ⊢ " + l.stated.Short(hoverArrows))
	if l.isWrong {
		return block(l.stated.Short(hoverArrows)) + "\n\nThis step has an error.", l.step.Formula.Span
	}
	return block(sequent) + "\n\nThis step rests on " + c.set(l) + ".", l.step.Formula.Span
}
