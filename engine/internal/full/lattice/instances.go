package lattice

import (
	"maps"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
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

// InstancesNear lists some of an axiom or a rule, in which the conclusion or a side of it is a formula or a member of that.
// An atom that this leaves open stands for any of the fillers.
func (l *Lattice) InstancesNear(axiom *logic.Axiom, near ID, fillers []ID) (all []ID) {
	const most = 200
	_, conclusion := axiom.Parts()
	patterns := []*formula.Formula{conclusion}
	if conclusion.IsImp() {
		patterns = append(patterns, conclusion.From(), conclusion.To())
	}
	parts := slices.Concat([]ID{near}, l.Members(formula.Conjunction, near), l.Members(formula.Disjunction, near))
	for _, pattern := range patterns {
		for _, part := range parts {
			if binding := l.matched(pattern, part); binding != nil {
				all = l.AppendInstances(all, axiom.Scheme(), binding, fillers, len(all)+most)
			}
		}
	}
	all = l.AppendInstances(all, axiom.Scheme(), map[string]ID{}, fillers, len(all)+most)
	slices.Sort(all)
	return slices.Compact(all)
}

// matched returns the binding that makes a pattern a, or nil. A pattern ~A also matches if A can be the normal form of ~a.
func (l *Lattice) matched(pattern *formula.Formula, a ID) map[string]ID {
	if binding := map[string]ID{}; l.Match(pattern, a, binding) {
		return binding
	}
	if binding := map[string]ID{}; pattern.Connective() == formula.Negation && l.Match(pattern.Operands()[0], l.Normal(l.Not(a)), binding) {
		return binding
	}
	return nil
}
