package semantic

import (
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/render"
)

// Permit is one thing that the proof of an exercise may cite: a rule, an axiom, or a lemma with its formula.
type Permit struct{ Rule, Name, Formula string }

// readExercise notes whether the statement is an exercise, and what it may cite. A sheet's word counts over its own.
func (c *Checker) readExercise() {
	if set := c.File.Options.sheet.exercise(c.Syntax.Name); set != nil {
		c.IsExercise = true
		c.permits = set.permits
		return
	}
	c.IsExercise = c.Syntax.IsExercise
	if c.Logic == nil {
		return
	}
	for _, name := range c.Syntax.Using {
		c.permits = append(c.permits, c.permit(name))
	}
}

func (c *Checker) permit(name grammar.Name) Permit {
	lemma := c.LookUp(TermKey(name.Text))
	rule := grammar.RuleNamed(name.Text)
	switch {
	case c.MeansConstant(name.Text):
		if IsAxiom(c.Logic, name.Text) {
			c.Uses = append(c.Uses, Use{Span: name.Span, NameKey: NameKey{AxiomSpace, name.Text}})
		} else if c.Logic.Constant(name.Text) == nil {
			c.constant(name)
		}
	case lemma != nil:
		c.Uses = append(c.Uses, Use{Span: name.Span, NameKey: TermKey(name.Text)})
		if c.usable(name.Span, TermKey(name.Text), lemma) {
			return Permit{Name: name.Text, Formula: lemma.Formula.Shape()}
		}
	case rule != "":
		return Permit{Rule: rule}
	default:
		c.reportUnknown(name.Span, CodeUnknownName, "`"+render.Clip(name.Text, 60)+"` is no rule, axiom or lemma")
	}
	return Permit{Name: name.Text}
}

// cite reports what the list of an exercise does not have.
func (c *Checker) cite(used Permit, at Span) {
	if c.permits == nil || slices.Contains(c.permits, used) {
		return
	}
	var allowed []string
	for _, p := range c.permits {
		allowed = append(allowed, "`"+render.Clip(p.Rule+p.Name, 60)+"`")
	}
	what := "`" + render.Clip(used.Rule+used.Name, 60) + "`"
	if slices.Contains(allowed, what) {
		c.report(at, Error, CodeNotAllowed, "this "+what+" is not the one that the exercise allows")
		return
	}
	c.report(at, Error, CodeNotAllowed, "this exercise may cite only "+render.Listed(allowed)+", and not "+what)
}

// citeApplication takes applying a term for modus ponens, if the list has any rule. One of axioms alone is for terms.
func (c *Checker) citeApplication(at Span) {
	if slices.ContainsFunc(c.permits, func(p Permit) bool { return p.Rule != "" }) {
		c.cite(Permit{Rule: grammar.Mp}, at)
	}
}

// mostAwaited bounds the names that are kept of what a proof waits on.
const mostAwaited = 4

func (c *Checker) citeLemma(name grammar.Name, lemma *Meaning) {
	if c.permits != nil {
		c.cite(Permit{Name: name.Text, Formula: lemma.Formula.Shape()}, name.Span)
	}
	for _, awaited := range lemma.WaitsOn {
		if len(c.WaitsOn) < mostAwaited && !slices.Contains(c.WaitsOn, awaited) {
			c.WaitsOn = append(c.WaitsOn, awaited)
		}
	}
}

func (c *Checked) awaited() string {
	if len(c.WaitsOn) == mostAwaited {
		return strings.Join(c.WaitsOn[:mostAwaited-1], ", ") + " and more"
	}
	return render.Listed(c.WaitsOn)
}

// Withheld is a result as it may be shown in this statement. In an exercise, that is without its proof.
func (c *Checked) Withheld(r *engine.Result) *engine.Result {
	if !c.IsExercise || r == nil || r.Proof == nil {
		return r
	}
	return &engine.Result{Formula: r.Formula, Logic: r.Logic, Verdict: r.Verdict, Reason: "It is part of an exercise, so tkt does not show its proof."}
}
