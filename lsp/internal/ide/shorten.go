package ide

import (
	"context"
	"slices"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// Shortening is a long search for a shorter proof of one theorem. The file may be edited meanwhile.
type Shortening struct {
	source string // of the statement
	best   *engine.Proof
	lemmas []*engine.Term
}

// CanShorten reports whether there is a theorem at an offset whose proof is a term of constants or a derivation without hypotheses, and is not very short.
func CanShorten(f *semantic.File, offset int) bool {
	const shortest = 8 // leaves, for which the quick action will do
	index := f.IndexAt(offset)
	if index < 0 {
		return false
	}
	it := f.Items[index]
	isPlain := it.Syntax.Kind == grammar.Theorem && !it.IsExercise && !it.IsFitch && !hasVariable(it)
	return isPlain && it.Proof != nil && it.WaitsOn == nil && (it.Proof.Size() > shortest || len(it.Syntax.Steps) > shortest/2)
}

// ShorteningAt returns nil unless [CanShorten], and the proof can be made one term.
func ShorteningAt(f *semantic.File, offset int) *Shortening {
	if !CanShorten(f, offset) {
		return nil
	}
	index := f.IndexAt(offset)
	it := f.Items[index]
	proof := it.Proof
	if it.Syntax.Derived {
		proof = inlinedProof(f.Recheck(index))
	}
	if proof == nil {
		return nil
	}
	return &Shortening{source: it.Source, best: proof, lemmas: lemmasFor(f, index)}
}

// Size is that of the best proof so far. It must not be asked during Run.
func (s *Shortening) Size() int { return s.best.Size() }

// Run goes on until the context ends.
func (s *Shortening) Run(ctx context.Context, better func(size int)) {
	s.best = s.best.KeepShortening(ctx, func(p *engine.Proof) { better(p.Size()) }, s.lemmas...)
}

// Edits writes the best proof into a later text. There are none if the statement has changed, or the proof does not check there.
func (s *Shortening) Edits(ctx context.Context, f *semantic.File) []Edit {
	index := slices.IndexFunc(f.Items, func(it semantic.Item) bool { return it.Source == s.source })
	if index < 0 {
		return nil
	}
	o := offers{File: f, ctx: ctx, index: index, it: f.Items[index]}
	text := asTerm(s.best)
	if o.it.Syntax.Derived {
		text = asDerivation(f, index, s.best)
	}
	if !o.offerProof(Action{}, text) {
		return nil
	}
	return o.actions[0].Edits
}
