package mingle

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// fact follows from the context: a conjunction of theorems, and of the hypotheses of the open cases.
// It is one of those theorems or hypotheses, what a lemma gives from premises, or what holds in both cases of a theorem.
type fact struct {
	theorem  *kernel.Term
	lemma    *kernel.Term
	premises []*fact
	cases    []*fact
	level    int    // of a hypothesis, or of the cases
	restsOn  uint64 // the levels of its hypotheses
}

func theorem(t *kernel.Term) *fact { return &fact{theorem: t} }

func hypothesis(level int) *fact { return &fact{level: level, restsOn: 1 << level} }

// follows is what a lemma gives from one premise, or from the conjunction of two.
func follows(lemma *kernel.Term, premises ...*fact) *fact {
	f := &fact{lemma: lemma, premises: premises}
	for _, premise := range premises {
		f.restsOn |= premise.restsOn
	}
	return f
}

// writer gives facts their terms.
type writer struct {
	meter    *budget.Meter
	theorems []*fact
}

// closed is the proof of a fact that rests on no hypothesis.
func (f *fact) closed(m *budget.Meter) *kernel.Term {
	w := &writer{meter: m}
	w.collect(f, map[*fact]bool{})
	return lattice.Apply(w.write(f, nil), conjunction(w.theorems))
}

func (w *writer) collect(f *fact, isSeen map[*fact]bool) {
	if isSeen[f] {
		return
	}
	isSeen[f] = true
	if f.theorem != nil {
		w.theorems = append(w.theorems, f)
	}
	for _, part := range slices.Concat(f.premises, f.cases) {
		w.collect(part, isSeen)
	}
}

// conjunction adjoins theorems as a balanced tree.
func conjunction(theorems []*fact) *kernel.Term {
	half := len(theorems) / 2
	if half == 0 {
		return theorems[0].theorem
	}
	return kernel.Apply(combinator.Adj, conjunction(theorems[:half]), conjunction(theorems[half:]))
}

// conjunct leads from such a tree to one of its leaves.
func conjunct(index, count int) *kernel.Term {
	switch half := count / 2; {
	case half == 0:
		return combinator.I
	case index < half:
		return lattice.Then(combinator.Fst, conjunct(index, half))
	default:
		return lattice.Then(combinator.Snd, conjunct(index-half, count-half))
	}
}

// outside leads past the latest hypotheses of a context, and then goes on.
func outside(hypotheses int, then *kernel.Term) *kernel.Term {
	for range hypotheses {
		then = lattice.Then(combinator.Fst, then)
	}
	return then
}

// write proves that the context with the hypotheses of some levels implies a fact.
func (w *writer) write(f *fact, levels []int) *kernel.Term {
	const termBytes = 256
	w.meter.Step(4 + len(levels))
	w.meter.Hold(termBytes * (1 + len(levels)))
	switch {
	case len(f.premises) == 1:
		return lattice.Then(w.write(f.premises[0], levels), f.lemma)
	case len(f.premises) == 2:
		return lattice.Then(combinator.Both(w.write(f.premises[0], levels), w.write(f.premises[1], levels)), f.lemma)
	case f.theorem == nil:
		return outside(len(levels)-1-slices.Index(levels, f.level), combinator.Snd)
	}
	proof := outside(len(levels), conjunct(slices.Index(w.theorems, f), len(w.theorems)))
	if f.cases == nil {
		return proof
	}
	inner := append(slices.Clip(levels), f.level)
	split := lattice.Then(combinator.Both(combinator.I, proof), combinator.Lemmas().Distribute)
	return lattice.Then(split, combinator.Either(w.write(f.cases[0], inner), w.write(f.cases[1], inner)))
}
