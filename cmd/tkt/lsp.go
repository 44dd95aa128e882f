package main

import (
	"context"
	"os"

	"github.com/tkt-lang/tkt/lsp"
)

type lspCommand struct {
	Stdio bool `help:"Speak on standard input and output, which is the default."`
}

func (lspCommand) Help() string {
	return "An editor starts this. docs/editors.md shows how to set one up."
}

func (lspCommand) Run() error {
	if err := lsp.Serve(context.Background(), os.Stdin, os.Stdout, os.Stderr, version); err != nil {
		complain("%v", err)
		return exit(exitNo)
	}
	return nil
}
