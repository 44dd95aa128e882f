package main

import (
	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// logicFlags choose the logic of a command.
type logicFlags struct {
	Logic string `help:"TW, T, E, R, BCI, BCK, intuitionistic or classical. The default is T." placeholder:"NAME" default:"T"`

	chosen *engine.Logic
}

// AfterApply is called once the flags are read.
func (l *logicFlags) AfterApply() (err error) {
	l.chosen, err = engine.LogicNamed(l.Logic)
	return err
}

func (l *logicFlags) analysis() analysis.Options { return analysis.Options{Logic: l.chosen} }

// statement is what a file needs in front to be read in this logic.
func (l *logicFlags) statement() string {
	if l.chosen.String() == "T" {
		return ""
	}
	return "logic " + l.chosen.String() + "\n"
}
