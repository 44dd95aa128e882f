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

// InstancesAmong lists up to so many instances of a scheme, whose atoms stand for the first few subformulas of the root.
func (l *Lattice) InstancesAmong(scheme *formula.Formula, subformulas, most int) []ID {
	return l.AppendInstances(nil, scheme, map[string]ID{}, subformulas, most)
}

// AppendInstances is InstancesAmong for the atoms that a binding leaves open. It stops when the list has so many.
func (l *Lattice) AppendInstances(all []ID, scheme *formula.Formula, binding map[string]ID, subformulas, most int) []ID {
	instance, open := l.instance(scheme, binding)
	if open == "" {
		return append(all, instance)
	}
	binding = maps.Clone(binding)
	for part := ID(0); int(part) < subformulas && part <= l.Root && len(all) < most; part++ {
		binding[open] = part
		all = l.AppendInstances(all, scheme, binding, subformulas, most)
	}
	return all
}
