package detach

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// MaxArrows bounds an axiom, and a goal that is searched for.
const MaxArrows = 1000

// mostCells bounds every shape, so that a cell can hold its size.
const mostCells = 4 * MaxArrows

// cell is an arrow, as the number of cells that its formula takes; or, from zero downwards, a variable and then a constant.
type cell int16

const firstConstant cell = -2 * mostCells

func (c cell) isArrow() bool    { return c > 0 }
func (c cell) isVariable() bool { return c <= 0 && c > firstConstant }
func (c cell) size() int        { return max(int(c), 1) }

// shape is a formula in Polish order. Its variables are numbered as they first occur, so variants are equal.
type shape []cell

func (s shape) part(at int) shape { return s[at : at+s[at].size()] }

// consequent is where the consequent of the arrow at a place starts. Its antecedent starts at the next place.
func (s shape) consequent(at int) int { return at + 1 + s[at+1].size() }

// general takes the atoms of f for variables, as in a theorem.
func general(f *formula.Formula) shape { return encode(nil, f, 0, map[string]cell{}) }

// ground takes the atoms of f for constants, as in a goal.
func ground(f *formula.Formula) shape { return encode(nil, f, firstConstant, map[string]cell{}) }

func encode(out shape, f *formula.Formula, first cell, atoms map[string]cell) shape {
	if !f.IsAtom() {
		out = append(out, cell(2*f.Arrows()+1))
		return encode(encode(out, f.From(), first, atoms), f.To(), first, atoms)
	}
	if _, isKnown := atoms[f.Name()]; !isKnown {
		atoms[f.Name()] = first - cell(len(atoms))
	}
	return append(out, atoms[f.Name()])
}

// formula reads the part of a theorem at a place.
func (s shape) formula(at int) *formula.Formula {
	if s[at].isArrow() {
		return formula.Imp(s.formula(at+1), s.formula(s.consequent(at)))
	}
	return formula.Atom(formula.AtomName(int(-s[at])))
}

func (s shape) equals(other shape) bool { return slices.Equal(s, other) }

// matcher holds what the variables of a pattern stand for.
type matcher struct{ values []shape }

// generalises reports whether instance is the pattern with something put for its variables.
func (m *matcher) generalises(pattern, instance shape) bool {
	if len(pattern) > len(instance) {
		return false
	}
	m.values = m.values[:0]
	at := 0
	for _, c := range pattern {
		if !c.isVariable() {
			if c != instance[at] && (!c.isArrow() || !instance[at].isArrow()) {
				return false
			}
			at++
			continue
		}
		part := instance.part(at)
		if int(-c) == len(m.values) {
			m.values = append(m.values, part)
		} else if !m.values[-c].equals(part) {
			return false
		}
		at += len(part)
	}
	return true
}

// clashes reports whether two shapes differ at a place where neither has a variable.
func clashes(a, b shape) bool {
	for i, j := 0, 0; i < len(a); {
		switch {
		case a[i].isVariable() || b[j].isVariable():
			i, j = i+a[i].size(), j+b[j].size()
		case a[i] == b[j] || a[i].isArrow() && b[j].isArrow():
			i, j = i+1, j+1
		default:
			return true
		}
	}
	return false
}
