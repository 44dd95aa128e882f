package analysis

import (
	"context"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Options says how a text is read. The zero value is what the functions of the same names use.
type Options struct {
	// Logic holds until the text names one. If it is nil, that is T→.
	Logic *engine.Logic
}

var (
	ticket, _    = engine.LogicNamed("T")
	none, _      = engine.LogicNamed("none")
	classical, _ = engine.LogicNamed("classical") // it has every constant
)

func (o Options) logic() *engine.Logic {
	if o.Logic == nil {
		return ticket
	}
	return o.Logic
}

// logicAt is the logic in force above the statement at index, or nil if that has an unknown name.
func (f *File) logicAt(index int) *engine.Logic {
	if index == 0 {
		return f.options.logic()
	}
	return f.items[index-1].logicBelow
}

func (c *checker) chooseLogic() {
	c.logicBelow = nil
	if c.st.Logic == nil {
		return
	}
	l, err := engine.LogicNamed(c.st.Logic.Text)
	if err != nil {
		c.report(c.st.Logic.Span, Error, CodeUnknownLogic, err.Error())
		return
	}
	c.logicBelow = l
}

// Region is a logic, which holds from an offset until the next region.
type Region struct {
	Start int
	Logic *engine.Logic // nil if its name is unknown, or one of its axioms has an error
}

// Regions lists the logics of the text. The first starts at 0, and each axiom starts another.
func (f *File) Regions() []Region {
	all := []Region{{0, f.options.logic()}}
	for _, it := range f.items {
		if it.st.Kind == grammar.Logic || it.st.Kind == grammar.Axiom {
			all = append(all, Region{it.start, it.logicBelow})
		}
	}
	return all
}

// holdsIn is "in R→", "intuitionistically" or the like.
func holdsIn(l *engine.Logic) string {
	if adverb, ok := map[string]string{"intuitionistic": "intuitionistically", "classical": "only classically"}[l.String()]; ok {
		return adverb
	}
	return "in " + l.Title()
}

// Lattice draws the verdicts of [engine.Compare] as three lines of text. A logic includes those that lead to it from the left or from below.
func Lattice(verdicts map[*engine.Logic]engine.Verdict) string {
	marks := map[engine.Verdict]string{engine.Provable: " ✓", engine.Unprovable: " ✗", engine.Undecided: " ?"}
	var names []string
	for _, l := range engine.Logics() {
		names = append(names, "{"+l.String()+"}", l.String()+marks[verdicts[l]])
	}
	return strings.NewReplacer(names...).Replace(`{TW} ─ {T} ─ {E} ─ {R} ─── {intuitionistic} ─ {classical}
│                  │       │
└───────────────── {BCI} ─ {BCK}`)
}

// weakest lists the logics that are found to have f, while none inside them is.
func weakest(f *engine.Formula) []*engine.Logic {
	const steps = 200_000 // a few milliseconds for each
	verdicts := engine.Compare(context.Background(), f, engine.Options{Steps: steps})
	having := slices.DeleteFunc(engine.Logics(), func(l *engine.Logic) bool { return verdicts[l] != engine.Provable })
	return slices.DeleteFunc(slices.Clone(having), func(l *engine.Logic) bool {
		return slices.ContainsFunc(having, func(other *engine.Logic) bool { return other != l && l.Includes(other) })
	})
}

// moves offers to state an unprovable theorem in a weakest logic that has it, or in the weakest above its own.
func (o *offers) moves() {
	it := o.it
	if it.st.Kind != grammar.Theorem || it.why == nil {
		return
	}
	above, err := engine.LogicNamed(it.why.HoldsIn)
	if err != nil {
		return
	}
	targets := weakest(it.formula)
	if !slices.Contains(targets, above) {
		targets = append(targets, above)
	}
	for _, l := range targets {
		o.offer(Action{Title: "Move to logic " + l.String(), Fix: true, Edits: o.moveTo(l)})
	}
}

// moveTo puts one statement under a logic, and leaves the others under theirs.
func (o *offers) moveTo(l *engine.Logic) (edits []Edit) {
	it, lineEnd := o.it, grammar.LineEnd(o.Text)
	if above := o.items[max(0, o.index-1)]; above.st.Logic != nil {
		edits = append(edits, Edit{above.st.Logic.Shift(above.start), l.String()})
	} else {
		edits = append(edits, insert(o.commentedStart(o.index), "logic "+l.String()+lineEnd))
	}
	if below := o.index + 1; below < len(o.items) && o.items[below].st.Kind != grammar.Logic {
		edits = append(edits, insert(it.span().End, lineEnd+"logic "+it.logic.String()))
	}
	return edits
}

// commentedStart is the start of a statement's line, or of the comments that stand right above it.
func (f *File) commentedStart(index int) int {
	start, floor := f.lineStart(f.items[index].start), 0
	if index > 0 {
		floor = f.items[index-1].span().End
	}
	for start > 0 {
		end := len(strings.TrimSuffix(strings.TrimSuffix(f.Text[:start], "\n"), "\r"))
		above := f.lineStart(end)
		if above < floor || !strings.HasPrefix(strings.TrimSpace(f.Text[above:end]), "#") {
			break
		}
		start = above
	}
	return start
}
