package decide

import (
	"cmp"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// longestWrittenOut is the most axioms of a proof from users' axioms that has no lemmas.
const longestWrittenOut = 100_000

// checkedAsGraph has the kernel check a term. If that is too long to write out, each large part that it uses twice is checked once, as a lemma.
func checkedAsGraph(m *budget.Meter, l *logic.Logic, term *kernel.Term, f *formula.Formula) (*kernel.Proof, error) {
	if term.Size() > longestWrittenOut {
		term = withLemmas(m, l, term)
	}
	m.Step(term.Size())
	return kernel.Check(l, term, f)
}

func withLemmas(m *budget.Meter, l *logic.Logic, whole *kernel.Term) *kernel.Term {
	const smallestLemma = 8 // leaves
	uses := map[*kernel.Term]int{}
	var count func(t *kernel.Term)
	count = func(t *kernel.Term) {
		m.Step(1)
		uses[t]++
		if uses[t] == 1 && !t.IsLeaf() {
			count(t.Fn())
			count(t.Arg())
		}
	}
	count(whole)
	done := map[*kernel.Term]*kernel.Term{}
	var rebuild func(t *kernel.Term) *kernel.Term
	rebuild = func(t *kernel.Term) *kernel.Term {
		if t.IsLeaf() || done[t] != nil {
			return cmp.Or(done[t], t)
		}
		done[t] = kernel.Apply(rebuild(t.Fn()), rebuild(t.Arg()))
		if uses[t] == 1 || done[t].Size() < smallestLemma {
			return done[t]
		}
		m.Step(done[t].Size())
		if proof, err := kernel.Infer(l, done[t]); err == nil { // a rule that lacks premises is no lemma
			done[t] = kernel.Lemma("", proof)
		}
		return done[t]
	}
	return rebuild(whole)
}
