// Package arrow has the type on which the searches below it work. They know no connective but the arrow,
// and they meet a formula only as a [Table], which only package decide makes from one.
package arrow

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

type subformulas = formula.Table

// Table numbers the subformulas of an implicational formula: Sub(φ) of Definition 3.2.
// By the subformula property (Lemma 1.5) it holds every type that a search meets. It is not safe for concurrent use.
type Table struct{ subformulas }

// NewTable numbers the subformulas of f.
func NewTable(f *formula.Formula) *Table { return &Table{*formula.NewTable(f)} }

// TableOfType is the table of a combinator term's type, as the kernel has inferred it.
func TableOfType(p *kernel.Proof) *Table { return NewTable(p.Formula()) }

// TableOf returns a new table, whose root is one of the types of this one.
func (t *Table) TableOf(id formula.ID) *Table { return NewTable(t.Formula(id)) }

// Subformulas is the same numbering, for code that takes any formula.
func (t *Table) Subformulas() *formula.Table { return &t.subformulas }
