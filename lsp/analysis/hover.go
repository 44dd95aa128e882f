package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// hoverTime is how long a hover searches for what is not yet known.
const hoverTime = 200 * time.Millisecond

// hoverSteps is the longest Fitch proof that a hover shows.
const hoverSteps = 16

func block(code string) string { return "```tkt\n" + code + "\n```" }

// Hover describes what is at the offset, in Markdown. Text from the file appears only as code.
func (f *File) Hover(ctx context.Context, offset int) (markdown string, span Span) {
	markdown, span = f.hover(ctx, offset)
	return f.Shown(markdown), span
}

func (f *File) hover(ctx context.Context, offset int) (markdown string, span Span) {
	index := f.at(offset)
	if index < 0 {
		return "", Span{}
	}
	c, start := f.recheck(index), f.items[index].start
	offset -= start
	if offset < 0 || offset > c.st.End || slices.ContainsFunc(c.st.Comments, func(s Span) bool { return s.Touches(offset) }) {
		return "", Span{}
	}
	if c.st.Kind == grammar.Logic {
		return f.items[index].describeLogic(), Span{End: c.st.End}.Shift(start)
	}
	if dotsOf(c.st) == declared {
		return "Throughout this file, arrows group to the left, and a dot after one opens a bracket that closes as late as it can.", Span{End: c.st.End}.Shift(start)
	}
	if c.axiomName != "" {
		return f.items[index].describeAxiom(), Span{End: c.st.End}.Shift(start)
	}
	if g := c.goalWhere(func(at Span) bool { return inside(at, offset, c.st.End) }); g != nil {
		return c.describeGoal(g), g.span().Shift(start)
	}
	markdown, span = c.hoverTerm(offset)
	if markdown == "" {
		markdown, span = c.hoverStep(offset)
	}
	if markdown == "" {
		markdown, span = c.hoverFormula(ctx, offset)
	}
	return markdown, span.Shift(start)
}

// inside counts the end of a span only if that is the end of the statement.
func inside(span Span, offset, end int) bool {
	return span.Start <= offset && (offset < span.End || offset == span.End && span.End == end)
}

func (c *checker) hoverTerm(offset int) (string, Span) {
	for _, w := range c.written {
		for _, n := range w.nodes {
			if n.kind == grammar.Abstraction && inside(n.name.Span, offset, -1) && w.typing.TypeOf(n.term) != nil {
				from, _ := w.typing.TypeOf(n.term).Split()
				return block(n.name.Text+" : "+from.Short(hoverArrows)) + "\n\nA variable. " + c.logic.Rule(), n.name.Span
			}
			if inside(n.Span, offset, c.st.End) && n.Start < n.End {
				return c.describe(w, n), n.Span
			}
		}
	}
	if c.st.Kind == grammar.Def && c.symbol.formula != nil && c.formula == nil {
		return block(c.st.Name.Text+" : "+c.symbol.formula.Short(hoverArrows)) + "\n\nIts principal type." + reductionOf(c.st.Name.Text, c.proof), c.st.Name.Span
	}
	return "", Span{}
}

// reductionOf is a sentence with the rule of a def, such as `twice f x = f (f x)`, or empty if that is too long.
func reductionOf(name string, p *engine.Proof) string {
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
		name, text = name+" "+variables, body
	}
	return " It reduces by `" + name + " = " + text + "`."
}

