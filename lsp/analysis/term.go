package analysis

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// written is a term of the statement, as the engine sees it.
type written struct {
	root     *engine.Term
	goal     *engine.Formula
	typing   *engine.Typing
	nodes    []node // parts before wholes
	holes    []node
	schemes  []*engine.Formula // of the names that it uses, and of its variables
	binders  []grammar.Name
	sound    bool // it has no error, and uses nothing that has one or that awaits a verdict
	unsure   bool
	misnamed bool // a name in it has an error, and may have been meant as a variable
	assumes  bool
	line     *line // that it justifies, if any
}

func (w *written) isInSubproof() bool { return w.line != nil && len(w.line.scope) > 0 }

// node is a subterm in its place.
type node struct {
	Span
	term   *engine.Term
	name   grammar.Name // of a leaf, or the binder of an abstraction
	kind   grammar.TermKind
	bare   bool           // it needs no brackets, whatever it is replaced by
	binder Span           // of a variable
	scope  []grammar.Name // of a hole: the binders around it
}

// anything stands in for what has an error, so that the error is reported only once.
func anything(name string) *engine.Term { return engine.Assume(name, engine.Atom("p")) }

// term types a written term, against goal unless that is nil.
func (c *checker) term(tree *grammar.Term, goal *engine.Formula) *written {
	if tree.WithHole != nil && goal != nil && c.fails(tree, goal) {
		tree = tree.WithHole
	}
	before := c.errors
	w := c.build(tree)
	w.misnamed = c.errors > before
	c.elaborate(w, goal)
	w.sound = c.errors == before && !w.unsure
	return w
}

func (c *checker) build(tree *grammar.Term) *written {
	w := new(written)
	meant := c.read(tree)
	if meant == nil {
		c.report(tree.Span, Error, CodeLimit, "this is past the limit of 200,000 names in a term")
		w.root = w.add(node{Span: tree.Span, term: anything("…")})
		return w
	}
	w.root = c.subterm(w, meant, true)
	return w
}

func (c *checker) elaborate(w *written, goal *engine.Formula) {
	w.goal, w.line, c.written = goal, c.line, append(c.written, w)
	w.typing = c.typing(w)
	if err := w.typing.Err; err != nil {
		at := w.nodes[slices.IndexFunc(w.nodes, func(n node) bool { return n.term == err.At })]
		if err.Fault == engine.UnusedVariable {
			at.Span = at.name.Span
		}
		if !w.misnamed || err.Fault != engine.UnusedVariable && err.Fault != engine.OutOfOrder {
			c.report(at.Span, Error, string(err.Fault), err.Message)
			c.relate(err.Concerns()...)
		}
		return
	}
	for _, hole := range w.holes {
		if hole.Start < hole.End && (hole.term != w.root || !w.isInSubproof()) {
			c.hints = append(c.hints, Hint{Offset: hole.name.End, Kind: TypeHint, Label: ": " + w.typing.TypeOf(hole.term).Short(hintArrows)})
		}
	}
}

// typing checks a term by itself, or as the next step of the derivation.
func (c *checker) typing(w *written) *engine.Typing {
	switch {
	case c.line == nil || c.isTrial && !w.isInSubproof():
		return c.logic.Elaborate(w.root, w.goal)
	case w.misnamed || c.isTrial:
		return c.steps.Try(w.root, w.goal)
	default:
		c.line.isAdded = true
		return c.steps.Derive(c.line.step.Number.Text, w.root, w.goal)
	}
}

func (w *written) add(n node) *engine.Term {
	w.nodes = append(w.nodes, n)
	if n.kind == grammar.Hole {
		w.holes = append(w.holes, n)
	}
	return n.term
}

func (c *checker) subterm(w *written, tree *grammar.Term, bare bool) *engine.Term {
	switch tree.Kind {
	case grammar.Abstraction:
		return c.abstraction(w, tree)
	case grammar.Application:
		return c.application(w, tree)
	}
	n := node{Span: tree.Span, name: tree.Name, kind: tree.Kind, bare: bare || tree.Span != tree.Name.Span}
	switch tree.Kind {
	case grammar.Combinator:
		n.term = c.constant(tree.Name)
	case grammar.Hole:
		n.term, n.scope = c.hole(tree.Name.Span, w), slices.Clone(w.binders)
	case grammar.StepNumber:
		n.term = c.earlierStep(w, tree.Name)
	default:
		if w.bound(tree.Name.Text) < 0 && c.meansConstant(tree.Name.Text) {
			n.kind, n.term = grammar.Combinator, c.constant(tree.Name)
			c.constants = append(c.constants, tree.Name.Span)
		} else {
			n.term, n.binder = c.identifier(w, tree.Name)
		}
	}
	return w.add(n)
}

