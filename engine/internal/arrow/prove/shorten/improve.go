package shorten

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/instance"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// longestRun is the most links of a composition that are looked up as one.
const longestRun = 8

// improve replaces parts of t by shorter terms that have the type which their place needs.
func (s *shortener) improve(t *kernel.Term) *kernel.Term {
	const typingSteps = 24 // for each combinator
	s.meter.Step(typingSteps * t.Size())
	tree := instance.Of(t, s.table.Subformulas())
	if tree == nil {
		return t
	}
	return s.best(tree)
}

func (s *shortener) best(n *instance.Node) *kernel.Term {
	if n.Term.IsLeaf() {
		return n.Term
	}
	if t := s.lookUp(n.Type, n.Term.Size()+1); s.isFinal(t) && s.Lemmas == nil {
		return t
	}
	var t *kernel.Term
	if chain := links(nil, n); len(chain) > 1 {
		t = s.compose(chain)
	} else {
		t = kernel.Apply(s.best(n.Fn), s.best(n.Arg))
	}
	if shorter := s.backwards(n.Type, t.Size(), s.movesDeep()); shorter != nil {
		return shorter
	}
	return t
}

// links appends the functions that n composes, in the order in which they are applied.
func links(chain []*instance.Node, n *instance.Node) []*instance.Node {
	if n.Fn != nil && n.Fn.Fn != nil {
		switch n.Fn.Fn.Term {
		case combinator.B:
			return links(links(chain, n.Arg), n.Fn.Arg)
		case combinator.BPrime:
			return links(links(chain, n.Fn.Arg), n.Arg)
		}
	}
	return append(chain, n)
}

// compose returns the shortest composition in which each run of links is kept or looked up whole.
func (s *shortener) compose(chain []*instance.Node) *kernel.Term {
	upTo := make([]*kernel.Term, len(chain)+1)
	offer := func(start, end int, run *kernel.Term) {
		switch before := upTo[start]; {
		case run == nil:
			return
		case before == nil || before == combinator.I:
		case run == combinator.I:
			run = before
		default:
			run = kernel.Apply(combinator.B, run, before)
		}
		if upTo[end] == nil || run.Size() < upTo[end].Size() {
			upTo[end] = run
		}
	}
	for end := 1; end <= len(chain); end++ {
		offer(end-1, end, s.best(chain[end-1]))
		for start := max(0, end-longestRun); start < end-1; start++ {
			from := s.table.Types[chain[start].Type].From
			to := s.table.Types[chain[end-1].Type].To
			offer(start, end, s.backwards(s.table.Imp(from, to), upTo[end].Size(), 1))
		}
	}
	return upTo[len(chain)]
}

// instantiate numbers pattern under binding. An atom left unbound may be anything.
func (s *shortener) instantiate(pattern *formula.Formula, binding map[string]formula.ID) formula.ID {
	s.meter.Step(2)
	if !pattern.IsAtom() {
		return s.table.Imp(s.instantiate(pattern.From(), binding), s.instantiate(pattern.To(), binding))
	}
	if id, ok := binding[pattern.Name()]; ok {
		return id
	}
	return s.table.Atoms[0]
}
