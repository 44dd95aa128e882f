package analysis

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// mostLateProofs bounds the work of [File.ProveAll] past its deadline.
const mostLateProofs = 1000

// ProveAll writes the missing proof of each theorem and fills each hole, as far as the answers go.
// It returns the edits, and how many proofs and terms with holes they complete. No statement has more errors after them.
// Past the context's deadline it writes up to 1,000 more terms as they were found, without looking for shorter ones, and no more steps.
func (f *File) ProveAll(ctx context.Context) (edits []Edit, count int) {
	all, late := choices{}, 0
	for i := 0; i < len(f.items) && late < mostLateProofs; i++ {
		if errors.Is(ctx.Err(), context.Canceled) {
			return nil, 0
		}
		all.try(i, f.completions(ctx, i))
		if _, isWritten := all[i]; isWritten && ctx.Err() != nil {
			late++
		}
	}
	joined := f.harmless(all)
	return joined.edits, joined.count
}

// completions lists the ways to write what a statement lacks, the best first.
func (f *File) completions(ctx context.Context, index int) (ways []func() completion) {
	it := f.items[index]
	if it.st.Kind == grammar.Theorem && it.lacksProof() {
		for _, text := range f.proofTexts(index, ctx.Err() == nil) {
			ways = append(ways, func() completion { return completion{f.writeProof(it, nil, text()), 1} })
		}
	}
	if it.canClose() && ctx.Err() == nil {
		ways = append(ways, func() completion { return f.allHolesClosed(index) })
	}
	if len(it.holes) > 0 {
		ways = append(ways, func() completion { return f.outerHolesFilled(ctx, index) })
	}
	return ways
}

// proofTexts lists what may follow the claim of a provable statement, the shortest first.
// The variables that a claim binds can hide the names in a term, and hide none in a derivation.
func (f *File) proofTexts(index int, withLemmas bool) (texts []func() string) {
	it := f.items[index]
	if withLemmas {
		texts = append(texts, func() string { return asTerm(f.withLemmas(index, it.result.Proof)) })
	}
	return append(texts,
		func() string { return asTerm(it.result.Proof) },
		func() string { return f.asDerivation(index, it.result.Proof) },
	)
}

func (f *File) allHolesClosed(index int) completion {
	r := newRework(f.recheck(index))
	count := r.closeHoles(func(innerHole) bool { return true }) + r.fillOuterHoles()
	return completion{r.finished(), count}
}

func (f *File) outerHolesFilled(ctx context.Context, index int) (all completion) {
	checked := sync.OnceValue(func() *checker { return f.recheck(index) })
	for _, group := range f.items[index].holes {
		if ctx.Err() != nil {
			checked = nil
		}
		if edits := f.fillHoles(index, group, checked); edits != nil {
			all.edits = append(all.edits, edits...)
			all.count++
		}
	}
	return all
}

// canClose reports whether steps are known for some hole inside a subproof.
func (c *checked) canClose() bool {
	return c.closing != nil && slices.ContainsFunc(c.closing.Ways, func(way engine.Way) bool { return way.Result != 0 })
}

// CanProve reports whether [File.ProveAll] has a proof or a term to write.
func (f *File) CanProve() bool {
	return slices.ContainsFunc(f.items, func(it item) bool {
		hasFilling := slices.ContainsFunc(it.holes, func(g holeGroup) bool { return g.terms != nil })
		return hasFilling || it.canClose() || it.st.Kind == grammar.Theorem && it.lacksProof()
	})
}

// HasAllProofs reports whether no search is pending that could give [File.ProveAll] more to write.
func (f *File) HasAllProofs() bool {
	return !slices.ContainsFunc(f.items, func(it item) bool {
		wantsTerm := len(it.holes)+len(it.innerHoles) > 0 || it.st.Kind == grammar.Theorem && !it.hasProof()
		return wantsTerm && slices.ContainsFunc(it.jobs, func(read jobRead) bool { return read.got == nil && !read.job.Extra })
	})
}

// Unfinished reports whether some theorem may yet get a proof, or some hole a term.
func (f *File) Unfinished() bool { return f.CanProve() || !f.HasAllProofs() }
