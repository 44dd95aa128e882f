package main

import (
	"encoding/json"
	"errors"
	"fmt"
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
	TPTP        string `name:"tptp" help:"Read a TPTP problem of condensed detachment, and print its SZS status." placeholder:"FILE"`
}

func (proveCommand) Help() string {
	return `Exit code 0: all are provable; else 2: bad input; else 3: some are undecided; else 1.

Examples:

    tkt prove '(p -> q) -> (q -> r) -> p -> r' CCpCpqCpq
    tkt prove --logic R 'p -> (p -> q) -> q'
    tkt prove --axiom 'p -> p -> p' '(p -> q) -> (p -> q) -> p -> q'
    tkt prove --logic none --axiom 'p -> p' --rule 'p -> q / (r -> p) -> r -> q' '(r -> p) -> r -> p'
    tkt prove --tptp LCL038-1.p
    tkt prove --why 'p -> (p -> q) -> q'
    tkt prove --json --certificate - < formulas.txt | tkt verify -`
}

// answer is one line of output.
type answer struct {
	Formula     string          `json:"formula"`
	Verdict     string          `json:"verdict,omitempty"`
	Verdicts    verdicts        `json:"verdicts,omitempty"`
	Witness     string          `json:"witness,omitempty"`
	Lemmas      []lemma         `json:"lemmas,omitempty"`
	Lambda      string          `json:"lambda,omitempty"`
	Method      string          `json:"method,omitempty"`
	Reason      string          `json:"reason,omitempty"`
	HoldsIn     string          `json:"holds_in,omitempty"`
	Reordered   string          `json:"reordered,omitempty"`
	Certificate json.RawMessage `json:"certificate,omitempty"`
	Logic       string          `json:"logic,omitempty"`
	Axioms      []string        `json:"axioms,omitempty"`
	Rules       []string        `json:"rules,omitempty"`
	Constants   []string        `json:"constants,omitempty"`
	RestsOn     []string        `json:"rests_on,omitempty"`
	RuledOut    *int            `json:"ruled_out,omitempty"`
	SZS         string          `json:"szs,omitempty"`
}

// lemma is a part of a proof that is too long to write out.
type lemma struct {
	Name    string `json:"name"`
	Witness string `json:"witness"`
	Formula string `json:"formula"`
}

func (c *proveCommand) Run() error {
	if c.Method == string(engine.Shadows) && (!isTicket(c.chosen) || c.TPTP != "") {
		return errors.New("the method shadows decides only the logic T")
	}
	if c.TPTP != "" {
		return c.solveProblem()
	}
	paint := painter(os.Stdout)
	c.declaration = theory{constants: c.chosen.Declared()}.declaration()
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

func newAnswer(r *engine.Result, withCertificate bool) *answer {
	a := &answer{Formula: analysis.WriteFormula(r.Formula), Logic: r.Logic.String(), Verdict: string(r.Verdict), Method: r.Method, Reason: r.Reason}
	a.describe(r.Logic)
	if r.Proof != nil {
		a.Witness = r.Proof.String()
		a.RestsOn = r.Proof.Axioms()
		for _, part := range r.Proof.Lemmas() {
			a.Lemmas = append(a.Lemmas, lemma{part.Name, part.Witness, part.Formula.String()})
		}
	} else if withCertificate {
		a.Certificate = r.Certificate()
	}
	return a
}

// describe lists what the logic has beyond its name.
func (a *answer) describe(l *engine.Logic) {
	if l.IsBuiltIn() {
		return
	}
	t := theoryOf(l)
	a.Constants = t.constants
	for _, r := range t.postulates {
		if r.Premises == nil {
			a.Axioms = append(a.Axioms, analysis.WriteFormula(r.Conclusion))
		} else {
			a.Rules = append(a.Rules, analysis.WriteRule(r))
		}
	}
}

func (c *proveCommand) decide(f *engine.Formula) *answer {
	f = c.chosen.Bind(f)
	if err := c.admit(f); err != nil {
		return &answer{Formula: analysis.WriteFormula(f), Verdict: verdictError, Reason: err.Error()}
	}
	ctx, cancel := c.Timeout.context()
	defer cancel()
	r := engine.Decide(ctx, f, engine.Options{Method: engine.Method(c.Method), Logic: c.chosen})
	a := newAnswer(r, c.Certificate)
	if r.Proof != nil && c.JSON {
		a.Lambda, _ = r.Export(engine.AsLambda) // a logic without hypotheses has none
	}
	if !c.Why || r.Proof != nil {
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
	case a.Lemmas != nil:
		return line + fmt.Sprintf("   # The proof has %d lemmas, which --json prints.\n", len(a.Lemmas))
	case a.RestsOn != nil:
		return line + "   by " + a.Witness + "   # It rests on " + strings.Join(a.RestsOn, ", ") + ".\n"
	case a.Witness != "":
		return line + "   by " + a.Witness + "\n"
	case a.Certificate != nil:
		return line + "   # " + a.Reason + " " + string(a.Certificate) + "\n"
	default:
		return line + "   # " + a.Reason + "\n"
	}
}