func (c *checker) describe(w *written, n node) string {
	text := shorten(n.term.String(), 80)
	here, alone := w.typing.TypeOf(n.term), c.logic.Elaborate(n.term, nil)
	principal := alone.TypeOf(n.term)
	isOpen := n.kind == grammar.Hole || n.binder != Span{} || n.kind == grammar.StepNumber && c.restsOnSomething(n.name)
	broken := !isOpen && principal != nil && principal.Arrows() == 0 && n.name.Text != ""
	switch {
	case here == nil || principal == nil || broken:
		return block(text) + "\n\nIt has no type, because of an error."
	case n.kind == grammar.Hole:
		return block("_ : "+here.Short(hoverArrows)) + "\n\nA hole, with what is known of its type."
	case n.kind == grammar.StepNumber && c.restsOnSomething(n.name):
		return block(text+" : "+here.Short(hoverArrows)) + "\n\nThis step rests on " + c.set(c.numbered[n.name.Text]) + ", so its atoms are fixed."
	case n.binder != Span{}:
		return block(text+" : "+here.Short(hoverArrows)) + "\n\nA variable, with its type here."
	case alone.Err != nil && alone.Err.Fault == engine.TypeMismatch:
		return block(text) + "\n\nIt has no type: " + alone.Err.Message + "."
	}
	out := "Principal type"
	if alone.Err != nil && alone.Err.Fault == engine.UnboundVariable {
		out += ", if its free variables may have any types"
	}
	out += "\n" + block(text+" : "+principal.Short(hoverArrows))
	if w.typing.Err == nil || w.typing.Err.Fault != engine.TypeMismatch {
		out += "\nType here\n" + block(here.Short(hoverArrows))
	}
	if n.kind == grammar.Combinator {
		out += "\n" + describeConstant(c.logic, n.name.Text)
	}
	if at, isNamed := c.file.names[nameKey{terms, n.name.Text}]; isNamed && n.kind == grammar.Identifier && at < c.index && c.file.items[at].st.Kind == grammar.Def {
		out += strings.Replace(reductionOf(n.name.Text, c.file.items[at].proof), " ", "\n", 1)
	}
	return out
}

// formulaAt returns the written formula that the offset belongs to, and its meaning.
func (c *checker) formulaAt(offset int) (*grammar.Formula, *engine.Formula) {
	for _, l := range c.lines {
		if l.step.Touches(offset) && len(l.scope) == 0 {
			return l.step.Formula, l.stated
		}
	}
	return c.st.Formula, c.formula
}

// part returns the smallest implication or let name at the offset, within a formula and its meaning.
func (c *checker) part(tree *grammar.Formula, f *engine.Formula, offset int) (*grammar.Formula, *engine.Formula) {
	if tree.Polish != nil && c.lookUp(nameKey{formulas, tree.Name.Text}) == nil {
		tree = tree.Polish
	}
	from, to := f.Split()
	switch {
	case tree.From != nil && inside(tree.From.Span, offset, -1) && from.Arrows() > 0:
		return c.part(tree.From, from, offset)
	case tree.From != nil && inside(tree.To.Span, offset, c.st.End) && to.Arrows() > 0:
		return c.part(tree.To, to, offset)
	default:
		return tree, f
	}
}

func (c *checker) hoverFormula(ctx context.Context, offset int) (string, Span) {
	tree, whole := c.formulaAt(offset)
	if whole == nil || c.logic == nil {
		return "", Span{}
	}
	out := c.verdictOf(ctx, whole, true)
	if tree.Premises > 0 {
		out += "\n\nA sequent is read with its premises as antecedents, from left to right. " + c.aboutOrder()
	}
	if c.st.Name != nil && c.st.Kind == grammar.Def {
		out += reductionOf(c.st.Name.Text, c.proof)
	}
	out += "\n\n" + lattice(ctx, whole)
	sub, part := c.part(tree, whole, offset)
	if part != whole {
		out += "\n\n---\n\nThe subformula\n" + c.verdictOf(ctx, part, false)
	}
	return out, sub.Span
}

func (c *checker) aboutOrder() string {
	if c.logic.Constant("C") != nil {
		return "Their order matters in TW→, T→ and E→, but not in " + c.logic.Title() + "."
	}
	return "Their order matters in " + c.logic.Title() + "."
}

func lattice(ctx context.Context, f *engine.Formula) string {
	ctx, cancel := context.WithTimeout(ctx, hoverTime)
	defer cancel()
	return block(Lattice(engine.Compare(ctx, f, engine.Options{})))
}

