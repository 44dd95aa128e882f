package semantic

import (
	"cmp"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// logicNameAt is the name in the last `logic` line above the statement at index, as it is written.
func (f *File) logicNameAt(index int) string {
	if index == 0 {
		return ""
	}
	above := f.Items[index-1]
	if above.Syntax.Logic != nil {
		return above.Syntax.Logic.Text
	}
	return above.logicName
}

// admitConnectives judges a claim in the full logic, if it has another connective than the arrow. A new axiom gives its own a meaning.
func (c *Checker) admitConnectives() {
	if c.Logic == nil || c.Formula == nil || c.Formula.IsImplicational() || c.Syntax.Kind == grammar.Let {
		return
	}
	err := engine.CheckFullName(c.logicName)
	if c.Syntax.Kind != grammar.Axiom {
		err = cmp.Or(err, c.Logic.CheckConnectives(c.Formula))
	}
	if err != nil {
		c.report(c.Syntax.Formula.Span, Error, CodeConnective, err.Error())
		c.Formula = nil
		return
	}
	c.Logic = c.Logic.Full()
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
