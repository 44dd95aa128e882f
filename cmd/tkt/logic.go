package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// logicFlags choose the logic of a command.
type logicFlags struct {
	Logic string   `help:"${logics} or none, perhaps with full in front. The default is T." placeholder:"NAME" default:"T"`
	Axiom []string `help:"Add an axiom to the logic. They are named A1, A2, …." placeholder:"FORMULA" sep:"none"`

	chosen *engine.Logic
}

// AfterApply is called once the flags are read.
func (l *logicFlags) AfterApply() (err error) {
	l.chosen, err = readLogic(l.Logic, l.Axiom)
	return err
}

// admit fails if a formula has a connective that the logic gives no meaning to.
func (l *logicFlags) admit(f *engine.Formula) error {
	if f.IsImplicational() {
		return nil
	}
	return cmp.Or(engine.CheckFullName(l.Logic), l.chosen.CheckConnectives(f))
}

// readFormula is readArgument for a formula that is to be judged in the logic.
func (l *logicFlags) readFormula(text string) (*engine.Formula, error) {
	f, err := readArgument(text)
	if err != nil {
		return nil, err
	}
	return f, l.admit(f)
}

// readLogic warns of axioms that are probably not what was meant.
func readLogic(name string, texts []string) (*engine.Logic, error) {
	var axioms []*engine.Formula
	for i, text := range texts {
		f, fault := analysis.ReadFullFormula(text)
		if fault != nil {
			return nil, fmt.Errorf("axiom %d, column %d: %s", i+1, locator(text)(fault.Start).column, fault.Message)
		}
		warnAbout("axiom : ", text)
		axioms = append(axioms, f)
	}
	l, err := extend(name, axioms)
	if err == nil {
		warnIfTrivial(l)
	}
	return l, err
}

// warnIfTrivial looks briefly for a proof of an atom. An axiom that is one has had its warning.
func warnIfTrivial(l *engine.Logic) {
	const steps = 2_000_000 // about a twentieth of a second
	isAtom := func(a engine.Axiom) bool { return a.Formula.Arrows() == 0 }
	if l.Axioms() == nil || slices.ContainsFunc(l.Axioms(), isAtom) {
		return
	}
	if r := engine.Decide(context.Background(), engine.Atom("p"), engine.Options{Logic: l, Steps: steps}); r.Proof != nil {
		complain("warning: %s", analysis.DescribeTriviality(r.Proof))
	}
}

// extend adds axioms to a named logic, as A1, A2, ….
func extend(name string, axioms []*engine.Formula) (*engine.Logic, error) {
	l, err := engine.LogicNamed(name)
	for i := 0; i < len(axioms) && err == nil; i++ {
		l, err = l.With(fmt.Sprint("A", i+1), axioms[i])
		if !axioms[i].IsImplicational() {
			err = cmp.Or(err, engine.CheckFullName(name))
		}
	}
	return l, err
}

func (l *logicFlags) analysis() analysis.Options { return analysis.Options{Logic: l.chosen} }

func isTicket(l *engine.Logic) bool { return l.String() == "T" && l.Axioms() == nil }

// preamble is what a file needs in front to be read in a logic.
func preamble(l *engine.Logic) string {
	var out strings.Builder
	if l.String() != "T" {
		out.WriteString("logic " + l.String() + "\n")
	}
	for _, a := range l.Axioms() {
		out.WriteString("axiom " + a.Name + " : " + analysis.WriteFormula(a.Formula) + "\n")
	}
	return out.String()
}

// logicNames lists the built-in logics, for the help.
func logicNames() string {
	var names []string
	for _, l := range engine.Logics() {
		names = append(names, l.String())
	}
	return strings.Join(names, ", ")
}
