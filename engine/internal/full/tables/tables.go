// Package tables finds matrices for any axioms over any connectives, by asking a SAT solver for each cell.
// It knows nothing of an order on the values, so it serves only where frames cannot.
package tables

import (
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/algebra"
	"github.com/tkt-lang/tkt/engine/internal/full/sat"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Smallest returns a countermodel with the fewest values, if that takes at most largest. It reports each size that has none.
func Smallest(m *budget.Meter, l *logic.Logic, goal *formula.Table, largest int, ruledOut func(size int)) *algebra.Model {
	for size := 1; size <= largest; size++ {
		for undesignated := size; undesignated >= 1; undesignated-- {
			s := &search{Solver: sat.New(m, false), meter: m, size: size, undesignated: undesignated, numbers: map[compound]int{}}
			if found := s.refute(l, goal); found != nil {
				return found
			}
		}
		ruledOut(size)
	}
	return nil
}

// search designates the highest values.
type search struct {
	*sat.Solver
	meter              *budget.Meter
	size, undesignated int
	// terms has for each a literal for each value, which is true if the term has that. The first terms are the values themselves.
	terms   [][]sat.Literal
	numbers map[compound]int
}

// compound is a connective on two terms. An operand that it lacks is the term 0.
type compound struct {
	connective  formula.Connective
	left, right int
}

func (s *search) newTerm() int {
	literals := make([]sat.Literal, s.size)
	for v := range literals {
		literals[v] = s.Variable()
	}
	s.Add(literals...)
	s.terms = append(s.terms, literals)
	return len(s.terms) - 1
}

// valuesOf lists those that a term may have.
func (s *search) valuesOf(term int) (first, end int) {
	if term < s.size {
		return term, term + 1
	}
	return 0, s.size
}

// apply returns the term of a compound. On two values, that is a cell of the connective's table.
func (s *search) apply(c compound) int {
	if term, isKnown := s.numbers[c]; isKnown {
		return term
	}
	term := s.newTerm()
	s.numbers[c] = term
	if c.left < s.size && c.right < s.size {
		return term
	}
	for a, leftEnd := s.valuesOf(c.left); a < leftEnd; a++ {
		for b, rightEnd := s.valuesOf(c.right); b < rightEnd; b++ {
			for v, inCell := range s.terms[s.apply(compound{c.connective, a, b})] {
				s.Add(s.terms[c.left][a].Not(), s.terms[c.right][b].Not(), inCell.Not(), s.terms[term][v])
			}
		}
	}
	return term
}

// evaluate returns the term of the table's root, given those of the atoms.
func (s *search) evaluate(table *formula.Table, atoms []int) int {
	terms := map[formula.ID]int{}
	for id, t := range table.Types {
		if t.Formula.IsAtom() {
			terms[formula.ID(id)] = atoms[t.Index]
		} else {
			terms[formula.ID(id)] = s.apply(compound{t.Formula.Connective(), terms[t.Left], terms[t.Right]})
		}
	}
	s.meter.Step(len(terms))
	return terms[table.Root]
}

func (s *search) forbid(literals []sat.Literal) {
	for _, l := range literals {
		s.Add(l.Not())
	}
}

func (s *search) designate(term int) { s.forbid(s.terms[term][:s.undesignated]) }

func (s *search) undesignate(term int) { s.forbid(s.terms[term][s.undesignated:]) }

// requireRules is for modus ponens, and for adjunction if the logic has it.
func (s *search) requireRules(l *logic.Logic) {
	for a := s.undesignated; a < s.size; a++ {
		for b := range s.size {
			if b < s.undesignated {
				s.undesignate(s.apply(compound{formula.Implication, a, b}))
			} else if l.IsFull() {
				s.designate(s.apply(compound{formula.Conjunction, a, b}))
			}
		}
	}
}

// refute adds the instances of the axioms as it finds them broken.
func (s *search) refute(l *logic.Logic, goal *formula.Table) *algebra.Model {
	for v := range s.size {
		s.Add(s.terms[s.newTerm()][v])
	}
	s.requireRules(l)
	uses := goal.Formula(goal.Root).Uses() | formula.Implication.Set()
	var axioms []*formula.Table
	for _, axiom := range l.Axioms() {
		uses |= axiom.Scheme().Uses()
		if axiom.Premises() == 0 {
			axioms = append(axioms, formula.NewTable(axiom.Scheme()))
		}
	}
	atoms := make([]int, len(goal.Atoms))
	for place := range atoms {
		atoms[place] = s.newTerm()
	}
	s.undesignate(s.evaluate(goal, atoms))
	for s.Solve() == nil {
		found := &algebra.Model{Matrix: s.matrix(uses), Values: make([]uint8, len(goal.Types))}
		for place, atom := range goal.Atoms {
			found.Values[atom] = uint8(s.read(atoms[place]))
		}
		if !s.mendsAxioms(found.Matrix, axioms) {
			found.Matrix.Evaluate(goal, found.Values)
			return found
		}
	}
	return nil
}

func (s *search) read(term int) int { return slices.IndexFunc(s.terms[term], s.IsTrue) }

// matrix has 0 in each cell that nothing has asked about.
func (s *search) matrix(uses formula.Connectives) *algebra.Matrix {
	x := &algebra.Matrix{Size: s.size, Designated: 1<<s.size - 1<<s.undesignated}
	for c := formula.Implication; c <= formula.Fusion; c++ {
		if uses&c.Set() == 0 {
			continue
		}
		x.Define(c, func(a, b int) int {
			if cell, isAsked := s.numbers[compound{c, a, b}]; isAsked {
				return s.read(cell)
			}
			return 0
		})
	}
	return x
}

func (s *search) mendsAxioms(x *algebra.Matrix, axioms []*formula.Table) (isBroken bool) {
	for _, axiom := range axioms {
		broken := x.Falsify(s.meter, axiom, math.MaxInt32)
		if broken == nil {
			continue
		}
		var values []int
		for _, atom := range axiom.Atoms {
			values = append(values, int(broken.Values[atom]))
		}
		s.designate(s.evaluate(axiom, values))
		isBroken = true
	}
	return isBroken
}
