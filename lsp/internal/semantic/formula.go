package semantic

import (
	"cmp"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// resolve expands the names in a formula. It returns nil if that fails, which it reports.
func (c *Checker) resolve(tree *grammar.Formula) *engine.Formula {
	if tree == nil {
		return nil
	}
	if InBrowser && isPastBrowserLimit(tree) {
		c.report(tree.Span, Error, CodeLimit, pastBrowserLimit)
		return nil
	}
	before := c.Errors
	f := c.expand(tree)
	if InBrowser && c.Errors == before && isTooLargeForBrowser(f) {
		c.report(tree.Span, Error, CodeLimit, pastBrowserLimit)
	}
	if c.Errors == before && f.Arrows() > engine.MaxArrows {
		c.report(tree.Span, Error, CodeLimit, "the formula is past the limit of 100,000 arrows, with its names expanded")
	}
	if c.Errors > before {
		return nil
	}
	return f
}

func (c *Checker) expand(tree *grammar.Formula) *engine.Formula {
	if tree.From != nil {
		from := c.expand(tree.From)
		// Variables that are given one type share its tree, which stands in the text once.
		variables := 1
		for ; tree.To.From == tree.From; tree = tree.To {
			variables++
		}
		f := c.expand(tree.To)
		for range variables {
			f = engine.Imp(from, f)
		}
		return f
	}
	if tree.Sign != "" {
		var operands []*engine.Formula
		for _, operand := range tree.Operands() {
			operands = append(operands, c.expand(operand))
		}
		return engine.Compound(tree.Sign, operands...)
	}
	if tree.Call != nil {
		return c.call(tree)
	}
	name := tree.Name
	u := Use{Span: name.Span, NameKey: FormulaKey(name.Text)}
	isLocal := c.isLoneFormula || c.declares(name.Text) || c.parameters[name.Text] != nil
	if !isLocal && c.isDeclared(name.Text) {
		c.Uses = append(c.Uses, Use{Span: name.Span, NameKey: NameKey{ConstantSpace, name.Text}})
		return c.Logic.Bind(engine.Atom(name.Text))
	}
	var s *Meaning
	if !isLocal {
		s = c.LookUp(u.NameKey)
	}
	switch {
	case s != nil:
		return c.instance(tree, s)
	case tree.Polish != nil && c.parameters[name.Text] == nil:
		return c.expand(tree.Polish)
	case tree.NotPolish != nil && c.parameters[name.Text] == nil:
		c.report(tree.NotPolish.Span, Error, tree.NotPolish.Code, tree.NotPolish.Message)
	case !c.isLoneFormula:
		u.Space = AtomSpace
		c.Uses = append(c.Uses, u)
	}
	if isWord := letterLength(name.Text) < len(name.Text); isWord && !isLocal && c.isUnderFailedImport() {
		c.Errors++ // it may be a let of that file, and a verdict on an atom would mislead
	}
	return cmp.Or(c.parameters[name.Text], engine.Atom(name.Text))
}

// declares reports whether a quantifier or a sort of the statement says that the name is an atom.
func (c *Checker) declares(name string) bool {
	if c.declaredAtoms == nil && c.Syntax.Atoms != nil {
		c.declaredAtoms = map[string]bool{}
		for _, atom := range c.Syntax.Atoms {
			c.declaredAtoms[atom] = true
		}
	}
	return c.declaredAtoms[name]
}
