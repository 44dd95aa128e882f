package analysis

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
)

// Report explains a verdict in full, as plain text. Why may be nil.
func Report(r *engine.Result, why *engine.Why) string {
	where := ""
	if r.Logic != ticket {
		where = " in " + r.Logic.Title()
	}
	out := fmt.Sprintf("%s\nis %s%s.\n\n", WriteFormula(r.Formula), r.Verdict, where)
	if r.Proof == nil {
		return out + paragraphs(cause(r, why), strongerProof(r, why, reportSteps, setApart), refutation(r, why))
	}
	if axioms := aboutAxioms(r.Proof, setApart); axioms != "" {
		out += axioms + "\n\n"
	}
	if steps, err := r.Fitch(); err == nil && len(steps) <= reportSteps {
		out += drawFitch(steps) + "\n\n"
	}
	if lambda, err := r.Export(engine.AsLambda); err == nil {
		out += "λ-term:      " + lambda + "\n"
	}
	out += "Combinators: " + r.Proof.String()
	mostLines := reportDerivationLines
	if !hasHypotheses(r.Logic) {
		mostLines = reportSteps
	}
	if derivation, err := r.Export(engine.AsDerivation); err == nil && strings.Count(derivation, "\n") <= mostLines {
		out += "\n\n" + derivation
	}
	return out
}

func setApart(drawing string) string { return "\n" + drawing }

// A report shows a Fitch proof up to this length, and a derivation from the axioms only if it will not push that off the screen.
const (
	reportSteps           = 1000
	reportDerivationLines = 12
)

// drawFitch shows steps with their scope lines and their sets, and marks those that have a fault.
func drawFitch(steps []engine.FitchStep) string {
	const widestAligned = 72
	claims, claimWidth, reasonWidth := make([]string, len(steps)), 0, 0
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

// paragraphs joins the texts that are not empty.
func paragraphs(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), "\n\n")
}

// cause says what makes a formula fail, if why, which may be nil, knows more than the result.
func cause(r *engine.Result, why *engine.Why) string {
	if why == nil || why.Cause == r.Reason {
		return ""
	}
	return why.Cause
}

// strongerProof shows, in a frame, the proof that a stronger logic has and what the formula's own objects to.
// It is empty if why is nil, or the proof has more than so many steps.
func strongerProof(r *engine.Result, why *engine.Why, mostSteps int, frame func(string) string) string {
	const mostFaults = 3
	if why == nil {
		return ""
	}
	steps := why.Fitch()
	stronger, err := engine.LogicNamed(why.HoldsIn)
	if steps == nil || len(steps) > mostSteps || err != nil {
		return ""
	}
	out := fmt.Sprintf("Here is a proof in %s, with what %s forbids:\n%s", stronger.Title(), r.Logic.Title(), frame(drawFitch(steps)))
	faulty := slices.DeleteFunc(steps, func(step engine.FitchStep) bool { return step.Fault == "" })
	for _, step := range faulty[:min(len(faulty), mostFaults)] {
		out += fmt.Sprintf("\n\nStep %d: %s.", step.Number, step.Fault)
	}
	return out
}

// refutation gives the reason for an unprovable verdict and its matrix, in text that is also Markdown. Why may be nil.
func refutation(r *engine.Result, why *engine.Why) string {
	if why != nil && why.Matrix != nil {
		r = why.Matrix
	}
	out := r.Reason
	model := r.Countermodel()
	if model == nil {
		return out
	}
	name := func(v int) string {
		if r.Method == "truth-table" {
			return [...]string{"false", "true"}[v]
		} else if slices.Contains(model.Designated, v) {
			return fmt.Sprint(v, "†")
		}
		return fmt.Sprint(v)
	}
	width := len(name(0)) + 1
	row := func(first string, cell func(v int) string) string {
		line := fmt.Sprintf("\n| %-*s |", width, first)
		for v := range model.Table {
			line += fmt.Sprintf(" %-*s |", width, cell(v))
		}
		return line
	}
	rule := strings.Repeat("-", width)
	table := row("→", name) + row(rule, func(int) string { return rule })
	for a, values := range model.Table {
		table += row(name(a), func(b int) string { return name(values[b]) })
	}
	out += "\n" + table
	if r.Method == "truth-table" {
		return out
	}
	if len(model.Designated) == 0 {
		return out + "\n\nNo value is designated in it, since no axiom is there to need one."
	}
	return out + fmt.Sprintf("\n\nA row is the antecedent and a column the consequent. A theorem always has a value marked †, and this formula has the value %d.", model.Value)
}
