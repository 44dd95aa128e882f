package main

import (
	"context"
	"os"

	"github.com/tkt-lang/tkt/internal/process"
	"github.com/tkt-lang/tkt/lsp"
)

type lspCommand struct {
	Stdio  bool `help:"Speak on standard input and output, which is the default."`
	Client int  `name:"clientProcessId" help:"Leave when this process ends." placeholder:"N"`
}

func (lspCommand) Help() string {
	return "An editor starts this. docs/editors.md shows how to set one up."
}

func (c lspCommand) Run() error {
	ctx, stop := context.WithCancelCause(context.Background())
	defer stop(nil)
	process.Watch(ctx, c.Client, stop)
	if err := lsp.Serve(ctx, os.Stdin, os.Stdout, os.Stderr, version); err != nil {
		complain("%v", err)
		return exit(exitNo)
	}
	return nil
}