func (it item) describeLogic() string {
	l := it.logicBelow
	if l == nil {
		return ""
	}
	if it.review != nil {
		l = it.review.logic
	}
	var lines []string
	for _, name := range l.Constants() {
		lines = append(lines, fmt.Sprintf("%-2s : %s", name, typeOfConstant(l, name).Short(hoverArrows)))
	}
	out := l.Rule()
	if lines != nil {
		out += " Its axioms:\n" + block(strings.Join(lines, "\n"))
	}
	for _, hint := range it.reviewHints() {
		out += "\n\n" + hint.Detail
	}
	return out
}

func (c *checker) verdictOf(ctx context.Context, f *engine.Formula, inFull bool) string {
	out := block(f.Short(hoverArrows)) + "\n\n"
	if f == c.formula && c.proof != nil && c.st.Kind == grammar.Theorem {
		return paragraphs(out+"**provable**: the kernel has checked the proof given here.", aboutAxioms(c.proof, block))
	}
	r, why := c.file.decideNow(ctx, c.logic, f, hoverTime)
	switch {
	case r == nil:
		return out + "No verdict yet."
	case r.Proof != nil:
		if inFull && r.Proof.Size() <= quoteProofSize {
			return paragraphs(out+readableProof(r), aboutAxioms(r.Proof, block))
		}
		return out + "**provable**" + restingOn(r.Proof) + " by " + quoteProof(r.Proof)
	case r.Verdict == engine.Unprovable && inFull:
		// A hover is low, and shows a matrix whole only if that comes before the proof.
		return out + "**unprovable**. " + paragraphs(cause(r, why), refutation(r, why), strongerProof(r, why, hoverSteps, block))
	default:
		return out + "**" + string(r.Verdict) + "**. " + reason(r, why)
	}
}

// readableProof leads with the Fitch proof if that is short, and else with the λ-term.
func readableProof(r *engine.Result) string {
	out := "**provable**"
	if steps, err := r.Fitch(); err == nil && len(steps) <= hoverSteps {
		out += "\n" + block(drawFitch(steps)) + "\nThat is"
	} else {
		out += " by"
	}
	if lambda, err := r.Export(engine.AsLambda); err == nil {
		out += " `" + shorten(lambda, 400) + "`, or in combinators"
	}
	return out + " " + quoteProof(r.Proof) + "."
}

// decideNow returns what is known of a formula, or can be found within the limit. The result is nil if the time ran out only here.
func (f *File) decideNow(ctx context.Context, l *engine.Logic, formula *engine.Formula, limit time.Duration) (*engine.Result, *engine.Why) {
	answer := func(job *Job) *Answer {
		if known := f.answers.get(job.Key); known != nil {
			return known
		}
		if found := job.Run(ctx, limit); !found.TimedOut {
			return found
		}
		return new(Answer)
	}
	r := answer(decideJob(l, formula)).result
	if r == nil {
		return nil, nil
	}
	r = r.For(formula)
	if r.Verdict != engine.Unprovable || !isBuiltIn(l) {
		return r, nil
	}
	return r, answer(whyJob(r)).why
}

// Explain decides the formula of the statement or step at the offset. The result is nil if there is none.
// An axiom is decided in the logic of the others.
func (f *File) Explain(ctx context.Context, offset int, limit time.Duration) (*engine.Result, *engine.Why) {
	index := f.at(offset)
	if index < 0 {
		return nil, nil
	}
	c := f.recheck(index)
	_, formula := c.formulaAt(offset - f.items[index].start)
	if c.st.Kind == grammar.Def {
		formula = c.symbol.formula
	}
	if formula == nil || c.logic == nil || formula.Arrows() > engine.MaxArrows {
		return nil, nil
	}
	l := c.logic
	if review := f.items[index].review; review != nil {
		l = review.logic.Without(c.axiomName)
	}
	if r, why := f.decideNow(ctx, l, formula, limit); r != nil {
		return r, why
	}
	return &engine.Result{Formula: formula, Logic: l, Verdict: engine.Undecided, Reason: "The time ran out."}, nil
}
