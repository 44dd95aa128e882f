package views

import (
	"encoding/binary"

	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// item stands for a run of variables: one or more of a single type if it is
// owed, and otherwise (a star) any number with types in its set, in any order.
type item struct {
	types typeset.Set
	owed  bool
}

// goal is a loose goal. A term meets it if it has the atom as its type and its
// free variables, in order, fall into the runs of the word. The last item is owed.
type goal struct {
	word []item
	atom formula.ID
}

func (g goal) appendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(g.atom))
	for _, it := range g.word {
		code := uint64(it.types) << 1
		if it.owed {
			code++
		}
		key = binary.AppendUvarint(key, code)
	}
	return key
}

// push appends it to a word, dropping any star that a neighbour makes redundant.
func push(sets *typeset.Pool, word []item, it item) []item {
	absorbs := func(a, b item) bool {
		return !b.owed && (a.types == b.types ||
			!a.owed && len(sets.Members(a.types)) > len(sets.Members(b.types)) && sets.Union(a.types, b.types) == a.types)
	}
	for len(word) > 0 {
		last := word[len(word)-1]
		if absorbs(last, it) {
			return word
		}
		if !absorbs(it, last) {
			break
		}
		word = word[:len(word)-1]
	}
	return append(word, it)
}

// grain bounds the goals of one level, which makes them finitely many.
type grain struct {
	debts int // owed items kept, beside the last
	stars int // stars in a row; the rest of a longer row is blurred into its last
	exact int // items in a word that is kept as it is
}

// grainAt makes the view finer in each of the two ways by turns.
func grainAt(level int) grain {
	if level < 2 {
		return grain{debts: level, stars: 1}
	}
	return grain{debts: (level + 2) / 2, stars: (level-1)/2*3 + 1}
}

// blur appends to out the view of word that owes only the items at the positions in keep, and the last.
func (g grain) blur(sets *typeset.Pool, out, word []item, keep []int) []item {
	for i, it := range word {
		it.owed = i == len(word)-1
		if len(keep) > 0 && keep[0] == i {
			it.owed = true
			keep = keep[1:]
		}
		out = push(sets, out, it)
		row := 0
		for row < len(out) && !out[len(out)-1-row].owed {
			row++
		}
		if n := len(out); row > g.stars {
			out = push(sets, out[:n-2], item{types: sets.Union(out[n-2].types, out[n-1].types)})
		}
	}
	return out
}

// exactGrainAt keeps short words whole, and adds debts sooner than order, which tells more where a formula is small.
func exactGrainAt(level int) grain {
	return grain{debts: level + 1, stars: 1, exact: 2 * (level + 1)}
}
