// Package refutation is to "unprovable" what the kernel is to "provable": only it makes a Refutation,
// and only from evidence that a checker has passed. The one exception is [ByShadows].
// Each checker is a package below this one, which says why its kind of evidence refutes.
package refutation

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/balance"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/closedset"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/exhaustion"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/failedgoals"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/kripke"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/saturation"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/usesets"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Refutation shows that a formula is no theorem of a logic. It is immutable.
type Refutation struct {
	logic   *logic.Logic
	formula *formula.Formula
}

// Refutes reports whether r shows that f is no theorem of l. It speaks for each logic inside its own, and for each renaming of the atoms.
func (r *Refutation) Refutes(l *logic.Logic, f *formula.Formula) bool {
	if r == nil || r.logic == nil || !r.logic.Includes(l) {
		return false
	}
	return f == r.formula || f.Shape() == r.formula.Shape()
}

func ifPassed(l *logic.Logic, f *formula.Formula, objection error) (*Refutation, error) {
	if objection != nil {
		return nil, objection
	}
	return &Refutation{logic: l, formula: f}, nil
}

// ifImplicational has a checker that knows only the arrow look at evidence, unless that or the formula has another connective.
// Each such checker also refuses any logic outside an implicational one.
func ifImplicational(l *logic.Logic, f *formula.Formula, types []*formula.Formula, check func() error) (*Refutation, error) {
	hasOthers := func(f *formula.Formula) bool { return !f.IsImplicational() }
	if hasOthers(f) || slices.ContainsFunc(types, hasOthers) {
		return nil, errors.New("this kind of evidence says nothing about other connectives than the arrow")
	}
	return ifPassed(l, f, check())
}

// ByKripkeModel refutes f by worlds, in the first of which it is not true.
func ByKripkeModel(m *budget.Meter, l *logic.Logic, f *formula.Formula, worlds []kripke.World) (*Refutation, error) {
	return ifPassed(l, f, kripke.Check(m, l, f, worlds))
}

// ByCountermodel refutes f in the logic of a matrix, by values for the atoms that leave it undesignated.
func ByCountermodel(x *model.Matrix, f *formula.Formula, valueOf model.Valuation) (*Refutation, error) {
	table := formula.NewTable(f)
	values, err := x.Evaluate(table, valueOf)
	if err == nil && x.Designates(int(values[table.Root])) {
		err = fmt.Errorf("the formula has the designated value %d under the assignment", values[table.Root])
	}
	return ifPassed(x.Logic(), f, err)
}

// ByBalance refutes f by an atom that it asks for and supplies unequally often.
func ByBalance(l *logic.Logic, f *formula.Formula, atom string) (*Refutation, error) {
	return ifImplicational(l, f, nil, func() error { return balance.Check(l, f, atom) })
}

// ByClosedSet refutes f by a closed set of goals in ticket order.
func ByClosedSet(m *budget.Meter, l *logic.Logic, f *formula.Formula, set closedset.Set) (*Refutation, error) {
	return ifImplicational(l, f, set.Types, func() error { return closedset.Check(m, l, f, set) })
}

// ByExhaustion refutes f by listing the terms that use no variable twice.
func ByExhaustion(m *budget.Meter, l *logic.Logic, f *formula.Formula) (*Refutation, error) {
	return ifImplicational(l, f, nil, func() error { return exhaustion.Check(m, l, f) })
}

// ByFailedGoals refutes f by a closed set of goals of R→ or E→.
func ByFailedGoals(m *budget.Meter, l *logic.Logic, f *formula.Formula, set failedgoals.Set) (*Refutation, error) {
	return ifImplicational(l, f, set.Types, func() error { return failedgoals.Check(m, l, f, set) })
}

// BySaturation refutes f by schemes whose instances hold every theorem.
func BySaturation(m *budget.Meter, l *logic.Logic, f *formula.Formula, schemes []*formula.Formula) (*Refutation, error) {
	return ifPassed(l, f, saturation.Check(m, l, f, schemes))
}

// ByUseSets refutes f by bounds on the variables that a term can use.
func ByUseSets(m *budget.Meter, l *logic.Logic, f *formula.Formula, sets usesets.Sets) (*Refutation, error) {
	return ifImplicational(l, f, sets.Types, func() error { return usesets.Check(m, l, f, sets) })
}

// ByInclusion carries a refutation over to l from a logic that has each of its axioms, and so each of its theorems.
// The terms prove there the axioms that l adds to its base, and each rule as an implication.
func ByInclusion(l *logic.Logic, outer *Refutation, terms []*kernel.Term) (*Refutation, error) {
	if !outer.logic.Includes(l.Base()) {
		return nil, fmt.Errorf("%s does not include %s", outer.logic.Title(), l.Base().Title())
	}
	if len(terms) != len(l.Added()) {
		return nil, fmt.Errorf("there are %d proofs for %d added axioms", len(terms), len(l.Added()))
	}
	for i, axiom := range l.Added() {
		if _, err := kernel.Check(outer.logic, terms[i], axiom.Scheme()); err != nil {
			return nil, fmt.Errorf("the axiom %s is not proved in %s: %w", axiom.Name(), outer.logic.Title(), err)
		}
	}
	return &Refutation{logic: l, formula: outer.formula}, nil
}

// ByAtoms refutes f by a refutation of it with atoms for the constants that no axiom has.
func ByAtoms(f *formula.Formula, withAtoms *Refutation) (*Refutation, error) {
	if !withAtoms.Refutes(withAtoms.logic, withAtoms.logic.Unbind(f)) {
		return nil, errors.New("the refutation is of another formula, or an axiom has one of its constants")
	}
	return &Refutation{logic: withAtoms.logic, formula: f}, nil
}

// ByShadows takes the word of Padovani's procedure that f is no theorem of T→, since that leaves no evidence.
// The layout test lets one file call it.
func ByShadows(f *formula.Formula) *Refutation {
	r, _ := ifImplicational(logic.T(), f, nil, func() error { return nil })
	return r
}
