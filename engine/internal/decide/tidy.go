package decide

import (
	"context"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// longestPlain is the most constants of a proof that is written out. A longer one keeps its lemmas.
const longestPlain = 20_000

// tidied returns a proof in a full logic without its detours, and without its lemmas if it can be written out.
// It also returns the normal form, if that is found soon.
func tidied(p *kernel.Proof) (tidy *kernel.Proof, normal *lambda.Term) {
	const steps = 200_000
	best := combinator.Plain(p.Term())
	_ = budget.Run(context.Background(), budget.Limits{Steps: steps}, func(m *budget.Meter) { // the best until then will do
		translator := lambda.Translator{Meter: m, Logic: p.Logic(), Frugal: true}
		normal = lambda.Normalise(m, p.Term())
		for _, term := range []*kernel.Term{combinator.Plain(translator.Translate(normal, p.Formula())), best} {
			if term.Size() > longestPlain {
				continue
			}
			term = combinator.Trimmed(term)
			if term.Size() >= best.Size() {
				continue
			}
			if _, err := kernel.Check(p.Logic(), term, p.Formula()); err == nil {
				best = term
			}
		}
	})
	if best.Size() > longestPlain {
		return p, normal
	}
	if plain, err := kernel.Check(p.Logic(), best, p.Formula()); err == nil {
		return plain, normal
	}
	return p, normal
}

// shortenedFull returns the shortest of a proof, its tidy form, the one that a brief search finds, and a lemma that proves the same.
func shortenedFull(p *kernel.Proof, lemmas []*kernel.Term) *kernel.Proof {
	const steps = 800_000
	tidy, _ := tidied(p)
	candidates := append([]*kernel.Term{tidy.Term()}, lemmas...)
	if found := Auto(context.Background(), p.Logic(), p.Formula(), budget.Limits{Steps: steps}).Proof; found != nil {
		candidates = append(candidates, found.Term())
	}
	for _, term := range candidates {
		if term.Size() >= p.Term().Size() || combinator.HasNumbered(term) {
			continue
		}
		if shorter, err := kernel.Check(p.Logic(), term, p.Formula()); err == nil {
			p = shorter
		}
	}
	return p
}
