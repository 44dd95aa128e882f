package tabled

import (
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/bitset"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// trimmer writes a tabled term out. That uses all that it can, so each part gives way to the smallest that pays its debts.
type trimmer struct {
	meter        *budget.Meter
	written      map[request]*lambda.Term
	applications int
}

type request struct {
	term  *term
	debts string
}

// write returns a term for the place of t that uses the debts, and has the same greatest variable.
func (tr *trimmer) write(t *term, debts bitset.Set) *lambda.Term {
	if t.count > 0 {
		debts = bitset.Union(nil, debts, bitset.Single(t.uses.Greatest()))
	}
	tr.meter.Step(4 + len(t.goal.history) + len(debts))
	for _, other := range t.goal.history {
		if other.size < t.size && other.uses.Includes(debts) && t.uses.Includes(other.uses) {
			t = other
		}
	}
	key := request{t, fmt.Sprint(debts)}
	if tr.written[key] != nil {
		return tr.written[key]
	}
	tr.meter.Hold(lambda.NodeBytes + len(key.debts))
	if t.body == nil {
		tr.written[key] = tr.application(t, debts)
		return tr.written[key]
	}
	for x := range t.binders {
		debts = bitset.Union(debts, debts, bitset.Single(t.first+x))
	}
	tr.written[key] = lambda.Lams(t.first, t.binders, tr.write(t.body, debts))
	return tr.written[key]
}

// application hands each debt to the smallest argument that can pay it, unless it is paid in any case.
func (tr *trimmer) application(t *term, debts bitset.Set) *lambda.Term {
	var args []*term
	for ; t.fn != nil; t = t.fn {
		args = append(args, t.arg)
		if t.arg.count > 0 {
			debts = debts.Without(bitset.Single(t.arg.uses.Greatest()))
		}
	}
	debts = debts.Without(t.uses)
	shares := map[*term]bitset.Set{}
	for _, arg := range slices.SortedStableFunc(slices.Values(args), func(a, b *term) int { return a.size - b.size }) {
		if rest := debts.Without(arg.uses); shares[arg] == nil {
			shares[arg] = debts.Without(rest)
			debts = rest
		}
	}
	whole := lambda.Var(t.first)
	for _, arg := range slices.Backward(args) {
		tr.applications++
		whole = lambda.App(whole, tr.write(arg, shares[arg]))
	}
	return whole
}
