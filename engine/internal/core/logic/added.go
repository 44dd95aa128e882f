package logic

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// None has no axioms. So it has no way to discharge a hypothesis either, whatever its Rules say.
var None = &Logic{Name: "none", Title: "logic none"}

// Base is the built-in logic, or None, to which l adds axioms; or l itself.
func (l *Logic) Base() *Logic { return cmp.Or(l.extends, l) }

// IsBuiltIn reports whether l is one of All.
func (l *Logic) IsBuiltIn() bool { return l.extends == nil && l != None }

// Added lists the axioms beyond those of the base.
func (l *Logic) Added() []*Axiom { return l.Axioms[len(l.Base().Axioms):] }

// With returns l with one more axiom, whose name must be new. The rules on hypotheses stay those of the base.
func (l *Logic) With(name string, scheme *formula.Formula) *Logic {
	a := &Axiom{Name: name, Scheme: scheme, Set: Set{added: &[]addedAxiom{{name, scheme.Shape()}}}}
	more := &Logic{Name: l.Name, Axioms: append(slices.Clip(l.Axioms), a), Set: l.Set.Union(a.Set), Rules: l.Rules, extends: l.Base()}
	added := "one axiom"
	if n := len(more.Added()); n > 1 {
		added = fmt.Sprint(n, " axioms")
	}
	more.Title = l.Base().Title + " with " + added + " added"
	if l.Base() == None {
		more.Title = "the logic of " + added
	}
	return more
}
