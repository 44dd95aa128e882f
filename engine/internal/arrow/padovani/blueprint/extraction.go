package blueprint

import (
	"maps"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Extraction is one step α ▷φ β.
type Extraction struct {
	Formula formula.ID
	Rest    Blueprint
}

// Extractions lists the steps from b (Definition 2.9). A formula can be extracted
// if the way to it never goes to the left of an @, and the @ on that way are erased.
func (b Blueprint) Extractions() (steps []Extraction) {
	for i, r := range b {
		if r.isLeaf() {
			steps = append(steps, Extraction{r.Label, b.with(i)})
		}
		for _, step := range r.Right.Extractions() {
			steps = append(steps, Extraction{step.Formula, b.with(i, r.Left, step.Rest)})
		}
	}
	return steps
}

// Sequence is a sequence of formulas, one to a rune.
type Sequence string

// SequenceOf returns the sequence of the given formulas.
func SequenceOf(ids ...formula.ID) Sequence {
	runes := make([]rune, len(ids))
	for i, id := range ids {
		runes[i] = firstRune + rune(id)
	}
	return Sequence(runes)
}

// firstRune lies beyond the surrogates, so each formula takes four bytes.
const firstRune, width = 0x10000, 4

// Formulas is the inverse of SequenceOf.
func (s Sequence) Formulas() (ids []formula.ID) {
	for _, r := range s {
		ids = append(ids, formula.ID(r-firstRune))
	}
	return ids
}

// Sequences is a set of sequences.
type Sequences map[Sequence]bool

// Sorted lists the members, the shortest first.
func (s Sequences) Sorted() []Sequence {
	all := slices.Sorted(maps.Keys(s))
	slices.SortStableFunc(all, func(a, b Sequence) int { return len(a) - len(b) })
	return all
}

// ByReduction is F(b) as Definition 2.10 has it: the last formula is extracted first, once or more.
func (b Blueprint) ByReduction() Sequences {
	if len(b) == 0 {
		return Sequences{"": true}
	}
	all := Sequences{}
	for _, step := range b.Extractions() {
		last := SequenceOf(step.Formula)
		for s := range step.Rest.ByReduction() {
			all[s+last] = true
			if len(s) > 0 && s[len(s)-width:] == last {
				all[s] = true
			}
		}
	}
	return all
}

// ByShuffles is F(b) by contractions, shuffles and right-shuffles (Definitions 2.11 to 2.13).
func (b Blueprint) ByShuffles() Sequences {
	all := Sequences{"": true}
	for _, r := range b {
		own := Sequences{SequenceOf(r.Label): true}
		if !r.isLeaf() {
			own = shuffles(r.Left.ByShuffles(), r.Right.ByShuffles(), true)
		}
		all = shuffles(all, own, false)
	}
	return all
}

func shuffles(lefts, rights Sequences, endsRight bool) Sequences {
	all := Sequences{}
	seen := map[[3]Sequence]bool{}
	// merge works from the back, and may contract each formula with the one after it.
	var merge func(left, right, done Sequence)
	merge = func(left, right, done Sequence) {
		if seen[[3]Sequence{left, right, done}] {
			return
		}
		seen[[3]Sequence{left, right, done}] = true
		if left == "" && right == "" {
			all[done] = true
		}
		put := func(left, right, next Sequence) {
			merge(left, right, next+done)
			if done != "" && done[:width] == next {
				merge(left, right, done)
			}
		}
		if n := len(left) - width; n >= 0 && (done != "" || !endsRight) {
			put(left[:n], right, left[n:])
		}
		if n := len(right) - width; n >= 0 {
			put(left, right[:n], right[n:])
		}
	}
	for left := range lefts {
		for right := range rights {
			merge(left, right, "")
		}
	}
	return all
}
