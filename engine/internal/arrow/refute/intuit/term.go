package intuit

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Term returns a proof of t, which must hold without hypotheses. What it needs twice it proves once, and binds
// in a redex, since the normal form may be exponential. Of two variables of one type it takes the older.
func (p *Prover) Term(t formula.ID) *lambda.Term { return p.term(nil, typeset.Empty, t) }

// term proves t from the variables in scope: the hypotheses, and what has been proved from them.
func (p *Prover) term(scope []formula.ID, hypotheses typeset.Set, t formula.ID) *lambda.Term {
	p.sets.Meter.Step(1 + len(scope))
	p.sets.Meter.Hold(lambda.NodeBytes)
	if x := slices.Index(scope, t); x >= 0 {
		return lambda.Var(x)
	}
	n := p.Node(hypotheses, t)
	first := len(scope)
	scope = slices.Concat(scope, p.table.Args(t))
	return lambda.Lams(first, len(scope)-first, p.body(scope, n, p.repeated(scope, n)))
}

// body proves the lemmas, and then the goal.
func (p *Prover) body(scope []formula.ID, n *Node, lemmas []formula.ID) *lambda.Term {
	if len(lemmas) > 0 {
		rest := p.body(append(slices.Clip(scope), lemmas[0]), n, lemmas[1:])
		return lambda.App(lambda.Lam(len(scope), rest), p.term(scope, n.Goal.Hypotheses, lemmas[0]))
	}
	if x := slices.Index(scope, n.Goal.Atom); x >= 0 {
		return lambda.Var(x)
	}
	body := lambda.Var(slices.Index(scope, p.heads[n]))
	for _, arg := range p.table.Args(p.heads[n]) {
		body = lambda.App(body, p.term(scope, n.Goal.Hypotheses, arg))
	}
	return body
}

// repeated lists the types that the proof of n needs more than once from the same hypotheses, each after those that it needs.
func (p *Prover) repeated(scope []formula.ID, n *Node) (lemmas []formula.ID) {
	needs := map[formula.ID]int{}
	var visit func(n *Node)
	visit = func(n *Node) {
		for _, arg := range p.table.Args(p.heads[n]) {
			p.sets.Meter.Step(1 + len(scope)/4)
			needs[arg]++
			if needs[arg] > 1 || slices.Contains(scope, arg) {
				continue
			}
			if p.table.IsAtom(arg) {
				visit(p.Node(n.Goal.Hypotheses, arg))
			}
			lemmas = append(lemmas, arg)
		}
	}
	if !slices.Contains(scope, n.Goal.Atom) {
		visit(n)
	}
	return slices.DeleteFunc(lemmas, func(t formula.ID) bool { return needs[t] == 1 })
}
