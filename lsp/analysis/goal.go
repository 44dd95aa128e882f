package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// goal is a hole, with what it needs and what may be used there.
type goal struct {
	hole       node
	in         *written
	formula    *engine.Formula
	hypotheses []hypothesis // oldest first
}

// hypothesis is one of a subproof, or a variable.
type hypothesis struct {
	name       string
	formula    *engine.Formula // nil if it is wrong
	isOwed     bool
	isVariable bool
}

// isWholeStep reports whether the hole is all of a step's reason, so that steps can be put in its place.
func (g *goal) isWholeStep() bool { return g.in.isWholeStep(g.hole) }

func (w *written) isWholeStep(hole node) bool {
	return w.line != nil && hole.term == w.root && hole.Span == hole.name.Span
}

// span is where the goal is shown.
func (g *goal) span() Span {
	if g.isWholeStep() {
		return g.in.line.step.Span
	}
	return g.hole.Span
}

// goalWhere returns the first hole of a well-typed term whose span is wanted, or nil.
func (c *checker) goalWhere(isWanted func(Span) bool) *goal {
	for _, w := range c.written {
		if err := w.typing.Err; err != nil && (err.Fault == engine.TypeMismatch || err.Fault == engine.TooLarge) {
			continue
		}
		for _, hole := range w.holes {
			if g := (&goal{hole: hole, in: w}); isWanted(g.span()) {
				g.formula, g.hypotheses = w.typing.TypeOf(hole.term), c.hypothesesAt(w, hole)
				return g
			}
		}
	}
	return nil
}

func (c *checker) hypothesesAt(w *written, hole node) (all []hypothesis) {
	if w.line != nil {
		for _, place := range w.line.scope {
			l := c.lines[place-1]
			all = append(all, hypothesis{name: l.step.Number.Text, formula: l.stated, isOwed: c.steps.IsOwed(place)})
		}
	}
	mayDiscard := c.logic.Constant("K") != nil
	for i, binder := range hole.scope {
		if slices.ContainsFunc(hole.scope[i+1:], func(inner grammar.Name) bool { return inner.Text == binder.Text }) {
			continue
		}
		abstraction := slices.IndexFunc(w.nodes, func(n node) bool { return n.kind == grammar.Abstraction && n.name == binder })
		from, _ := w.typing.TypeOf(w.nodes[abstraction].term).Split()
		isUsed := slices.ContainsFunc(w.nodes, func(n node) bool { return n.binder == binder.Span })
		all = append(all, hypothesis{name: binder.Text, formula: from, isOwed: !isUsed && !mayDiscard, isVariable: true})
	}
	return all
}

// verdictOn says whether a hole can be closed, together with the others that it is solved with. It is empty if that is not known.
func (c *checker) verdictOn(g *goal) engine.Verdict {
	if c.result != nil && c.result.Verdict == engine.Unprovable {
		return engine.Unprovable
	}
	if i := slices.IndexFunc(c.innerHoles, func(h innerHole) bool { return h.term == g.hole.term }); i >= 0 {
		return c.innerVerdict(i)
	}
	if i := slices.IndexFunc(c.holes, func(group holeGroup) bool { return group.holes[0].term == g.in.holes[0].term }); i >= 0 {
		return c.holes[i].verdict
	}
	return ""
}

// describeGoal shows the hypotheses above a line, and what is needed below it.
func (c *checker) describeGoal(g *goal) string {
	var rows []string
	isOwing := false
	for _, h := range g.hypotheses {
		row := h.name + " : ?"
		if h.formula != nil {
			row = h.name + " : " + h.formula.Short(hoverArrows)
		}
		if h.isOwed {
			row, isOwing = row+"  # owed", true
		}
		rows = append(rows, row)
	}
	sequent := strings.Join(append(rows, "⊢ "+g.formula.Short(hoverArrows)), "\n")
	out := "Goal\n" + block(sequent) + "\n\n" + map[engine.Verdict]string{
		engine.Provable:   "It **can be closed**.",
		engine.Unprovable: fmt.Sprintf("The proof **cannot be finished** from here in %s.", c.logic.Title()),
		engine.Undecided:  "Whether it can be closed is **undecided**.",
		"":                "Whether it can be closed is not known yet.",
	}[c.verdictOn(g)]
	if isOwing {
		out += " An owed hypothesis has still to be used."
	}
	if strings.Contains(sequent, "?") {
		out += " A name that starts with `?` is an unknown."
	}
	return out
}
