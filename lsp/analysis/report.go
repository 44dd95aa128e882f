package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
)

// Report explains a verdict in full, as plain text. Why may be nil.
func Report(r *engine.Result, why *engine.Why) string {
	where := ""
	if r.Logic.String() != ticket.String() {
		where = " in " + r.Logic.Title()
	}
	out := fmt.Sprintf("%s\nis %s%s.\n\n", WriteFormula(r.Formula), r.Verdict, where)
	if r.Proof == nil {
		return out + refutation(r, why)
	}
	out += "Combinators: " + r.Proof.String()
	if lambda, err := r.Export(engine.AsLambda); err == nil {
		out += "\nλ-term:      " + lambda
	}
	if derivation, err := r.Export(engine.AsDerivation); err == nil {
		out += "\n\n" + derivation
	}
	return out
}

// refutation gives the cause of an unprovable verdict and its evidence, in text that is also Markdown. Why may be nil.
func refutation(r *engine.Result, why *engine.Why) string {
	out := r.Reason
	if why != nil && why.Cause != r.Reason {
		out = why.Cause + "\n\n" + out
	}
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
	return out + fmt.Sprintf("\n\nA row is the antecedent and a column the consequent. A theorem always has a value marked †, and this formula has the value %d.", model.Value)
}
