package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"os"
	"runtime"
	"strings"

	"github.com/tkt-lang/tkt/cmd/tkt/internal/textfile"
	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

const verdictError = "error"

type proveCommand struct {
	JSON        bool     `name:"json" help:"Print one JSON object a line."`
	Timeout     timeout  `help:"The time limit for each formula; 0 is none." default:"5s"`
	Jobs        uint16   `help:"How many formulas to work on at once. The default is one for each core." placeholder:"N"`
	Method      string   `help:"auto, or shadows for Padovani's procedure alone." enum:"auto,shadows" default:"auto"`
	Why         bool     `help:"For an unprovable formula, find the weakest neighbouring logic that has it."`
	Certificate bool     `help:"For an unprovable formula, print evidence that verify can check."`
	Formulas    []string `arg:"" name:"formula" help:"Formulas in any notation, or - to read one a line."`
}

func (proveCommand) Help() string {
	return `Exit code 0: all are provable; else 2: bad input; else 3: some are undecided; else 1.

Examples:

    tkt prove '(p -> q) -> (q -> r) -> p -> r' CCpCpqCpq
    tkt prove --why 'p -> (p -> q) -> q'
    tkt prove --json --certificate - < formulas.txt | tkt verify -`
}

// answer is one line of output.
type answer struct {
	Formula     string          `json:"formula"`
	Verdict     string          `json:"verdict"`
	Witness     string          `json:"witness,omitempty"`
	Lambda      string          `json:"lambda,omitempty"`
	Method      string          `json:"method,omitempty"`
	Reason      string          `json:"reason,omitempty"`
	HoldsIn     string          `json:"holds_in,omitempty"`
	Reordered   string          `json:"reordered,omitempty"`
	Certificate json.RawMessage `json:"certificate,omitempty"`
}

func (c *proveCommand) Run() error {
	workers := int(c.Jobs)
	if workers == 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	out, seen := bufio.NewWriter(os.Stdout), map[string]bool{}
	paint := painter(os.Stdout)
	for a := range inOrder(c.inputs(), workers, c.decide, func() { _ = out.Flush() }) {
		seen[a.Verdict] = true
		var line string
		if c.JSON {
			line = jsonLine(a)
		} else {
			line = a.text(paint)
		}
		if _, err := out.WriteString(line); err != nil {
			return err
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return exitFor(seen)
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

type input struct {
	text string
	err  error
}

// inputs lists the formulas. Blank lines and comments on standard input are none.
func (c *proveCommand) inputs() iter.Seq[input] {
	return func(yield func(input) bool) {
		for _, argument := range c.Formulas {
			if argument != "-" {
				if !c.JSON {
					warnAbout("", argument)
				}
				if !yield(input{text: argument}) {
					return
				}
				continue
			}
			for line, err := range textfile.Lines(os.Stdin, analysis.MaxFileBytes) {
				if errors.Is(err, textfile.ErrLongLine) {
					err = errors.New("the line is past the limit of 16 MiB")
				}
				if code := strings.TrimSpace(line); (err != nil || code != "" && code[0] != '#') && !yield(input{line, err}) {
					return
				}
			}
		}
	}
}

func (c *proveCommand) decide(in input) *answer {
	if in.err != nil {
		return &answer{Verdict: verdictError, Reason: in.err.Error()}
	}
	f, fault := analysis.ReadFormula(in.text)
	if fault != nil {
		column := locator(in.text)(fault.Start).column
		return &answer{Formula: excerpt(in.text, 200), Verdict: verdictError, Reason: fmt.Sprintf("column %d: %s", column, fault.Message)}
	}
	ctx, cancel := c.Timeout.context()
	defer cancel()
	r := engine.Decide(ctx, f, engine.Options{Method: engine.Method(c.Method)})
	a := &answer{Formula: analysis.WriteFormula(f), Verdict: string(r.Verdict), Method: r.Method, Reason: r.Reason}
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
