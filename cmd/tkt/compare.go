package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/lsp/analysis"
)

type compareCommand struct {
	batchFlags
}

func (compareCommand) Help() string {
	return `In a row, yes is provable, no is unprovable and ? is undecided.
Exit code 0: all is decided; 2: bad input; else 3: some verdict is undecided.

Examples:

    tkt compare 'p -> (p -> q) -> q' '(p -> p -> q) -> p -> q'
    tkt compare --json - < formulas.txt`
}

// verdicts has one for each of engine.Logics.
type verdicts []engine.Verdict

// MarshalJSON keeps the logics in their order.
func (v verdicts) MarshalJSON() ([]byte, error) {
	var fields []string
	for i, l := range engine.Logics() {
		fields = append(fields, fmt.Sprintf("%q:%q", l, v[i]))
	}
	return json.RawMessage("{" + strings.Join(fields, ",") + "}").MarshalJSON()
}

func (c *compareCommand) Run() error {
	var undecided atomic.Bool
	compare := func(f *engine.Formula) *answer {
		ctx, cancel := c.Timeout.context()
		defer cancel()
		found := engine.Compare(ctx, f, engine.Options{})
		a := &answer{Formula: analysis.WriteFormula(f)}
		for _, l := range engine.Logics() {
			a.Verdicts = append(a.Verdicts, found[l.For(f)])
		}
		if slices.Contains(a.Verdicts, engine.Undecided) {
			undecided.Store(true)
		}
		return a
	}
	if !c.JSON {
		fmt.Println(comparisonRow(func(i int) string { return engine.Logics()[i].String() }, unpainted) + "formula")
	}
	paint := painter(os.Stdout)
	words := map[engine.Verdict]string{engine.Provable: "yes", engine.Unprovable: "no", engine.Undecided: "?"}
	err := c.answerAll(compare, func(a *answer) string {
		if a.Verdicts == nil {
			return a.text(paint)
		}
		return comparisonRow(func(i int) string { return words[a.Verdicts[i]] }, paint) + printable(a.Formula) + "\n"
	})
	if err == nil && undecided.Load() {
		return exit(exitUndecided)
	}
	return err
}

// comparisonRow has a cell for each logic, as wide as its name.
func comparisonRow(cell func(i int) string, paint func(string) string) (row string) {
	const narrowest, gap = len("yes"), 2
	for i, l := range engine.Logics() {
		word := cell(i)
		row += paint(word) + strings.Repeat(" ", max(narrowest, len(l.String()))+gap-len(word))
	}
	return row
}
