package analysis

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// This file offers the actions that work a proof out at a hole, one move at a time.

// Each move is tried, to see whether it is a dead end. One that takes longer than this is not called one.
const (
	moveTime     = 250 * time.Millisecond
	allMovesTime = time.Second
)

// mostMovedBytes bounds the moves times the length of the statement, which each of them writes and checks afresh.
const mostMovedBytes = 128 << 10

// deadEnd ends the title of a move after which the proof cannot be finished.
const deadEnd = " (a dead end)"

// mostApplied bounds the hypotheses and lemmas that are offered, and the antecedents that each may leave as holes.
const mostApplied = 12

func antecedents(f *engine.Formula) (all []*engine.Formula) {
	for f.Arrows() > 0 {
		from, to := f.Split()
		all, f = append(all, from), to
	}
	return all
}

// start offers a Fitch proof of a claim with all its antecedents assumed, around one hole.
func (o *offers) start() {
	it := o.it
	isOpen := it.st.Kind == grammar.Theorem && !it.hasProof() || it.st.Kind == grammar.Question
	if !isOpen || it.formula == nil || !hasHypotheses(it.logic) || it.result != nil && it.result.Verdict == engine.Unprovable {
		return
	}
	hypotheses := antecedents(it.formula)
	if len(hypotheses) == 0 || len(hypotheses) > engine.MaxSubproofs || len(hypotheses)*it.formula.Arrows() > engine.MaxArrows {
		return
	}
	text, number := "proof", 0
	add := func(f *engine.Formula, reason string) string {
		number++
		text += "\n" + strconv.Itoa(number) + ". " + f.String() + "  by " + reason
		return strconv.Itoa(number)
	}
	add(it.formula, assumeAll(it.formula, grammar.Hyp, add))
	o.offerProof(Action{Title: "Start a Fitch proof", Fix: true}, o.asFitch(o.index, text+"\nqed", nil))
}

// assumeAll adds the steps that come before an implication: its antecedents, a hole, and their discharges. It returns its reason.
func assumeAll(f *engine.Formula, hyp string, add func(f *engine.Formula, reason string) (number string)) string {
	from, to := f.Split()
	if from == nil {
		return "_"
	}
	first := add(from, hyp)
	return "cp " + first + "-" + add(to, assumeAll(to, hyp, add))
}

// tactics offers the moves at the hole at the cursor, or, if that is on none, at the first.
func (o *offers) tactics() {
	if len(o.it.holes)+len(o.it.innerHoles) == 0 {
		return
	}
	c := o.checked()
	g := c.goalWhere(func(at Span) bool { return at.Start <= o.cursor.End && o.cursor.Start <= at.End })
	if g == nil {
		g = c.goalWhere(func(Span) bool { return true })
	}
	o.finish(g)
	if g == nil || hasUnknown(g.formula) || g.formula.Arrows() > hoverArrows || o.it.has(CodeDuplicateName) {
		return
	}
	ctx, cancel := context.WithTimeout(o.ctx, allMovesTime)
	defer cancel()
	first, most := len(o.actions), mostMovedBytes/len(c.source)
	hasRoom := func() bool { return len(o.actions)-first < most && o.ctx.Err() == nil }
	if g.formula.Arrows() > 0 && hasRoom() {
		o.move(ctx, "Assume the antecedents", c.assuming(g))
	}
	for _, x := range c.applicable(g) {
		if hasRoom() {
			o.move(ctx, x.title(), c.applying(g, x))
		}
	}
	var hopeful, dead []Action
	for _, a := range o.actions[first:] {
		if strings.HasSuffix(a.Title, deadEnd) {
			dead = append(dead, a)
		} else {
			hopeful = append(hopeful, a)
		}
	}
	o.actions = slices.Concat(o.actions[:first], hopeful, dead)
}

func hasUnknown(f *engine.Formula) bool { return strings.Contains(f.Short(hoverArrows), "?") }

// finish offers the steps that close the holes inside subproofs: all of them, and the one at hand.
func (o *offers) finish(g *goal) {
	all := newRework(o.checked())
	count := all.closeHoles(func(innerHole) bool { return true })
	if count == 0 {
		return
	}
	all.fillOuterHoles()
	o.offer(Action{Title: "Finish the proof", Fix: true, Preferred: true, Edits: all.finished()})
	one := newRework(o.checked())
	if len(o.it.holes)+count > 1 && g != nil && one.closeHoles(func(h innerHole) bool { return h.term == g.hole.term }) > 0 {
		o.offer(Action{Title: "Finish step " + g.in.line.step.Number.Text, Fix: true, Edits: one.finished()})
	}
}

// fillOuterHoles fills the holes outside subproofs, and counts the terms that it completes.
func (r *rework) fillOuterHoles() (count int) {
	for _, group := range r.holes {
		if edits := r.file.fillHoles(r.index, group, func() *checker { return r.checker }); edits != nil {
			r.edits = append(r.edits, shifted(edits, -r.it.start)...)
			count++
		}
	}
	return count
}

