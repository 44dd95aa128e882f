package analysis

import (
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/grammar"
)

// Arrows in a row group to the right, and in Anderson and Belnap's book to the left. This file is about texts that use their dots.

// dots says how far a file follows Anderson and Belnap.
type dots uint8

const (
	noDots   dots = iota
	someDots      // a formula has one
	declared      // the file names their convention
)

func dotsOf(st *grammar.Statement) dots {
	switch {
	case st.Kind == grammar.Convention && len(st.Errors) == 0:
		return declared
	case st.HasDot:
		return someDots
	default:
		return noDots
	}
}

// parse reads a statement as it would be read in this file.
func (f *File) parse(source string) *grammar.Statement {
	if f.dots == declared {
		return grammar.ParseDotted(source)
	}
	return grammar.Parse(source)
}

// statementOf parses a statement again if it was last read under the other convention.
func (f *File) statementOf(c *checked) *grammar.Statement {
	if (c.dots == declared) == (f.dots == declared) {
		return c.st
	}
	return f.parse(c.source)
}

// doubtChains warns of arrows in a row without a dot, in a file that has dots elsewhere. A proof that checks shows what was meant.
func (c *checker) doubtChains() {
	if c.dots != someDots || c.st.Chains == nil || c.proof != nil {
		return
	}
	chain := slices.MinFunc(c.st.Chains, func(a, b []Span) int { return a[0].Start - b[0].Start })
	c.warn(Span{Start: chain[0].Start, End: chain[len(chain)-1].End},
		"this file has Anderson and Belnap's dots, and this formula has none, so its arrows group to the right: `… -> (… -> …)`. "+
			"In their book they group to the left. Brackets would say which is meant, and so would the line `%s`", grammar.ConventionLine)
	fix := grammar.Fix{Title: "Bracket the arrows as they are read"}
	for _, operands := range c.st.Chains {
		inner, end := operands[1:len(operands)-1], operands[len(operands)-1].End
		for _, operand := range inner {
			fix.Edits = append(fix.Edits, grammar.Name{Span: Span{Start: operand.Start, End: operand.Start}, Text: "("})
		}
		fix.Edits = append(fix.Edits, grammar.Name{Span: Span{Start: end, End: end}, Text: strings.Repeat(")", len(inner))})
	}
	c.fixes = append(c.fixes, fix)
}

// declareConvention offers the line that settles a warning about grouping.
func (o *offers) declareConvention() {
	mayBeMisread := o.it.st.Chains != nil || o.it.st.HasDot
	if o.dots == someDots && mayBeMisread && o.it.has(CodeSuspicious) {
		line := insert(o.commentedStart(0), grammar.ConventionLine+grammar.LineEnd(o.Text))
		o.offer(Action{Title: "Group every formula of the file as Anderson and Belnap do", Fix: true, Edits: []Edit{line}})
	}
}

// Shown rewrites the formulas in a text of tkt's so that a reader of this file does not misread them.
// It changes nothing unless the file names Anderson and Belnap's convention.
func (f *File) Shown(text string) string {
	if f.dots != declared {
		return text
	}
	return withDots(text)
}

// withDots puts a dot after each arrow whose consequent is an implication without brackets. Both conventions read that alike.
// The formulas are as the engine writes them, and may stand among prose.
func withDots(text string) string {
	const arrow = " -> "
	var edits []Edit
	lastArrows := []int{-1} // the end of the latest in this formula, inside each bracket that is open
	for at := 0; at < len(text); at++ {
		innermost := len(lastArrows) - 1
		switch {
		case strings.HasPrefix(text[at:], arrow):
			if before := lastArrows[innermost]; before >= 0 {
				edits = append(edits, insert(before, "."))
			}
			at += len(arrow) - 1
			lastArrows[innermost] = at
		case text[at] == '(':
			lastArrows = append(lastArrows, -1)
		case text[at] == ')' && innermost > 0:
			lastArrows = lastArrows[:innermost]
		case strings.IndexByte(" `\n", text[at]) >= 0:
			lastArrows[innermost] = -1
		}
	}
	return Apply(text, edits)
}
