package shadows

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// split is a use of the rule: a head, and for each of its arguments the variables that it uses.
type split struct {
	head     int
	uses     []positions
	premises []*sequent
}

type placement struct {
	arg, cut int
	unused   positions
}

type splitter struct {
	*round
	*split
	n      *node
	args   []formula.ID
	failed map[placement]bool
}

// expand returns a use of the rule on n whose premises hold, or nil.
func (r *round) expand(n *node) *split {
	word := n.Goal.word
	for head, t := range word {
		args := r.table.Args(t)
		if r.table.Target(t) != n.Goal.atom || len(args) == 0 {
			continue
		}
		sp := splitter{r, &split{head, make([]positions, len(args)), make([]*sequent, len(args))}, n, args, map[placement]bool{}}
		if sp.place(placement{len(args) - 1, len(word) - 1, before(len(word)).without(single(head))}) {
			return sp.split
		}
	}
	return nil
}

// place chooses the variables of an argument, whose greatest is at the cut, and then those of the arguments before it.
func (sp *splitter) place(p placement) bool {
	if sp.failed[p] {
		return false
	}
	must := single(p.cut)
	if p.arg == 0 {
		must = must.with(p.unused)
	}
	may := before(p.cut).without(must)
	for more := (positions{}); ; more = more.nextWithin(may) {
		set := must.with(more)
		if sp.holds(p.arg, set) && sp.placeEarlier(p, p.unused.without(set)) {
			return true
		}
		if more == may {
			sp.failed[p] = true
			return false
		}
	}
}

func (sp *splitter) placeEarlier(p placement, unused positions) bool {
	for cut := max(sp.head, unused.last()); cut <= p.cut && p.arg > 0; cut++ {
		if sp.place(placement{p.arg - 1, cut, unused}) {
			return true
		}
	}
	return p.arg == 0
}

func (sp *splitter) holds(arg int, set positions) bool {
	var buffer [lowBits]formula.ID
	sp.meter.Step(len(sp.n.Goal.word) / lowBits) // a longer word has its positions in a big number
	t := sp.args[arg]
	q := sp.sequent(append(pick(buffer[:0], sp.n.Goal.word, set), sp.table.Args(t)...), sp.table.Target(t))
	sp.uses[arg], sp.premises[arg] = set, q
	return !q.unprovable && sp.solver.Ask(sp.n, sp.node(q))
}

// abstraction builds the term of a proved sequent, binding the variables of its word that are not yet free.
func (s *searcher) abstraction(q *sequent, free []int, depth int) *lambda.Term {
	s.meter.Step(4)
	s.meter.Hold(128)
	binders := len(q.word) - len(free)
	for x := range binders {
		free = append(free, depth+x)
	}
	body := lambda.Var(free[q.proof.head])
	for i, premise := range q.proof.premises {
		body = lambda.App(body, s.abstraction(premise, pick(nil, free, q.proof.uses[i]), depth+binders))
	}
	return lambda.Lams(depth, binders, body)
}
