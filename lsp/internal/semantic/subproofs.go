package semantic

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// IsDefinedAbove reports whether a def, a theorem or an added axiom has the name in the statement at index.
func (f *File) IsDefinedAbove(name string, index int) bool {
	at, ok := f.Names[TermKey(name)]
	return ok && at < index || IsAxiom(f.logicAt(index), name)
}

func (c *Checker) isDefinedAbove(name string) bool {
	s := c.LookUp(TermKey(name))
	return s != nil && s != Itself && s != Later || IsAxiom(c.Logic, name)
}

// HasSubproofs reports whether some step is a hypothesis.
func (c *Checker) HasSubproofs() bool {
	return slices.ContainsFunc(c.Lines, func(l *Line) bool { return len(l.Scope) > 0 })
}

// IsVisibleFrom reports whether a later step may cite l.
func (l *Line) IsVisibleFrom(later *Line) bool {
	depth := len(l.Scope)
	return l.Place < later.Place && depth <= len(later.Scope) && slices.Equal(l.Scope, later.Scope[:depth])
}

// stepFormula reads the formula of a step. In a subproof, an atom of the claim such as Cat is not taken for Polish notation.
func (c *Checker) stepFormula(l *Line) *engine.Formula {
	tree := l.Syntax.Formula
	mayBePolish := tree != nil && (tree.Polish != nil || tree.NotPolish != nil)
	if mayBePolish && (len(l.Scope) > 0 || l.Rule == grammar.Hyp) && c.isAtomOfClaim(tree.Name.Text) {
		tree = &grammar.Formula{Span: tree.Span, Name: tree.Name}
	}
	return c.resolve(tree)
}

func (c *Checker) isAtomOfClaim(name string) bool {
	if c.claimAtoms == nil {
		c.claimAtoms = map[string]bool{}
		for atom := range strings.FieldsFuncSeq(c.Formula.String(), func(r rune) bool { return strings.ContainsRune("() ", r) }) {
			c.claimAtoms[atom] = true
		}
	}
	return c.claimAtoms[name]
}

// passOver adds a step whose reason could not be read. Its bars, if it has any, say whether it was meant to open or close a subproof.
func (c *Checker) passOver(l *Line) {
	name := l.Syntax.Number.Text
	depth := len(l.Scope)
	hasBars := l.Syntax.Bars > 0 || l.Place > 1 && c.Lines[l.Place-2].Syntax.Bars > 0
	switch {
	case l.Rule != "" || !hasBars:
	case l.Syntax.Bars == depth+1:
		l.isAdded = c.Fitch.Assume(name, l.Stated)
	case l.Syntax.Bars == depth-1:
		l.isAdded = c.Fitch.Discharge(name, nil, nil) == nil
	}
	if !l.isAdded {
		c.Fitch.Skip(name)
	}
}

func (c *Checker) reiteration(number grammar.Name, goal *engine.Formula) *WrittenTerm {
	w := new(WrittenTerm)
	before := c.Errors
	w.root = c.cited(w, number)
	w.misnamed = c.Errors > before
	w.Typing = c.Fitch.Try(w.root, goal)
	if w.Typing.Err != nil && w.Typing.Err.Fault == engine.TypeMismatch {
		repeated := c.Numbered[number.Text].Stated.Short(render.BriefArrows)
		c.report(number.Span, Error, CodeWrongStep, fmt.Sprintf("step %s is `%s`, and this step does not repeat that", number.Text, repeated)+c.aboutInstances(number))
		return w
	}
	c.elaborate(w, goal)
	return w
}

// discharge checks cp. Even a wrong one closes the innermost subproof, unless it names a step that was probably meant to open one.
func (c *Checker) discharge(l *Line) {
	citation := l.Syntax.Citation
	before := c.Errors
	w := new(WrittenTerm)
	var opening *Line
	if citation.Steps != nil {
		opening = c.lineNumbered(citation.Steps[0])
		w.root = c.cited(w, citation.Steps[1])
	} else if l.Place > 1 {
		w.root = w.add(Node{Span: citation.Span, Kind: grammar.StepNumber, Term: c.Fitch.Cite(l.Place - 1)})
	}
	if opening != nil && opening.IsWrong && !slices.Contains(l.Scope, opening.Place) {
		return
	}
	if len(l.Scope) == 0 {
		c.report(citation.Span, Error, CodeWrongStep, "no subproof is open here, so there is no hypothesis to discharge: `hyp` opens one")
		return
	}
	innermost := c.Lines[l.Scope[len(l.Scope)-1]-1]
	if opening != nil && opening != innermost {
		c.report(citation.Steps[0].Span, Error, CodeWrongStep, fmt.Sprintf(
			"the range must start at step %s, the hypothesis of the innermost subproof, which is the one that this step closes", innermost.Syntax.Number.Text))
		c.relate(innermost.Place)
	}
	if c.Errors > before || !HasHypotheses(c.Logic) {
		w.root = nil
	}
	l.isAdded = true
	if err := c.Fitch.Discharge(l.Syntax.Number.Text, w.root, l.Stated); err != nil {
		c.report(citation.Span, Error, string(err.Fault), err.Message)
		c.relate(err.Concerns()...)
	}
}

