package fitch

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// node is a step that is being written.
type node struct {
	typ    formula.ID
	usage  *lambda.Usage
	home   *subproof
	number int // once it has one
	isLive bool

	major, minor *node        // by mp
	discharged   *subproof    // by cp, and then
	conclusion   *node        // the step that ends it
	constant     *kernel.Term // by an axiom, or by its textbook rule if there are premises
	premises     []*node
	isStuck      bool // it is an atom that does not follow from implications alone
}

// claim is all that the rules can tell of a step, so one step serves for each.
type claim struct {
	typ     formula.ID
	rests   string
	isStuck bool

	// What tells its proof from others, if that is to be kept.
	major, minor *node
	discharged   *subproof
	constant     *kernel.Term
	premises     [logic.MaxPremises]*node
}

func (w *writer) claimOf(n *node) claim {
	c := claim{typ: n.typ, rests: string(n.usage.Sure.Bytes()), isStuck: n.isStuck}
	if w.fidelity == Exactly {
		c.major, c.minor = n.major, n.minor
		c.discharged = n.discharged
		c.constant = n.constant
		copy(c.premises[:], n.premises)
	}
	return c
}

// subproof holds the steps at one depth. A subproof inside it is listed by its cp, and so after all that was put here while it was open.
type subproof struct {
	hypothesis *node
	nodes      []*node
	known      map[claim]*node
}

// writer turns a λ-term into steps. Each goes into the subproof of the latest hypothesis that it rests on, where most others can cite it.
type writer struct {
	table    *formula.Table
	fidelity Fidelity
	isStrict bool        // an atom is derived again in the subproof that cites it
	open     []*subproof // by depth
	floor    int         // no step goes further out than this depth

	typeOf    func(*lambda.Term) formula.ID
	variables map[int]*node
}

func newWriter(t *lambda.Term, f *formula.Formula, isStrict bool) *writer {
	w := &writer{table: formula.NewTable(f), isStrict: isStrict, open: []*subproof{{known: map[claim]*node{}}}, variables: map[int]*node{}}
	w.typeOf = lambda.Instances(t, f, w.table)
	return w
}

func (w *writer) homeOf(u *lambda.Usage) *subproof { return w.open[max(u.Greatest()+1, w.floor)] }

// put adds a step to a subproof, unless that has one with the same claim.
func (w *writer) put(n *node, home *subproof) *node {
	if known := home.known[w.claimOf(n)]; known != nil {
		return known
	}
	home.known[w.claimOf(n)] = n
	home.nodes = append(home.nodes, n)
	n.home = home
	return n
}

func (w *writer) assume(typ formula.ID) *subproof {
	inner := &subproof{known: map[claim]*node{}}
	inner.hypothesis = &node{typ: typ, usage: lambda.Using(len(w.open) - 1), home: inner, isStuck: w.isStrict && w.isConfined(typ)}
	inner.known[w.claimOf(inner.hypothesis)] = inner.hypothesis
	w.open = append(w.open, inner)
	return inner
}

// derive returns the step of a term that is applied to some steps. A variable that is given a step stands for it, so a redex costs nothing.
func (w *writer) derive(t *lambda.Term, args ...*node) *node {
	var head *node
	switch {
	case t.Kind == lambda.Application:
		return w.derive(t.Fn, append([]*node{w.derive(t.Arg)}, args...)...)
	case t.Kind == lambda.Abstraction && len(args) > 0:
		return w.with(t.Var, args[0], t.Body, args[1:]...)
	case t.Kind == lambda.Abstraction:
		return w.abstraction(t)
	case t.Kind == lambda.Variable:
		head = w.variables[t.Var]
	default:
		head, args = w.constant(t, args)
	}
	for _, arg := range args {
		usage := new(lambda.Usage).Add(head.usage).Add(arg.usage)
		head = w.detach(head, arg, usage, w.homeOf(usage))
	}
	return head
}

// isConfined reports whether, in strict order, a step of this type can be cited only in its own subproof.
func (w *writer) isConfined(typ formula.ID) bool { return !lambda.IsNecessitive(w.table.Formula(typ)) }

// constant is the step of an axiom, or of a textbook rule on as many arguments as that takes. It returns the others.
func (w *writer) constant(t *lambda.Term, args []*node) (n *node, rest []*node) {
	_, taken := combinator.RuleOf(t.Const)
	if taken > len(args) {
		taken = 0
	}
	typ := w.typeOf(t)
	for range taken {
		typ = w.table.Types[typ].To
	}
	premises := slices.Clone(args[:taken])
	if t.Const == combinator.Cases && taken > 0 {
		premises = []*node{args[1], w.conjunct(combinator.Fst, args[0]), w.conjunct(combinator.Snd, args[0])}
	}
	usage := new(lambda.Usage)
	for _, premise := range premises {
		usage.Add(premise.usage)
	}
	return w.infer(&node{typ: typ, usage: usage, constant: t.Const, premises: premises}, w.homeOf(usage)), args[taken:]
}

// conjunct is the step for one side of a conjunction.
func (w *writer) conjunct(side *kernel.Term, pair *node) *node {
	index := slices.Index([]*kernel.Term{combinator.Fst, combinator.Snd}, side)
	if pair.constant == combinator.Adj {
		return pair.premises[index]
	}
	typ := []formula.ID{w.table.Types[pair.typ].Left, w.table.Types[pair.typ].Right}[index]
	return w.infer(&node{typ: typ, usage: pair.usage, constant: side, premises: []*node{pair}}, w.homeOf(pair.usage))
}

// infer puts a copy of a step by a textbook rule into a subproof.
func (w *writer) infer(step *node, home *subproof) *node {
	n := &node{typ: step.typ, usage: step.usage, constant: step.constant}
	for _, premise := range step.premises {
		n.premises = append(n.premises, w.within(home, premise))
		n.isStuck = n.isStuck || premise.isStuck && w.isConfined(n.typ)
	}
	return w.put(n, home)
}

// with derives a body in which a variable stands for a step.
func (w *writer) with(x int, value *node, body *lambda.Term, args ...*node) *node {
	outer := w.variables[x]
	w.variables[x] = value
	defer func() { w.variables[x] = outer }()
	return w.derive(body, args...)
}

func (w *writer) abstraction(t *lambda.Term) *node {
	typ := w.typeOf(t)
	level := len(w.open) - 1
	inner := w.assume(w.table.Types[typ].From)
	conclusion := w.with(t.Var, inner.hypothesis, t.Body)
	w.open = w.open[:level+1]
	usage := new(lambda.Usage).Add(conclusion.usage)
	usage.Remove(level)
	return w.put(&node{typ: typ, usage: usage, discharged: inner, conclusion: conclusion}, w.homeOf(usage))
}

func (w *writer) detach(major, minor *node, usage *lambda.Usage, home *subproof) *node {
	n := &node{typ: w.table.Types[major.typ].To, usage: usage, major: major, minor: w.within(home, minor)}
	n.isStuck = minor.isStuck && w.isConfined(n.typ)
	return w.put(n, home)
}

// within returns a step that a subproof may cite in place of n, if there is one.
func (w *writer) within(home *subproof, n *node) *node {
	switch {
	case !w.isStrict || !w.isConfined(n.typ) || n.home == home || n.isStuck || n.usage.Greatest() == lambda.Closed:
		return n
	case n.major != nil:
		return w.detach(n.major, n.minor, n.usage, home)
	case n.premises != nil:
		return w.infer(n, home)
	default:
		return n
	}
}
