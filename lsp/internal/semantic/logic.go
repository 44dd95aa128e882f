package semantic

import (
	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Options says how a text is read. The zero value is what the functions of the same names use.
type Options struct {
	// Logic holds until the text names one. If it is nil, that is T→.
	Logic *engine.Logic
	// sheet, if it is set, says which statements are exercises and what each may cite.
	sheet *Sheet
}

// The logics that have a part to play.
var (
	Ticket, _    = engine.LogicNamed("T")
	None, _      = engine.LogicNamed("none")
	Classical, _ = engine.LogicNamed("classical") // it has every constant
)

func (o Options) logic() *engine.Logic {
	if o.Logic == nil {
		return Ticket
	}
	return o.Logic
}

// logicAt is the logic in force above the statement at index, or nil if that has an unknown name.
func (f *File) logicAt(index int) *engine.Logic {
	if index == 0 {
		return f.Options.logic()
	}
	return f.Items[index-1].LogicBelow
}

func (c *Checker) chooseLogic() {
	c.LogicBelow = nil
	if c.Syntax.Logic == nil {
		return
	}
	l, err := engine.LogicNamed(c.Syntax.Logic.Text)
	if err != nil {
		c.report(c.Syntax.Logic.Span, Error, CodeUnknownLogic, err.Error())
		return
	}
	c.LogicBelow = l
}

// Region is a logic, which holds from an offset until the next region.
type Region struct {
	Start int
	Logic *engine.Logic // nil if its name is unknown, or one of its axioms has an error
}

// Regions lists the logics of the text. The first starts at 0, and each axiom starts another.
func (f *File) Regions() []Region {
	all := []Region{{0, f.Options.logic()}}
	for _, it := range f.Items {
		if it.Syntax.Kind == grammar.Logic || it.Syntax.Kind == grammar.Axiom {
			all = append(all, Region{it.Start, it.LogicBelow})
		}
	}
	return all
}
