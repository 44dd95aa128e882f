package render

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
)

// RestingOn is " from a and b" for a proof that uses added axioms, and else empty.
func RestingOn(p *engine.Proof) string {
	const mostNamed = 4
	switch names := p.Axioms(); {
	case names == nil:
		return ""
	case len(names) > mostNamed:
		return fmt.Sprintf(" from %d added axioms", len(names))
	default:
		return " from " + Listed(names)
	}
}

// AboutAxioms is a paragraph with the added axioms that a proof rests on, in a frame; or empty.
func AboutAxioms(p *engine.Proof, frame func(string) string) string {
	var lines []string
	used := p.Axioms()
	for _, a := range p.Logic().Added() {
		if slices.Contains(used, a.Name) {
			lines = append(lines, Statement(a))
		}
	}
	if lines == nil {
		return ""
	}
	return "The proof rests on:\n" + frame(strings.Join(lines, "\n"))
}

// QuoteProof is the term in backquotes, or its size if it is long.
func QuoteProof(p *engine.Proof) string {
	if !p.IsWrittenOut() {
		return "a term that is too long to write out"
	}
	if p.Size() > QuoteProofSize {
		return fmt.Sprintf("a term of %d combinators", p.Size())
	}
	return "`" + p.String() + "`"
}

// FitchStepsInHover is the longest Fitch proof that a hover shows.
const FitchStepsInHover = 16

// ReductionOf is a sentence with the rule of a def, such as `twice f x = f (f x)`, or empty if that is too long.
func ReductionOf(name string, p *engine.Proof) string {
	const longest = 400
	if p == nil {
		return ""
	}
	text, err := p.Export(engine.AsLambda)
	if err != nil || len(text) > longest {
		return ""
	}
	if abstraction, isOne := strings.CutPrefix(text, `\`); isOne {
		variables, body, _ := strings.Cut(abstraction, ". ")
		name = name + " " + variables
		text = body
	}
	return " It reduces by `" + name + " = " + text + "`."
}

// ReadableProof leads with the Fitch proof if that is short, and else with the λ-term.
func ReadableProof(r *engine.Result) string {
	out := "**provable**"
	if steps, err := r.Fitch(); err == nil && len(steps) <= FitchStepsInHover {
		out += "\n" + Block(drawFitch(steps)) + "\nThat is"
	} else {
		out += " by"
	}
	if lambda, err := r.Export(engine.AsLambda); err == nil {
		out += " `" + Clip(lambda, 400) + "`, or in combinators"
	}
	return out + " " + QuoteProof(r.Proof) + "."
}

// drawFitch shows steps with their scope lines and their sets, and marks those that have a fault.
func drawFitch(steps []engine.FitchStep) string {
	const widestAligned = 72
	claims := make([]string, len(steps))
	claimWidth := 0
	reasonWidth := 0
	for i, step := range steps {
		claims[i] = fmt.Sprintf("%*d. %s%s", len(strconv.Itoa(len(steps))), step.Number, strings.Repeat("│ ", step.Depth), step.Formula)
		if n := utf8.RuneCountInString(claims[i]); n <= widestAligned {
			claimWidth = max(claimWidth, n)
		}
		reasonWidth = max(reasonWidth, len(step.Reason))
	}
	rows := make([]string, len(steps))
	for i, step := range steps {
		set := strings.ReplaceAll(strings.Trim(fmt.Sprint(step.RestsOn), "[]"), " ", ",")
		rows[i] = fmt.Sprintf("%-*s  by %-*s  # {%s}", claimWidth, claims[i], reasonWidth, step.Reason, set)
		if step.Fault != "" {
			rows[i] += " ✗ forbidden"
		}
	}
	return strings.Join(rows, "\n")
}