// RestsOnSomething reports whether a step rests on a hypothesis, or may.
func (c *Checker) RestsOnSomething(number grammar.Name) bool {
	l := c.Numbered[number.Text]
	if l == nil {
		return false
	}
	hypotheses, isSure := c.Fitch.RestsOn(l.Place)
	return len(hypotheses) > 0 || !isSure
}

// aboutInstances is a sentence for a step that does not fit, if one that it cites could not be taken at another instance.
func (c *Checker) aboutInstances(cited ...grammar.Name) string {
	if slices.ContainsFunc(cited, c.RestsOnSomething) {
		return ". The atoms of a step that rests on a hypothesis are fixed"
	}
	return ""
}

// endsInSubproof reports a subproof that is still open at the end.
func (c *Checker) endsInSubproof() bool {
	open := c.Fitch.Open()
	if len(open) == 0 {
		return false
	}
	what := "hypothesis " + c.numbers(open, ", ") + " is"
	innermost := c.Lines[open[len(open)-1]-1]
	if len(open) > 1 {
		what = "hypotheses " + c.numbers(open, ", ") + " are"
	}
	c.report(c.lastWord(), Error, CodeOpenHypothesis, fmt.Sprintf(
		"the proof ends inside a subproof, which no logic allows: %s not discharged. A step `by cp %s-%s` would close the innermost",
		what, innermost.Syntax.Number.Text, c.Lines[len(c.Lines)-1].Syntax.Number.Text))
	c.relate(open...)
	return true
}

// lastWord is the qed of a derivation that has no error of syntax.
func (c *Checker) lastWord() Span {
	end := len(strings.TrimRight(c.Source[:c.Syntax.End], ".;:? \t\r\n"))
	return grammar.WordAt(c.Source, end)
}

// numbers lists steps by the numbers that they have in the text.
func (c *Checker) numbers(places []int, separator string) string {
	texts := make([]string, len(places))
	for i, place := range places {
		texts[i] = c.Lines[place-1].Syntax.Number.Text
	}
	return strings.Join(texts, separator)
}

// RestsOn is the hypotheses that a step rests on, as in {1,3}. It ends in … if a hole may add to them.
func (c *Checker) RestsOn(l *Line) string {
	hypotheses, isSure := c.Fitch.RestsOn(l.Place)
	text := c.numbers(hypotheses, ",")
	if !isSure {
		text = strings.TrimPrefix(text+",…", ",")
	}
	return "{" + text + "}"
}

// showSubproofs gives each step its set as a hint, and warns of bars that say something else than hyp and cp do.
func (c *Checker) showSubproofs() {
	c.IsFitch = c.HasSubproofs()
	for _, l := range c.Lines {
		if c.IsFitch && !l.IsWrong {
			c.Hints = append(c.Hints, Hint{Offset: l.Syntax.End, Kind: HypothesesHint, Label: c.RestsOn(l), Detail: "The hypotheses that this step rests on."})
		}
		if l.Rule != "" {
			c.Citations = append(c.Citations, l.Syntax.Citation)
		}
		if l.HasWrongBars() {
			c.report(l.Syntax.BarsAt, Warning, CodeWrongBars, fmt.Sprintf(
				"this step has %s, but is in %s. `hyp` and `cp` give the structure, and the bars only show it", render.Counted(l.Syntax.Bars, "bar"), render.Counted(len(l.Scope), "subproof")))
		}
	}
}

// HasWrongBars lets a step do without bars.
func (l *Line) HasWrongBars() bool {
	return l.Syntax.Bars > 0 && l.Syntax.Bars != len(l.Scope) && !l.IsWrong
}
