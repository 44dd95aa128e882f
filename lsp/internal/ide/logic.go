package ide

import (
	"context"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// weakest lists the logics that are found to have f, while none inside them is.
func weakest(ctx context.Context, f *engine.Formula) []*engine.Logic {
	const steps = 200_000 // a few milliseconds for each
	verdicts := engine.Compare(ctx, f, engine.Options{Steps: steps})
	having := slices.DeleteFunc(engine.Logics(), func(l *engine.Logic) bool { return verdicts[l] != engine.Provable })
	return slices.DeleteFunc(slices.Clone(having), func(l *engine.Logic) bool {
		return slices.ContainsFunc(having, func(other *engine.Logic) bool { return other != l && l.Includes(other) })
	})
}

// moves offers to state an unprovable theorem in a weakest logic that has it, or in the weakest above its own.
func (o *offers) moves() {
	it := o.it
	if it.Syntax.Kind != grammar.Theorem || it.Why == nil {
		return
	}
	above, err := engine.LogicNamed(it.Why.HoldsIn)
	if err != nil {
		return
	}
	targets := weakest(o.ctx, it.Formula)
	if !slices.Contains(targets, above) {
		targets = append(targets, above)
	}
	for _, l := range targets {
		o.offer(Action{Title: "Move to logic " + l.String(), Fix: true, Edits: o.moveTo(l)})
	}
}

// moveTo puts one statement under a logic, and leaves the others under theirs.
func (o *offers) moveTo(l *engine.Logic) (edits []Edit) {
	it := o.it
	lineEnd := grammar.LineEnd(o.Text)
	if above := o.Items[max(0, o.index-1)]; above.Syntax.Logic != nil {
		edits = append(edits, Edit{above.Syntax.Logic.Shift(above.Start), l.String()})
	} else {
		edits = append(edits, insert(commentedStart(o.File, o.index), "logic "+l.String()+lineEnd))
	}
	if below := o.index + 1; below < len(o.Items) && o.Items[below].Syntax.Kind != grammar.Logic {
		edits = append(edits, insert(it.Span().End, lineEnd+"logic "+it.InForce.String()))
	}
	return edits
}

// commentedStart is the start of a statement's line, or of the comments that stand right above it.
func commentedStart(f *semantic.File, index int) int {
	start := f.LineStart(f.Items[index].Start)
	floor := 0
	if index > 0 {
		floor = f.Items[index-1].Span().End
	}
	for start > 0 {
		end := len(strings.TrimSuffix(strings.TrimSuffix(f.Text[:start], "\n"), "\r"))
		above := f.LineStart(end)
		if above < floor || !strings.HasPrefix(strings.TrimSpace(f.Text[above:end]), "#") {
			break
		}
		start = above
	}
	return start
}
