package analysis

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// ProveAll writes the missing proof of each theorem and fills each hole, as far as the answers go.
// It returns the edits, and how many proofs and terms with holes they complete.
// Past the context's deadline it writes the rest as they were found, without looking for shorter ones.
func (f *File) ProveAll(ctx context.Context) (edits []Edit, count int) {
	for i, it := range f.items {
		if errors.Is(ctx.Err(), context.Canceled) {
			return nil, 0
		}
		if it.canClose() {
			r := newRework(f.recheck(i))
			closed := r.closeHoles(func(innerHole) bool { return true }) + r.fillOuterHoles()
			if finished := r.finished(); finished != nil {
				edits, count = append(edits, finished...), count+closed
				continue
			}
		}
		written := [][]Edit{f.missingProof(ctx, i)}
		checked := sync.OnceValue(func() *checker { return f.recheck(i) })
		for _, group := range it.holes {
			if ctx.Err() != nil {
				checked = nil
			}
			written = append(written, f.fillHoles(i, group, checked))
		}
		for _, one := range written {
			if one != nil {
				edits = append(edits, one...)
				count++
			}
		}
	}
	return edits, count
}

func (f *File) missingProof(ctx context.Context, index int) []Edit {
	it := f.items[index]
	if it.st.Kind != grammar.Theorem || !it.lacksProof() {
		return nil
	}
	proof := it.result.Proof
	if ctx.Err() == nil {
		proof = f.withLemmas(index, proof)
	}
	text := asTerm(proof)
	if text == "" {
		return nil
	}
	return f.writeProof(it, nil, text)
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
