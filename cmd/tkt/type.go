package main

import (
	"fmt"
	"strings"

	"github.com/tkt-lang/tkt/lsp/analysis"
)

// typeArrows is how much of a principal type is printed.
const typeArrows = 10_000

type typeCommand struct {
	Term []string `arg:"" help:"A term of B, B', I and W, with λ-abstractions if you like."`
}

func (typeCommand) Help() string {
	return `Exit code 0: it has a type; 1: it has none; 2: it could not be read.

Examples:

    tkt type "B W (B B')"
    tkt type '\f g x. f (g x)'`
}

func (c typeCommand) Run() error {
	text := strings.Join(c.Term, " ")
	f, fault := analysis.PrincipalType(text)
	if fault == nil {
		warnAbout("def term = ", text)
		_, err := fmt.Println(f.Short(typeArrows))
		return err
	}
	complainAbout(text, fault)
	if fault.Code == analysis.CodeTypeMismatch || fault.Code == analysis.CodeUnusedVariable || fault.Code == analysis.CodeOutOfOrder {
		return exit(exitNo)
	}
	return exit(exitBadInput)
}
