// Package shorten makes proofs short. Its work is bounded in steps, never in
// seconds, so a formula gets the same proof on every machine.
package shorten

import (
	"context"
	"math/rand/v2"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/prove/index"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

const (
	translations = 12      // of one λ-term, each merging variables in its own way
	largest      = 100_000 // a longer term is left as it is
)

type shortener struct {
	meter  *budget.Meter
	table  *formula.Table
	lemmas []*kernel.Term
	moves  []move
	known  map[formula.ID]*attempt
}

// Proof returns a proof of the same formula that is no longer than p, and may use the lemmas.
// It starts from p and from found, a λ-term of the formula; if that is nil, from p's normal form.
func Proof(p *kernel.Proof, found *lambda.Term, lemmas []*kernel.Term, steps int64) *kernel.Proof {
	best := p.Term()
	if best.Size() > largest {
		return p
	}
	// Running out of steps only ends the improvement.
	_ = budget.Run(context.Background(), budget.Limits{Steps: steps}, func(m *budget.Meter) {
		s := &shortener{meter: m, table: formula.NewTable(p.Formula()), lemmas: lemmas, moves: movesWith(lemmas), known: map[formula.ID]*attempt{}}
		improve := func(t *kernel.Term) {
			for size := t.Size() + 1; t.Size() < size; {
				size, t = t.Size(), s.improve(t)
				if t.Size() < best.Size() {
					best = t
				}
			}
		}
		if best.Size() > index.MaxSize+1 {
			best = s.peel(best, steps/2)
		}
		if best != p.Term() {
			improve(best)
		}
		improve(p.Term())
		if found == nil {
			found = lambda.Normalise(m, p.Term())
		}
		r, tried := rand.New(rand.NewPCG(0, 0)), map[string]bool{p.Term().String(): true}
		for n := 0; n < translations && (lemmas != nil || best.Size() > index.Exhaustive(p.Formula().Arrows())+1); n++ {
			t := lambda.Translate(m, found, func() bool { return n == 0 || n > 1 && r.IntN(2) == 0 })
			if text := t.String(); !tried[text] {
				tried[text] = true
				improve(t)
			}
		}
	})
	if shorter, err := kernel.Check(best, p.Formula()); err == nil {
		return shorter
	}
	return p
}
