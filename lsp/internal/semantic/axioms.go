package semantic

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// IsAxiom reports whether the name is that of an axiom which was added to the logic, if there is one.
func IsAxiom(l *engine.Logic, name string) bool {
	return l != nil && slices.ContainsFunc(l.Axioms(), func(a engine.Axiom) bool { return a.Name == name })
}

// HasHypotheses reports whether a proof in l may assume things, which under `logic none` it may not.
func HasHypotheses(l *engine.Logic) bool { return l.String() != None.String() }

// IsBuiltIn reports whether l is one of [engine.Logics].
func IsBuiltIn(l *engine.Logic) bool { return HasHypotheses(l) && l.Axioms() == nil }

// logicKey is the same for logics with the same axioms under the same names.
func logicKey(l *engine.Logic) string {
	var added strings.Builder
	for _, a := range l.Axioms() {
		added.WriteString(";" + a.Name + ":" + a.Formula.Shape())
	}
	if added.Len() == 0 {
		return l.String()
	}
	return key(l.String(), added.String()) + ";"
}

// addAxiom leaves no logic in force if the axiom has an error, since a verdict without it would mislead.
func (c *Checker) addAxiom() {
	c.LogicBelow = nil
	if c.Logic == nil || c.Formula == nil || c.Errors > 0 {
		return
	}
	name := grammar.Name{Span: c.Syntax.Keyword, Text: c.freeAxiomName()}
	if c.Syntax.Name != nil {
		name = *c.Syntax.Name
	}
	switch {
	case Reserved(name.Text) && !isConstant(name.Text):
		c.refuseName(name, takenByLanguage)
	case c.Logic.Constant(name.Text) != nil:
		c.refuseName(name, takenByAxiom)
	case c.isDefinedAbove(name.Text):
		c.refuseName(name, takenAbove)
	default:
		c.admitAxiom(name)
	}
}

func (c *Checker) admitAxiom(name grammar.Name) {
	more, err := c.Logic.With(name.Text, c.Formula)
	if err != nil {
		c.report(c.Syntax.Formula.Span, Error, CodeLimit, err.Error())
		return
	}
	c.LogicBelow = more
	c.AxiomName = name.Text
	if c.Syntax.Name != nil {
		c.Uses = append(c.Uses, Use{Span: name.Span, NameKey: NameKey{AxiomSpace, name.Text}, Gives: true})
	}
	if c.Formula.Arrows() == 0 {
		c.warn(c.Syntax.Formula.Span, "every formula is an instance of an atom, so this axiom makes everything provable")
	}
}

// freeAxiomName is A1 for the first that is added, and so on.
func (c *Checker) freeAxiomName() string {
	for n := len(c.Logic.Axioms()) + 1; ; n++ {
		if name := fmt.Sprint("A", n); c.Logic.Constant(name) == nil && !c.isDefinedAbove(name) {
			return name
		}
	}
}

// RegionOf returns the range of the statements under the same `logic` line as the one at index, with that line.
func (f *File) RegionOf(index int) (first, end int) {
	first = index
	end = index + 1
	for first > 0 && f.Items[first].Syntax.Kind != grammar.Logic {
		first--
	}
	for end < len(f.Items) && f.Items[end].Syntax.Kind != grammar.Logic {
		end++
	}
	return first, end
}
