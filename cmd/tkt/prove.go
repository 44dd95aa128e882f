package main

import (
	"encoding/json"
	"errors"
	"os"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

const verdictError = "error"

type proveCommand struct {
	batchFlags
	logicFlags
	Method      string `help:"auto, or shadows for Padovani's procedure alone." enum:"auto,shadows" default:"auto"`
	Why         bool   `help:"For an unprovable formula, find the weakest neighbouring logic that has it."`
	Certificate bool   `help:"For an unprovable formula, print evidence that verify can check."`
}

func (proveCommand) Help() string {
	return `Exit code 0: all are provable; else 2: bad input; else 3: some are undecided; else 1.

Examples:

    tkt prove '(p -> q) -> (q -> r) -> p -> r' CCpCpqCpq
    tkt prove --logic R 'p -> (p -> q) -> q'
    tkt prove --why 'p -> (p -> q) -> q'
    tkt prove --json --certificate - < formulas.txt | tkt verify -`
}

// answer is one line of output.
type answer struct {
	Formula     string          `json:"formula"`
	Verdict     string          `json:"verdict,omitempty"`
	Verdicts    verdicts        `json:"verdicts,omitempty"`
	Witness     string          `json:"witness,omitempty"`
	Lambda      string          `json:"lambda,omitempty"`
	Method      string          `json:"method,omitempty"`
	Reason      string          `json:"reason,omitempty"`
	HoldsIn     string          `json:"holds_in,omitempty"`
	Reordered   string          `json:"reordered,omitempty"`
	Certificate json.RawMessage `json:"certificate,omitempty"`
	Logic       string          `json:"logic,omitempty"`
}

func (c *proveCommand) Run() error {
	if c.Method == string(engine.Shadows) && c.chosen.String() != "T" {
		return errors.New("the method shadows decides only the logic T")
	}
	paint := painter(os.Stdout)
	return c.answerAll(c.decide, func(a *answer) string { return a.text(paint) })
}

func exitFor(verdicts map[string]bool) error {
	switch {
	case verdicts[verdictError]:
		return exit(exitBadInput)
	case verdicts[string(engine.Undecided)]:
		return exit(exitUndecided)
	case verdicts[string(engine.Unprovable)]:
		return exit(exitNo)
	default:
		return nil
	}
}

func (c *proveCommand) decide(f *engine.Formula) *answer {
	ctx, cancel := c.Timeout.context()
	defer cancel()
	r := engine.Decide(ctx, f, engine.Options{Method: engine.Method(c.Method), Logic: c.chosen})
	a := &answer{Formula: analysis.WriteFormula(f), Logic: c.chosen.String(), Verdict: string(r.Verdict), Method: r.Method, Reason: r.Reason}
	if r.Proof != nil {
		a.Witness = r.Proof.String()
		if c.JSON {
			a.Lambda, _ = r.Export(engine.AsLambda) // a result always has the term that was found
		}
		return a
	}
	if c.Certificate {
		a.Certificate = r.Certificate()
	}
	if !c.Why {
		return a
	}
	if why, err := r.Why(ctx, engine.Options{}); err == nil {
		a.HoldsIn, a.Reason = why.HoldsIn, why.Cause
		if why.Reordered != nil {
			a.Reordered = why.Reordered.String()
		}
	}
	return a
}

func (a *answer) text(paint func(word string) string) string {
	line := paint(a.Verdict) + strings.Repeat(" ", 12-len(a.Verdict)) + printable(a.Formula)
	switch {
	case a.Witness != "":
		return line + "   by " + a.Witness + "\n"
	case a.Certificate != nil:
		return line + "   # " + a.Reason + " " + string(a.Certificate) + "\n"
	default:
		return line + "   # " + a.Reason + "\n"
	}
}
