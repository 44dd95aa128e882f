package clausal

import (
	"maps"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
	"github.com/tkt-lang/tkt/engine/internal/support/sat"
)

// A clause is proved as a formula that concludes a new atom r from the falsity of each literal.
// That of a negative literal is its formula, and that of a positive one is that its formula implies r.

type (
	term  = lambda.Term
	terms = []*lambda.Term
)

var (
	intuitionistic = logic.Intuitionistic().Full()
	classical      = logic.Classical().Full()
	call, by       = lambda.Call, lambda.By

	firstConjunct  = lambda.Lemma(intuitionistic, 2, "p & q -> (p -> r) -> r", func(v terms) *term { return call(v[1], by(combinator.Fst, v[0])) })
	secondConjunct = lambda.Lemma(intuitionistic, 2, "p & q -> (q -> r) -> r", func(v terms) *term { return call(v[1], by(combinator.Snd, v[0])) })
	adjunction     = lambda.Lemma(intuitionistic, 3, "p -> q -> (p & q -> r) -> r", func(v terms) *term { return call(v[2], by(combinator.Adj, v[0], v[1])) })
	byCases        = lambda.Lemma(intuitionistic, 3, "p | q -> (p -> r) -> (q -> r) -> r", func(v terms) *term { return by(combinator.Cases, by(combinator.Adj, v[1], v[2]), v[0]) })
	firstDisjunct  = lambda.Lemma(intuitionistic, 2, "p -> (p | q -> r) -> r", func(v terms) *term { return call(v[1], by(combinator.Inl, v[0])) })
	secondDisjunct = lambda.Lemma(intuitionistic, 2, "q -> (p | q -> r) -> r", func(v terms) *term { return call(v[1], by(combinator.Inr, v[0])) })
	modusPonens    = lambda.Lemma(intuitionistic, 3, "(p -> q) -> p -> (q -> r) -> r", func(v terms) *term { return call(v[2], call(v[0], v[1])) })
	weakening      = lambda.Lemma(intuitionistic, 2, "q -> ((p -> q) -> r) -> r", func(v terms) *term { return call(v[1], by(combinator.K, v[0])) })
	identity       = func() *kernel.Term { return combinator.E }
	contradiction  = func() *kernel.Term { return combinator.EFQ }
	absurdity      = func() *kernel.Term { return combinator.Abort }

	antecedentOrImplication = lambda.Lemma(classical, 2, "(p -> r) -> ((p -> q) -> r) -> r", func(v terms) *term {
		return by(kernel.Combinator(logic.P()), lambda.Lam(2, call(v[1], by(combinator.B, lambda.Var(2), v[0]))))
	})
	excludedMiddle = lambda.Lemma(classical, 2, "(p -> r) -> (~p -> r) -> r", func(v terms) *term {
		return by(kernel.Combinator(logic.P()), lambda.Lam(2, call(v[1], by(combinator.Reductio, by(combinator.B, lambda.Var(2), v[0])))))
	})
)

// falsities gives the variable that holds the falsity of each literal so far.
type falsities map[sat.Literal]int

// proof is of the root, from a clause that has no other literal.
func (p *prover) proof(c *sat.Clause) *kernel.Term {
	result := "r"
	isTaken := func(id formula.ID) bool { return p.table.Formula(id).Name() == result }
	for slices.ContainsFunc(p.table.Atoms, isTaken) {
		result += "'"
	}
	p.result = formula.Atom(result)
	p.lemmas = map[*sat.Clause]*kernel.Term{}
	proof := p.lemma(c)
	for range c.Literals {
		proof = kernel.Apply(proof, combinator.I)
	}
	return proof
}

func (p *prover) lemma(c *sat.Clause) *kernel.Term {
	if law := p.laws[c]; law != nil {
		return law()
	}
	if p.lemmas[c] != nil {
		return p.lemmas[c]
	}
	known := falsities{}
	var antecedents []*formula.Formula
	for i, l := range c.Literals {
		known[l] = i
		f := p.table.Formula(formula.ID(l.Variable()))
		if l.IsPositive() {
			f = formula.Imp(f, p.result)
		}
		antecedents = append(antecedents, f)
	}
	var body *term
	if d, isDeduced := p.deducted[c]; isDeduced {
		body = p.deduction(d, known, len(c.Literals))
	} else {
		body = p.propagation(c.Premises, known, len(c.Literals))
	}
	p.lemmas[c] = lambda.Translator{Meter: p.meter, Logic: p.logic}.Lemma(lambda.Lams(0, len(c.Literals), body), formula.Chain(antecedents, p.result))
	return p.lemmas[c]
}

// deduction discharges the antecedent. The variables from next on are free to be bound.
func (p *prover) deduction(d deduction, known falsities, next int) *term {
	t := p.table.Types[d.of]
	known = maps.Clone(known)
	known[is(t.Left).Not()] = next
	consequent := lambda.Const(p.lemma(d.from))
	for _, l := range d.from.Literals {
		if l.IsPositive() {
			consequent = call(consequent, by(combinator.I))
		} else {
			consequent = call(consequent, lambda.Var(known[l]))
		}
	}
	whole := lambda.Lam(next, consequent)
	if t.Right == formula.None {
		whole = by(combinator.Reductio, whole)
	}
	return call(lambda.Var(known[is(d.of)]), whole)
}

// propagation uses each premise to get the one literal that it leaves, until a premise leaves none.
func (p *prover) propagation(premises []*sat.Clause, known falsities, next int) *term {
	p.meter.Step(1)
	premise := premises[0]
	applied := func(left *term) *term {
		whole := lambda.Const(p.lemma(premise))
		for _, l := range premise.Literals {
			if x, isFalse := known[l]; isFalse {
				whole = call(whole, lambda.Var(x))
			} else {
				whole = call(whole, left)
			}
		}
		return whole
	}
	at := slices.IndexFunc(premise.Literals, func(l sat.Literal) bool {
		_, isFalse := known[l]
		return !isFalse
	})
	if at < 0 {
		return applied(nil)
	}
	left := premise.Literals[at]
	known[left.Not()] = next
	rest := lambda.Lam(next, p.propagation(premises[1:], known, next+1))
	delete(known, left.Not())
	if left.IsPositive() {
		return applied(rest)
	}
	return call(rest, lambda.Lam(next, applied(lambda.Var(next))))
}
