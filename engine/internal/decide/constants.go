package decide

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/core/model"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation"
)

// WithAtoms is a refutation of the formula with an atom for each constant that no axiom of a logic has.
type WithAtoms struct {
	Logic   *logic.Logic
	Outcome Outcome
}

// Certificate is that of the refutation. A matrix has the values of those constants among its tables.
func (w *WithAtoms) Certificate(table *arrow.Table) *certificate.Certificate {
	f := table.Formula(table.Root)
	c := w.Outcome.Certificate(w.Logic.Unbind(f))
	if c.Kind != certificate.Matrix {
		return c
	}
	values := model.Assignment{}
	maps.Copy(values, c.Tables.Constants)
	for _, name := range f.Constants() {
		if value, isAssigned := c.Assignment[name]; isAssigned {
			values[name] = value
			delete(c.Assignment, name)
		}
	}
	c.Tables.Constants = values
	return c
}

// withConstants carries an outcome over to f from the formula with atoms in their place.
func withConstants(l *logic.Logic, f *formula.Formula, o Outcome) Outcome {
	if o.Proof != nil {
		o.Proof, o.Err = kernel.Check(o.Proof.Logic(), o.Proof.Term(), f)
	}
	if !o.IsRefuted() {
		return o
	}
	carried, err := refutation.ByAtoms(f, o.Refutation)
	if err != nil {
		return Outcome{Err: refused(err)}
	}
	return Outcome{Method: o.Method, Refutation: carried, Evidence: &WithAtoms{Logic: l, Outcome: o}}
}

// Supposing adds the premises of a rule to a logic as axioms, with a new constant for each atom. It returns the conclusion with those too.
// The constants are A, B and so on, and the axioms premise1, premise2 and so on, with primes where those are taken.
func Supposing(l *logic.Logic, premises []*formula.Formula, conclusion *formula.Formula) (*logic.Logic, *formula.Formula) {
	taken := l.Constants()
	for _, axiom := range l.Axioms() {
		table := formula.NewTable(axiom.Scheme())
		for _, atom := range table.Atoms {
			taken = append(taken, table.Formula(atom).Name())
		}
	}
	constants := map[string]*formula.Formula{}
	fix := func(leaf *formula.Formula) *formula.Formula {
		if leaf.IsAtom() && constants[leaf.Name()] == nil {
			const letters = 26
			name := primed(string(rune('A'+len(constants)%letters)), taken)
			taken = append(taken, name)
			constants[leaf.Name()] = formula.NewConstant(name)
			l = l.WithConstant(name)
		}
		if leaf.IsAtom() {
			return constants[leaf.Name()]
		}
		return leaf
	}
	var names []string
	for _, axiom := range l.Axioms() {
		names = append(names, axiom.Name())
	}
	for i, premise := range premises {
		fixed := premise.Replace(fix)
		l = l.With(primed(fmt.Sprint("premise", i+1), names), fixed)
	}
	conclusion = conclusion.Replace(fix)
	return l, conclusion
}

func primed(name string, taken []string) string {
	for slices.Contains(taken, name) {
		name += "'"
	}
	return name
}
