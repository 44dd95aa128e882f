package lambda

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// node is a term in a graph in which equal terms are one.
type node struct {
	shape
	greatest  int // the name of its greatest free variable, or Closed, or notKnown
	visit     int // the last walk that went below it
	uses      int // in a walk: as an argument
	hasRepeat bool
}

const notKnown = Closed - 1

// shape is what makes terms equal. A variable is known by a name, and sharer.rank orders the names.
type shape struct {
	kind     Kind
	name     int
	fn, arg  *node // an abstraction's body is its arg
	constant *kernel.Term
}

type sharer struct {
	meter   *budget.Meter
	ordered bool
	nodes   map[shape]*node
	visits  int
	rank    []int
}

// Share turns a closed term whose subterms may be shared into a tree. What is used twice is bound by a redex,
// (λy. f y y) N, wherever that keeps the order. Unless any order will do, the term must keep ticket order.
func Share(m *budget.Meter, order logic.Order, t *Term) *Term {
	s := &sharer{meter: m, ordered: order != logic.AnyOrder, nodes: map[shape]*node{}}
	return s.write(s.read(t, map[*Term]*node{}), map[int]int{}, 0)
}

func (s *sharer) node(n shape) *node {
	s.meter.Step(2)
	if s.nodes[n] == nil {
		s.meter.Hold(NodeBytes)
		s.nodes[n] = &node{shape: n, greatest: notKnown}
	}
	return s.nodes[n]
}

func (s *sharer) variable(name int) *node { return s.node(shape{kind: Variable, name: name}) }

func (s *sharer) read(t *Term, known map[*Term]*node) *node {
	if known[t] != nil {
		return known[t]
	}
	for len(s.rank) <= t.Var {
		s.rank = append(s.rank, len(s.rank))
	}
	n := shape{kind: t.Kind, name: t.Var, constant: t.Const}
	switch t.Kind {
	case Abstraction:
		n.arg = s.read(t.Body, known)
	case Application:
		n.fn, n.arg = s.read(t.Fn, known), s.read(t.Arg, known)
	default:
	}
	known[t] = s.node(n)
	return known[t]
}

func (s *sharer) rankOf(name int) int {
	if name == Closed {
		return Closed
	}
	return s.rank[name]
}

// level is the rank of a term's greatest free variable.
func (s *sharer) level(n *node) int {
	if n.greatest != notKnown {
		return s.rankOf(n.greatest)
	}
	name := Closed
	consider := func(part *node) {
		if s.level(part) > s.rankOf(name) {
			name = part.greatest
		}
	}
	switch n.kind {
	case Variable:
		name = n.name
	case Application:
		consider(n.fn)
		consider(n.arg)
	case Abstraction:
		s.edges(n.arg, n.name, func(_, part *node) {
			if part.kind != Abstraction && s.level(part) < s.rank[n.name] {
				consider(part)
			}
		})
	default:
	}
	n.greatest = name
	return s.rankOf(name)
}

// edges visits the edges out of each part of a term that may have a variable as late as x, parts before wholes.
func (s *sharer) edges(root *node, x int, visit func(whole, part *node)) {
	s.visits++
	this := s.visits
	var walk func(whole, n *node)
	walk = func(whole, n *node) {
		if n == nil {
			return
		}
		s.meter.Step(2)
		if n.visit != this && (n.kind == Abstraction || s.level(n) >= s.rank[x]) {
			n.visit = this
			walk(n, n.fn)
			walk(n, n.arg)
		}
		visit(whole, n)
	}
	walk(nil, root)
}

func (s *sharer) write(n *node, levels map[int]int, depth int) *Term {
	s.meter.Step(1)
	s.meter.Hold(NodeBytes)
	switch n.kind {
	case Variable:
		return Var(levels[n.name])
	case Application:
		return App(s.write(n.fn, levels, depth), s.write(n.arg, levels, depth))
	case Abstraction:
		levels[n.name] = depth
		return Lam(depth, s.write(s.bindRepeats(n.name, n.arg), levels, depth+1))
	default:
		return Const(n.constant)
	}
}

// bindRepeats binds, in the body of λx, the smallest repeated arguments whose greatest variable is x.
// The new variables come just after x. If x is also used after them, it is bound again.
func (s *sharer) bindRepeats(x int, body *node) *node {
	repeats := s.repeats(x, body)
	if len(repeats) == 0 {
		return body
	}
	for _, values := range [][]*node{repeats, append(repeats, s.variable(x))} {
		if bound := s.bind(x, values, body); bound != nil {
			return bound
		}
	}
	return body
}

func (s *sharer) repeats(x int, body *node) (found []*node) {
	s.edges(body, x, func(_, n *node) {
		n.uses = 0
		n.hasRepeat = false
	})
	s.edges(body, x, func(whole, part *node) {
		isArgument := whole != nil && whole.kind == Application && whole.arg == part
		if isArgument && part.kind == Application && s.level(part) == s.rank[x] && part.hasVariableHead() {
			part.uses++
			if part.uses == 1 {
				found = append(found, part)
			}
		}
	})
	s.edges(body, x, func(whole, part *node) {
		if whole != nil && (part.hasRepeat || part.uses > 1) {
			whole.hasRepeat = true
		}
	})
	return slices.DeleteFunc(found, func(n *node) bool { return n.uses == 1 || n.hasRepeat })
}

// hasVariableHead tells a term that has the same type wherever it stands.
func (n *node) hasVariableHead() bool {
	for n.kind == Application {
		n = n.fn
	}
	return n.kind == Variable
}

// bind returns (λy1 … yn. body) applied to the values that the variables replace, or nil if that breaks the order.
func (s *sharer) bind(x int, values []*node, body *node) *node {
	replaced := map[*node]*node{}
	first := len(s.rank)
	for name, rank := range s.rank {
		if rank > s.rank[x] {
			s.rank[name] += len(values)
		}
	}
	for i, value := range values {
		s.rank = append(s.rank, s.rank[x]+1+i)
		replaced[value] = s.variable(first + i)
	}
	r := replacer{sharer: s, from: s.rank[x], replaced: replaced, used: map[*node]bool{}}
	bound := r.replace(body)
	if r.isOutOfOrder {
		return nil
	}
	var arguments []*node
	for i, value := range slices.Backward(values) {
		if r.used[value] {
			bound = s.node(shape{kind: Abstraction, name: first + i, arg: bound})
			arguments = append(arguments, value)
		}
	}
	for _, value := range slices.Backward(arguments) {
		bound = s.node(shape{kind: Application, fn: bound, arg: value})
	}
	return bound
}

// replacer replaces parts that have variables from some rank on.
type replacer struct {
	*sharer
	from         int
	replaced     map[*node]*node
	used         map[*node]bool
	isOutOfOrder bool
}

func (r *replacer) replace(n *node) *node {
	if n == nil || n.kind != Abstraction && r.level(n) < r.from {
		return n
	}
	if known := r.replaced[n]; known != nil {
		if known.kind == Variable {
			r.used[n] = true
		}
		return known
	}
	if n.arg == nil {
		return n
	}
	whole := r.node(shape{kind: n.kind, name: n.name, fn: r.replace(n.fn), arg: r.replace(n.arg)})
	if r.ordered && whole.fn != nil && r.level(whole.fn) > r.level(whole.arg) {
		r.isOutOfOrder = true
	}
	r.replaced[n] = whole
	return whole
}
