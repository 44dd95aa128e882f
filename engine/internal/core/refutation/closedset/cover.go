package closedset

import (
	"encoding/binary"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// ending is a goal's atom and the type of its last item, or formula.None if that is a star.
type ending struct{ atom, last formula.ID }

// member is a word with the hashes of all its types and of its owed ones, which rule out most embeddings at a glance.
type member struct {
	word      []item
	all, owed uint64
}

func summarise(word []item, atom formula.ID) (member, ending) {
	m := member{word: word}
	e := ending{atom: atom, last: formula.None}
	for _, it := range word {
		m.all |= it.hash
		e.last = formula.None
		if it.owed {
			m.owed |= it.hash
			e.last = it.types[0]
		}
	}
	return m, e
}

func (k checker) admit(g goal) {
	m, e := summarise(g.word, g.atom)
	k.members[e] = append(k.members[e], m)
}

// covered reports whether the body of any term of type t over the word meets a member, or a model shows that there is no such term.
func (k checker) covered(word []item, t formula.ID) bool {
	key := binary.AppendUvarint(make([]byte, 0, 64), uint64(t))
	for _, it := range word {
		for _, id := range it.types {
			key = binary.AppendUvarint(key, uint64(id)+2)
		}
		key = append(key, 0)
		if it.owed {
			key = append(key, 1)
		}
	}
	k.meter.Step(4 + len(key)/4)
	covered, ok := k.known[string(key)]
	if ok {
		return covered
	}
	word = slices.Clip(word)
	for _, antecedent := range k.table.Args(t) {
		word = append(word, newItem([]formula.ID{antecedent}, true))
	}
	own, e := summarise(word, k.table.Target(t))
	for _, members := range [...][]member{k.members[ending{e.atom, formula.None}], k.members[e]} {
		k.meter.Step(len(word) + len(members)/16)
		covered = covered || slices.ContainsFunc(members, func(m member) bool {
			return own.all&^m.all == 0 && m.owed&^own.owed == 0 && k.embeds(word, m.word)
		})
	}
	covered = covered || slices.ContainsFunc(k.models, func(x evaluation) bool { return x.refutes(k.meter, word, e.atom) })
	if len(k.known) < mostRemembered && len(key) < longestRemembered {
		k.known[string(key)] = covered
	}
	return covered
}

// coveredByCases is covered, where a star of one type may be taken first as empty and then as owed.
// It tries that only on words that keep every type apart, since the cases double with each star.
func (k checker) coveredByCases(word []item, t formula.ID) bool {
	if k.covered(word, t) {
		return true
	}
	star := slices.IndexFunc(word, func(it item) bool { return !it.owed })
	if star < 0 || slices.ContainsFunc(word, func(it item) bool { return len(it.types) != 1 }) {
		return false
	}
	owing := slices.Clone(word)
	owing[star].owed = true
	return k.coveredByCases(slices.Concat(word[:star], word[star+1:]), t) && k.coveredByCases(owing, t)
}

// These bound the memory of covered: its answers, and the bytes of a key.
const (
	mostRemembered    = 1 << 20
	longestRemembered = 256
)

// embeds reports whether the items of word can be sent, in order, to items of view that
// have all their types, so that each owed item of view receives an owed one.
func (k checker) embeds(word, view []item) bool {
	// Bit j of entered: the items so far end in view[j]. Of paid: and view[j] wants nothing more.
	var stars uint64
	for j, v := range view {
		if !v.owed {
			stars |= 1 << j
		}
	}
	reach := func(next uint64) uint64 {
		for before := uint64(0); next != before; {
			before = next
			next |= (next & stars) << 1
		}
		return next
	}
	var entered, paid uint64
	next := reach(1)
	for _, it := range word {
		var fits uint64
		for j, v := range view {
			if (entered|next)>>j&1 != 0 && k.subset(it, v) {
				fits |= 1 << j
			}
		}
		entered = fits
		paid = fits & (paid | stars)
		if it.owed {
			paid = fits
		}
		next = reach(paid << 1)
		if entered == 0 {
			return false
		}
	}
	return next>>len(view)&1 != 0
}

func (k checker) subset(some, all item) bool {
	k.meter.Step(1)
	return some.hash&^all.hash == 0 && (len(k.table.Types) <= hashBits || !slices.ContainsFunc(some.types, func(t formula.ID) bool {
		_, found := slices.BinarySearch(all.types, t)
		return !found
	}))
}
