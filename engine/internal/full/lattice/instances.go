package lattice

import (
	"maps"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// instance replaces the atoms of a scheme. If the binding lacks one, it returns the name of that instead.
func (l *Lattice) instance(scheme *formula.Formula, binding map[string]ID) (instance ID, open string) {
	if scheme.IsAtom() {
		if bound, isBound := binding[scheme.Name()]; isBound {
			return bound, ""
		}
		return formula.None, scheme.Name()
	}
	if scheme.Connective() == formula.Constant {
		return l.Add(scheme), ""
	}
	sign, operands := scheme.Written()
	parts := make([]ID, len(operands))
	for i, operand := range operands {
		parts[i], open = l.instance(operand, binding)
		if open != "" {
			return formula.None, open
		}
	}
	if sign == formula.IffSign {
		return l.And(l.Imp(parts[0], parts[1]), l.Imp(parts[1], parts[0])), ""
	}
	return l.compound(scheme.Connective(), parts...), ""
}

// Subformulas lists the first few of the root, which are its smallest parts.
func (l *Lattice) Subformulas(most int) (all []ID) {
	for part := ID(0); part <= l.Root && len(all) < most; part++ {
		all = append(all, part)
	}
	return all
}

// AppendInstances adds those of a scheme in which each atom that a binding leaves open is one of the fillers. It stops when the list has so many.
func (l *Lattice) AppendInstances(all []ID, scheme *formula.Formula, binding map[string]ID, fillers []ID, most int) []ID {
	instance, open := l.instance(scheme, binding)
	if open == "" {
		return append(all, instance)
	}
	binding = maps.Clone(binding)
	for _, filler := range fillers {
		if len(all) >= most {
			break
		}
		binding[open] = filler
		all = l.AppendInstances(all, scheme, binding, fillers, most)
	}
	return all
}
