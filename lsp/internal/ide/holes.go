package ide

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// holes offers to fill the holes of the steps at the cursor, or, if it is on none, of the first few.
func (o *offers) holes() {
	const mostGroups = 8
	groups := slices.DeleteFunc(slices.Clone(o.it.Holes), func(g semantic.HoleGroup) bool {
		return !slices.ContainsFunc(o.it.Syntax.Steps, func(s *grammar.Step) bool {
			return s.Touches(g.Holes[0].Start) && s.Start <= o.cursor.End && o.cursor.Start <= s.End
		})
	})
	if len(groups) == 0 {
		groups = o.it.Holes
	}
	for _, group := range groups[:min(len(groups), mostGroups)] {
		a := Action{Title: "Fill the holes", Fix: true, Preferred: true, Edits: fillHoles(o.File, o.index, group, o.checked)}
		switch {
		case a.Edits == nil:
		case group.Step != nil:
			a.Title = "Justify step " + group.Step.Number.Text + " " + render.Clip(a.Edits[len(a.Edits)-1].Text, 40)
		case len(group.Holes) == 1:
			a.Title = "Fill the hole: " + render.Clip(group.Terms[0], 40)
		}
		o.offer(a)
	}
}

// reasonFromEarlier returns a reason for a step that needs only the steps before it, or "".
func reasonFromEarlier(c *semantic.Checker, step *grammar.Step) string {
	const mostTried = 40
	at := slices.IndexFunc(c.Lines, func(l *semantic.Line) bool { return l.Syntax == step })
	follows := func(t *engine.Term) bool { return c.Logic.Elaborate(t, c.Lines[at].Stated).Err == nil }
	if name := c.AxiomFor(c.Lines[at].Stated); name != "" {
		return name
	}
	numbers := map[string]bool{}
	var earlier []*engine.Term
	for _, l := range slices.Backward(c.Lines[max(0, at-mostTried):at]) {
		if number := l.Syntax.Number.Text; !l.IsWrong && len(l.Scope) == 0 && !numbers[number] {
			earlier = append(earlier, engine.Assume(number, l.Stated))
		}
		numbers[l.Syntax.Number.Text] = true
	}
	for _, major := range earlier {
		for _, minor := range earlier {
			if follows(engine.Apply(major, minor)) {
				return fmt.Sprintf("mp %s %s", major, minor)
			}
		}
	}
	if i := slices.IndexFunc(earlier, follows); i >= 0 {
		return earlier[i].String()
	}
	return ""
}

// fillHoles replaces the holes of a group.
// With checked, it first tries to justify a step by those before it.
func fillHoles(f *semantic.File, index int, group semantic.HoleGroup, checked func() *semantic.Checker) (edits []Edit) {
	it := f.Items[index]
	if group.Step != nil {
		reason := strings.Join(group.Terms, "")
		if checked != nil {
			reason = cmp.Or(reasonFromEarlier(checked(), group.Step), reason)
		}
		if reason != "" && readable(reason) {
			return replaceIn(f, it, grammar.Span{Start: group.Step.ClaimEnd, End: group.Step.End}, "", "  by "+unhide(f, it, reason))
		}
		return nil
	}
	if bindsConstant(it) {
		return nil
	}
	for i, text := range group.Terms {
		edit := fillHole(it.Source, group.Holes[i], unhide(f, it, text))
		if !readable(edit.Text) {
			return nil
		}
		edits = append(edits, edit)
	}
	return shifted(edits, it.Start)
}

// fillHole replaces a hole of a statement, with brackets and spaces where its neighbours need them.
func fillHole(source string, hole semantic.Node, text string) Edit {
	if !hole.Bare && strings.Contains(text, " ") {
		text = "(" + text + ")"
	}
	word := grammar.WordAt(source, hole.Name.Start)
	if word.Start < hole.Name.Start && source[hole.Name.Start-1] != '_' {
		text = " " + text
	}
	if word.End > hole.Name.End {
		text += " "
	}
	return Edit{hole.Name.Span, text}
}
