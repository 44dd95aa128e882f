package main

import (
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/internal/plaintext"
	"github.com/tkt-lang/tkt/internal/textfile"
)

type fmtCommand struct {
	Write bool     `short:"w" help:"Rewrite the files instead of printing them."`
	Check bool     `help:"List the files that are not formatted, and exit with 1 if there are any."`
	Paths []string `arg:"" name:"path" help:"Files, folders, or - for standard input."`
}

func (fmtCommand) Help() string {
	return `Comments, line breaks, notation and meaning are kept. A statement with a syntax error is left as it is.

Examples:

    tkt fmt --write proofs.tkt
    tkt fmt --check .`
}

func (c fmtCommand) Run() error {
	untidy := false
	ok := eachFile(c.Paths, func(path string, file *textfile.File) error {
		if plaintext.IsBinary(file.Text) {
			return errors.New("this is a binary file, not text")
		}
		text := grammar.Format(file.Text)
		if c.Check && text != file.Text {
			untidy = true
			fmt.Println(printable(displayName(path)))
		}
		switch {
		case c.Write && path != stdin && text != file.Text:
			return save(path, file, text)
		case c.Check || c.Write && path != stdin:
			return nil
		default:
			return save(stdin, file, text)
		}
	})
	switch {
	case !ok:
		return exit(exitBadInput)
	case untidy:
		return exit(exitNo)
	default:
		return nil
	}
}