// move offers to turn the statement into another, and says so if no proof can then be finished.
func (o *offers) move(ctx context.Context, title, source string) {
	after, isStale := o.checkAs(o.index, source), false
	for _, read := range after.jobs {
		if read.got == nil && !read.job.Extra && ctx.Err() == nil {
			if answer := read.job.Run(ctx, moveTime); !answer.TimedOut {
				o.answers.Put(read.job.Key, answer)
				isStale = true
			}
		}
	}
	if isStale {
		after = o.check(o.index, source, after.st)
	}
	switch {
	case after.has(CodeLimit):
		return
	case after.errors > o.checked().errors || after.has(CodeUnfillableHole):
		title += deadEnd
	}
	o.add(Action{Title: title, Fix: true, Edits: o.it.becoming(source)})
}

// assuming is the statement with the antecedents of a goal assumed.
func (c *checker) assuming(g *goal) string {
	r := newRework(c)
	if g.isWholeStep() {
		add := func(f *engine.Formula, reason string) string { return r.add(g.in.line, f, reason) }
		r.justify(g.hole, assumeAll(g.formula, c.file.hyp(c.index), add))
		return r.result()
	}
	hypotheses := antecedents(g.formula)
	var names []string
	for _, h := range hypotheses {
		names = append(names, c.freeVariable(h, names))
	}
	abstraction := c.file.lambdaSign(r.it) + strings.Join(names, " ") + ". _"
	return Apply(c.source, []Edit{fillHole(c.source, g.hole, abstraction)})
}

// freeVariable is f, g, … for an implication and x, y, … for an atom: the first that names nothing here.
func (c *checker) freeVariable(of *engine.Formula, taken []string) string {
	letters := "fghkmn"
	if of.Arrows() == 0 {
		letters = "xyzuvw"
	}
	for i := 0; ; i++ {
		name := letters[i%len(letters) : i%len(letters)+1]
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		_, isDefined := c.file.names[nameKey{terms, name}]
		isBound := slices.ContainsFunc(c.uses, func(u use) bool { return u.nameKey == nameKey{variables, name} })
		if !isDefined && !isBound && !slices.Contains(taken, name) {
			return name
		}
	}
}

// application is a step, a variable or a lemma that gives a goal, once it is applied to proofs of some formulas.
type application struct {
	name    string
	isStep  bool
	formula *engine.Formula // as it is used here
	needs   int             // of its antecedents
}

func (x application) title() string {
	verb, name := "Apply ", x.name
	if x.needs == 0 {
		verb = "Use "
	}
	if x.isStep {
		name = "step " + name
	}
	return verb + shorten(name, 40) + ": " + x.formula.Short(hintArrows/2)
}

// applicable lists what fits a goal: the variables and the steps in scope, the latest first, and then the nearest lemmas.
func (c *checker) applicable(g *goal) (all []application) {
	const mostTried = 200
	tried := 0
	try := func(x application, head *engine.Term) {
		tried++
		if len(all) < mostApplied && tried <= mostTried && c.fit(&x, head, g.formula) {
			all = append(all, x)
		}
	}
	for _, h := range slices.Backward(g.hypotheses) {
		if h.isVariable && !hasUnknown(h.formula) {
			all = append(all, exactFit(h, g.formula)...)
		}
	}
	for _, l := range slices.Backward(c.lines) {
		if g.in.line != nil && !l.isWrong && l.isVisibleFrom(g.in.line) {
			try(application{name: l.step.Number.Text, isStep: true}, c.steps.Cite(l.place))
		}
	}
	for i, above := range slices.Backward(c.file.items[:c.index]) {
		key, named := definedBy(above.st)
		isHidden := slices.ContainsFunc(g.hypotheses, func(h hypothesis) bool { return h.name == key.name })
		if named && key.space == terms && c.file.names[key] == i && above.symbol.proof != nil && above.symbol.broken == "" && !isHidden {
			try(application{name: key.name}, engine.Lemma(key.name, above.symbol.proof))
		}
	}
	return all
}

// exactFit applies a variable, whose atoms are fixed, if it ends in the goal.
func exactFit(h hypothesis, goal *engine.Formula) []application {
	rest, needs := h.formula, 0
	for ; rest.Arrows() > goal.Arrows(); needs++ {
		_, rest = rest.Split()
	}
	if rest.String() != goal.String() {
		return nil
	}
	return []application{{name: h.name, formula: h.formula, needs: needs}}
}

// fit finds the fewest arguments with which a term gives a goal. The goal must say what each of them is.
func (c *checker) fit(x *application, head *engine.Term, goal *engine.Formula) bool {
	whole := head
	for ; x.needs <= mostApplied; x.needs++ {
		typing := c.logic.Elaborate(whole, goal)
		if typing.Err == nil {
			x.formula = typing.TypeOf(head)
			return x.formula.Arrows() <= hoverArrows && !hasUnknown(x.formula)
		}
		whole = engine.Apply(whole, engine.Hole())
	}
	return false
}

// applying is the statement with a goal met by an application, and a hole for each argument.
func (c *checker) applying(g *goal, x application) string {
	if !g.isWholeStep() {
		return Apply(c.source, []Edit{fillHole(c.source, g.hole, x.name+strings.Repeat(" _", x.needs))})
	}
	r, f, reason := newRework(c), x.formula, x.name
	if x.isStep && x.needs == 0 {
		reason = r.reit(x.name)
	}
	for i := range x.needs {
		major := x.name
		if i > 0 || !x.isStep {
			major = r.add(g.in.line, f, reason)
		}
		from, to := f.Split()
		f, reason = to, "mp "+major+" "+r.add(g.in.line, from, "_")
	}
	r.justify(g.hole, reason)
	return r.result()
}