func (c *checker) application(w *written, tree *grammar.Term) (t *engine.Term) {
	t = c.subterm(w, tree.Items[0], false)
	for i, item := range tree.Items[1:] {
		span := Span{Start: tree.Items[0].Start, End: item.End}
		if i == len(tree.Items)-2 {
			span = tree.Span
		}
		t = w.add(node{Span: span, kind: grammar.Application, term: engine.Apply(t, c.subterm(w, item, false))})
	}
	return t
}

func (c *checker) abstraction(w *written, tree *grammar.Term) *engine.Term {
	types := c.binderTypes(tree)
	w.schemes = append(w.schemes, types...)
	outer := len(w.binders)
	w.binders = append(w.binders, tree.Binders...)
	t := c.subterm(w, tree.Items[0], true)
	w.binders = w.binders[:outer]
	for i, binder := range slices.Backward(tree.Binders) {
		c.uses = append(c.uses, use{Span: binder.Span, nameKey: nameKey{variables, binder.Text}, binder: binder.Span, gives: true, inRun: c.isInRun(binder)})
		span := tree.Span
		if i > 0 {
			span = Span{Start: binder.Start, End: tree.Items[0].End}
		}
		t = w.add(node{Span: span, kind: grammar.Abstraction, name: binder, term: engine.TypedLambda(binder.Text, types[i], t)})
	}
	c.doubtBinder(tree)
	return t
}

// binderTypes gives the written type of each variable, or nil.
func (c *checker) binderTypes(tree *grammar.Term) []*engine.Formula {
	types := make([]*engine.Formula, len(tree.Binders))
	for i, written := range tree.Types {
		if i > 0 && written == tree.Types[i-1] {
			types[i] = types[i-1]
		} else {
			types[i] = c.resolve(written)
		}
	}
	return types
}

// isInRun reports whether a name is one letter of a longer word.
func (c *checker) isInRun(name grammar.Name) bool {
	if letterLength(name.Text) < len(name.Text) {
		return false
	}
	// Its neighbours settle it, and the run may be long.
	near := Span{Start: max(0, name.Start-utf8.UTFMax), End: min(len(c.source), name.End+utf8.UTFMax)}
	return grammar.WordAt(near.Of(c.source), name.End-near.Start).Shift(near.Start) != name.Span
}

func (w *written) bound(name string) int {
	for i, binder := range slices.Backward(w.binders) {
		if binder.Text == name {
			return i
		}
	}
	return -1
}

func (c *checker) identifier(w *written, name grammar.Name) (t *engine.Term, binder Span) {
	u := use{Span: name.Span, nameKey: nameKey{terms, name.Text}, inRun: c.isInRun(name)}
	if i := w.bound(name.Text); i >= 0 {
		u.space, u.binder = variables, w.binders[i].Span
		c.uses = append(c.uses, u)
		return engine.Var(name.Text), u.binder
	}
	s := c.lookUp(u.nameKey)
	if s == nil && c.isFree(name.Text) {
		return engine.Var(name.Text), Span{}
	}
	if s == nil {
		c.unknown(name)
		return anything(name.Text), Span{}
	}
	c.uses = append(c.uses, u)
	if !c.usable(name, s) {
		return anything(name.Text), Span{}
	}
	w.unsure = w.unsure || s.proof == nil
	return w.refer(name.Text, s), Span{}
}

func (w *written) refer(name string, s *symbol) *engine.Term {
	w.schemes = append(w.schemes, s.formula)
	if s.proof == nil {
		w.assumes = true
		return engine.Assume(name, s.formula)
	}
	return engine.Lemma(name, s.proof)
}

// ruleHelp is for a rule's name that stands where a term's would.
var ruleHelp = map[string]string{
	"mp":         "`mp` stands after `by`, and takes the numbers of two earlier steps",
	grammar.Hyp:  "`hyp` stands alone after `by`",
	grammar.Reit: "`reit` stands after `by`, and takes the number of one earlier step",
	grammar.Cp:   "`cp` stands after `by`, alone or with the numbers of a hypothesis and of what follows from it, as in `cp 3-5`",
}

func (c *checker) unknown(name grammar.Name) {
	switch {
	case ruleHelp[strings.ToLower(name.Text)] != "":
		c.report(name.Span, Error, CodeUnknownName, ruleHelp[strings.ToLower(name.Text)])
	case c.isDProof(name.Text):
		c.report(name.Span, Error, CodeUnknownName, fmt.Sprintf(
			"`%s` is not a whole D-proof, in which each D takes two proofs, and the axioms 1 to %s are %s", shorten(name.Text, 60), c.lastAxiomSymbol(), c.constantList()))
	case c.lookUp(nameKey{formulas, name.Text}) != nil:
		c.report(name.Span, Error, CodeUnknownName, fmt.Sprintf("`%s` names a formula, and a term is needed here", name.Text))
	default:
		c.report(name.Span, Error, CodeUnknownName, fmt.Sprintf("`%s` is not defined", shorten(name.Text, 60)))
	}
}
