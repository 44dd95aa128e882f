package analysis

import (
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// holeGroup is the holes of one term, which are solved together.
type holeGroup struct {
	holes []node
	step  *grammar.Step // if the one hole is this step's missing "by"
	terms []string      // nil until they are found

	verdict engine.Verdict // empty until there is one
}

// fill asks for the holes of a term without errors, and reports on them.
func (c *checker) fill(w *written) {
	if c.candidate != nil {
		return // completion only tries types
	}
	group := holeGroup{holes: w.holes}
	filling := &engine.Filling{}
	if job := w.fillJob(c.logic); job == nil {
		filling = &engine.Filling{Verdict: engine.Undecided, Reason: "a type here is past the limit of 100,000 arrows"}
	} else if answer := c.ask(job); answer != nil {
		filling, group.terms = answer.filling, answer.filling.Terms
	}
	group.verdict = filling.Verdict
	for i, hole := range w.holes {
		if hole.Start == hole.End {
			group.step = w.line.step
		}
		switch {
		case filling.Verdict == engine.Provable:
			c.reportHole(w, hole, filling.Verdict, "such as `"+shorten(filling.Terms[i], 200)+"`")
		case i == filling.Hole:
			c.reportHole(w, hole, filling.Verdict, filling.Reason)
		default:
			c.reportHole(w, hole, "", "")
		}
	}
	c.holes = append(c.holes, group)
}

// reportHole says what a hole needs, and what is known of that. The verdict is empty if nothing is.
func (c *checker) reportHole(w *written, hole node, verdict engine.Verdict, clause string) {
	what, at := "this hole", hole.name.Span
	if at.Start == at.End {
		what, at = "this step's missing `by`", w.line.step.Formula.Span
	}
	needs := fmt.Sprintf("%s needs a proof of `%s`", what, w.typing.TypeOf(hole.term).Short(hintArrows))
	switch verdict {
	case engine.Provable:
		c.report(at, Information, CodeHole, needs+", "+clause)
	case engine.Unprovable:
		c.report(at, Error, CodeUnfillableHole, what+" cannot be filled: "+clause)
	case engine.Undecided:
		c.report(at, Warning, CodeUndecided, "undecided: "+needs+", and "+clause)
	default:
		c.report(at, Information, CodeHole, needs)
	}
}

// innerHole is a hole inside a subproof. All those of a derivation are solved together.
type innerHole struct {
	node
	place   int  // of its step
	isWhole bool // it is all of that step's reason
}

// closeSubproofs asks for the holes inside subproofs, and reports on them.
func (c *checker) closeSubproofs() {
	var terms []*written // of each hole
	isSound := true
	for _, w := range c.written {
		if !w.isInSubproof() || len(w.holes) == 0 {
			continue
		}
		if w.line.isWrong {
			isSound = false
			continue
		}
		for _, hole := range w.holes {
			terms, c.innerHoles = append(terms, w), append(c.innerHoles, innerHole{hole, w.line.place, w.isWholeStep(hole)})
		}
	}
	if terms == nil || c.candidate != nil {
		return
	}
	if isSound {
		if answer := c.ask(c.closeJob()); answer != nil {
			c.closing = answer.closing
		}
	}
	for i, hole := range c.innerHoles {
		verdict := c.innerVerdict(i)
		if verdict != engine.Provable && c.closing != nil && i != c.closing.Hole {
			verdict = ""
		}
		c.reportHole(terms[i], hole.node, verdict, c.aboutInnerHole(terms[i].typing.TypeOf(hole.term), verdict))
	}
}

// innerVerdict says whether the hole at an index can be closed together with the others. It is empty if that is not known.
func (c *checked) innerVerdict(index int) engine.Verdict {
	if c.closing == nil || c.closing.Verdict == engine.Provable && c.closing.Ways[index].Result == 0 {
		return ""
	}
	return c.closing.Verdict
}

func (c *checker) aboutInnerHole(goal *engine.Formula, verdict engine.Verdict) string {
	switch {
	case verdict == engine.Provable:
		return "which follows from what is in scope"
	case verdict == engine.Undecided:
		return "the search for one was cut short"
	case len(c.innerHoles) > 1:
		return fmt.Sprintf("`%s` does not follow from the hypotheses in scope in a way that keeps the rules of %s, and lets the other holes be filled", goal.Short(hintArrows), c.logic.Title())
	default:
		return fmt.Sprintf("`%s` does not follow from the hypotheses in scope in a way that keeps the rules of %s in the whole proof", goal.Short(hintArrows), c.logic.Title())
	}
}

// closeJob has a key that holds all on which the answer rests: the text, and what the names in it stand for.
func (c *checker) closeJob() *Job {
	digest := sha256.New()
	_, _ = fmt.Fprint(digest, c.source)
	for _, l := range c.lines {
		_, _ = fmt.Fprint(digest, ";", l.rule, l.isWrong, c.set(l), c.steps.Proof(l.place) != nil)
		if l.stated != nil {
			_, _ = fmt.Fprint(digest, l.stated)
		}
		if l.term != nil && !l.isWrong {
			l.term.describe(digest)
		}
	}
	return closeJob(c.logic, string(digest.Sum(nil)), c.steps)
}

// fillJob returns nil if a type is past the limit.
func (w *written) fillJob(l *engine.Logic) *Job {
	isTooLarge := func(f *engine.Formula) bool { return f != nil && f.Arrows() > engine.MaxArrows }
	if isTooLarge(w.goal) || slices.ContainsFunc(w.schemes, isTooLarge) {
		return nil
	}
	var description strings.Builder
	w.describe(&description)
	return fillJob(l, description.String(), w.root, w.goal)
}

// describe writes the term with the types of its names and its goal.
func (w *written) describe(to io.Writer) {
	_, _ = fmt.Fprint(to, w.root, w.assumes, w.unsure)
	seen := map[*engine.Formula]int{}
	for _, f := range append(w.schemes, w.goal) {
		if n, isSeen := seen[f]; isSeen || f == nil {
			_, _ = fmt.Fprint(to, ";#", n)
			continue
		}
		seen[f] = len(seen) + 1
		_, _ = fmt.Fprint(to, ";", f)
	}
}
