package main

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// latticeSteps is what each other logic gets: a fraction of a second.
const latticeSteps = 5_000_000

type explainCommand struct {
	logicFlags
	As      string  `help:"The form of a proof: ${enum}." enum:"text,fitch,derivation,latex-fitch,latex,metamath,d,blueprint,lambda" default:"text"`
	Timeout timeout `help:"The time limit; 0 is none." default:"5s"`
	Formula string  `arg:"" help:"The formula, in any notation."`
}

func (explainCommand) Help() string {
	return `For a formula without a proof it prints the reason, whatever the form. The exit codes are those of prove.

Examples:

    tkt explain '((p -> p) -> q) -> q'
    tkt explain --as fitch '(p -> q) -> (q -> r) -> p -> r' > proof.tkt
    tkt explain --as latex '(p -> p) -> p -> p' > proof.tex`
}

func (c *explainCommand) Run() error {
	f, err := c.readFormula(c.Formula)
	if err != nil {
		return err
	}
	ctx, cancel := c.Timeout.context()
	defer cancel()
	r := engine.Decide(ctx, f, engine.Options{Logic: c.chosen})
	var text string
	if r.Proof == nil || c.As == "text" {
		why, _ := r.Why(ctx, engine.Options{}) // the report does without it
		text = analysis.Report(r, why) + "\n\n" + analysis.Lattice(engine.Compare(ctx, f, engine.Options{Steps: latticeSteps}))
	} else {
		text, err = r.Export(engine.Form(c.As))
		if err != nil {
			return err
		}
		if form := engine.Form(c.As); form == engine.AsDerivation || form == engine.AsFitch {
			text = preamble(c.chosen) + "theorem : " + f.String() + "\n" + text
		}
	}
	if _, err := fmt.Println(text); err != nil {
		return err
	}
	return exitFor(map[string]bool{string(r.Verdict): true})
}
