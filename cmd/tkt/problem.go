package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/tkt-lang/tkt/cmd/tkt/internal/tptp"
	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

// solveProblem is prove --tptp.
func (c *proveCommand) solveProblem() error {
	if c.Formulas != nil || !isTicket(c.chosen) {
		return errors.New("a TPTP problem has its own axioms and goal, so it takes no formula, --logic or --axiom")
	}
	name := printable(strings.TrimSuffix(filepath.Base(c.TPTP), ".p"))
	problem, err := tptp.Read(c.TPTP, c.readProblemFile)
	var l *engine.Logic
	if err == nil {
		l, err = extend("none", problem.Axioms)
	}
	if err != nil {
		if !c.JSON {
			fmt.Printf("%% SZS status %s for %s\n", tptp.StatusOf(err), name)
		}
		return err
	}
	ctx, cancel := c.Timeout.context()
	defer cancel()
	r := engine.Decide(ctx, problem.Goal, engine.Options{Logic: l})
	a := newAnswer(r, c.Certificate)
	a.SZS = problem.Status(r.Verdict, ctx.Err() != nil)
	var text string
	if c.JSON {
		text = jsonLine(a)
	} else {
		text = fmt.Sprintf("%% SZS status %s for %s\n%s", a.SZS, name, solution(r, name))
	}
	if _, err := fmt.Print(text); err != nil {
		return err
	}
	return exitFor(map[string]bool{a.Verdict: true})
}

// readProblemFile will not wait on a pipe or a device, unless the user has named that.
func (c *proveCommand) readProblemFile(path string) (string, error) {
	if path != c.TPTP {
		info, err := os.Stat(path)
		if err != nil {
			return "", err
		}
		if !info.Mode().IsRegular() {
			return "", fmt.Errorf("%s is not a plain file", path)
		}
	}
	file, err := read(path)
	if err != nil {
		return "", err
	}
	return file.Text, nil
}

// solution is a proof as a file that check accepts, or else a comment.
func solution(r *engine.Result, name string) string {
	if r.Proof == nil {
		return "% " + strings.ReplaceAll(strings.TrimSpace(analysis.Report(r, nil)), "\n", "\n% ") + "\n"
	}
	proof, err := r.Export(engine.AsDerivation)
	if err != nil {
		proof = "  = " + r.Proof.String()
	}
	return fmt.Sprintf("%% SZS output start Proof for %s\n%stheorem : %s\n%s\n%% SZS output end Proof for %[1]s\n",
		name, preamble(r.Logic), analysis.WriteFormula(r.Formula), proof)
}
