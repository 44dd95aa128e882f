package semantic

import (
	"cmp"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// admitConnectives judges a claim in the full logic, if it has another connective than the arrow. A new axiom gives its own a meaning.
func (c *Checker) admitConnectives() {
	if c.Logic == nil || c.Formula == nil || c.Syntax.Kind == grammar.Let || c.Formula.IsImplicational() && !c.usesLet {
		return
	}
	var err error
	if !c.Formula.IsImplicational() {
		err = engine.CheckFullName(c.naming.base)
	}
	if !IsPostulate(c.Syntax) {
		err = cmp.Or(err, c.Logic.CheckConnectives(c.Formula))
	}
	if err != nil {
		c.report(c.Syntax.Formula.Span, Error, CodeConnective, err.Error())
		c.Formula = nil
		return
	}
	c.Logic = c.Logic.For(c.Formula)
}

// admitConstants judges a term without a claim in the full logic, if it needs that.
func (c *Checker) admitConstants(tree *grammar.Term) {
	if !c.Logic.IsFull() && c.mayNeedFullLogic(tree) && c.fails(tree, nil) {
		c.Logic = c.Logic.Full()
	}
}

func (c *Checker) mayNeedFullLogic(tree *grammar.Term) bool {
	if tree.Kind != grammar.Identifier {
		return slices.ContainsFunc(tree.Items, c.mayNeedFullLogic)
	}
	if s := c.LookUp(TermKey(tree.Name.Text)); s != nil {
		return s.Proof != nil && s.Proof.Logic().IsFull()
	}
	return isFullConstant(tree.Name.Text)
}
