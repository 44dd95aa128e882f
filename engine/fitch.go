package engine

import (
	"errors"
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/fitch"
)

// FitchStep is a line of a Fitch proof that the engine has written.
type FitchStep struct {
	Number  int
	Depth   int // counts the subproofs that it is in
	Formula *Formula
	Reason  string // such as "hyp", "mp 1 3", "cp 3-5" or "P"
	RestsOn []int  // the numbers of its hypotheses
	// Fault says why the logic forbids the step. Only [Why.Fitch] gives such steps.
	Fault string
	// Before is, in a [Way], the place of the step that this one goes in front of.
	Before int
	// Ends says that it is the last step of a subproof that a textbook rule cites.
	Ends bool
}

func fitchSteps(lines []fitch.Line) []FitchStep {
	steps := make([]FitchStep, len(lines))
	for i, l := range lines {
		steps[i] = FitchStep{Number: l.Number, Depth: l.Depth, Formula: (*Formula)(l.Formula), Reason: l.Reason(), RestsOn: l.RestsOn, Before: l.Before, Ends: l.EndsRange}
		if l.Err != nil {
			steps[i].Fault = l.Err.Message
		}
	}
	return steps
}

// fitch writes p from hypotheses, and has the steps checked. It is given the λ-term that a search found, if there is one.
func (p *Proof) fitch(found *lambda.Term, fidelity fitch.Fidelity) ([]fitch.Line, error) {
	term := p.lambda(found)
	if term == nil {
		return nil, fitch.ErrTooLarge
	}
	lines, err := fitch.Write(p.inner().Logic(), term, p.inner().Formula(), fidelity)
	for _, line := range lines {
		if line.Err != nil {
			return nil, fmt.Errorf("step %d of the Fitch proof was refused: %s", line.Number, line.Err.Message)
		}
	}
	return lines, err
}

// Fitch returns the proof of a provable formula as steps from hypotheses. It fails if they would be unreasonably large.
func (r *Result) Fitch() ([]FitchStep, error) {
	if r.Proof == nil {
		return nil, errors.New("there is no proof to write")
	}
	lines, err := r.Proof.fitch(r.outcome.Lambda, fitch.Briefly)
	return fitchSteps(lines), err
}

// Fitch returns the proof in the logic HoldsIn, with a fault at each step that the formula's own logic forbids.
// It returns nil if no logic has the formula, or the steps would be unreasonably large.
func (w *Why) Fitch() []FitchStep {
	if w.stronger == nil {
		return nil
	}
	term := w.stronger.outcome.Lambda
	if term == nil {
		term = w.stronger.Proof.normalForm()
	}
	if term == nil {
		return nil
	}
	lines, err := fitch.Write(w.lacking.inner(), term, w.stronger.Formula.inner(), fitch.Briefly)
	if err != nil {
		return nil
	}
	return fitchSteps(lines)
}
