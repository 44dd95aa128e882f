package index

import (
	"bytes"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

type entry struct {
	key  []byte
	term *kernel.Term
}

// Enumerate lists the terms up to a size that no other makes needless.
func Enumerate(maxSize int) Index {
	bySize := make([][]*kernel.Proof, maxSize+1)
	var all []*kernel.Proof
	for _, axiom := range kernel.Axioms {
		p, _ := kernel.Infer(axiom)
		all = append(all, p)
	}
	bySize[1] = all
	for size := 2; size <= maxSize; size++ {
		shorter, seen := build(all), map[string]bool{}
		var fresh []*kernel.Proof
		for left := size - 1; left > 0; left-- {
			for _, fn := range bySize[left] {
				for _, arg := range bySize[size-left] {
					p, err := kernel.Infer(kernel.Apply(fn.Term(), arg.Term()))
					if err == nil && (size < MaxSize || wanted(p)) && !seen[p.Formula().Shape()] && matches(shorter, p) == 0 {
						seen[p.Formula().Shape()] = true
						fresh = append(fresh, p)
					}
				}
			}
		}
		peers := build(fresh)
		bySize[size] = slices.DeleteFunc(fresh, func(p *kernel.Proof) bool { return matches(peers, p) > 1 })
		all = slices.Concat(all, bySize[size])
	}
	return build(slices.DeleteFunc(all, func(p *kernel.Proof) bool { return !wanted(p) }))
}

func wanted(p *kernel.Proof) bool { return p.Term().Size() <= Exhaustive(p.Formula().Arrows()) }

func matches(x Index, p *kernel.Proof) int {
	table := formula.NewTable(p.Formula())
	return x.Count(table, table.Root)
}

func build(proofs []*kernel.Proof) Index {
	entries := make([]entry, len(proofs))
	for i, p := range proofs {
		table := formula.NewTable(p.Formula())
		entries[i] = entry{polish(nil, table, table.Root), p.Term()}
	}
	slices.SortFunc(entries, func(a, b entry) int { return bytes.Compare(a.key, b.key) })
	digits := writeFork(nil, entries, 0)
	if len(digits) >= 1<<24 {
		panic("the index has outgrown its offsets")
	}
	var packed []byte
	for pair := range slices.Chunk(digits, 2) {
		packed = append(packed, pair[0]|pair[len(pair)-1]<<4)
	}
	return Index(packed)
}

func polish(out []byte, table *formula.Table, id formula.ID) []byte {
	t := table.Types[id]
	if 1+t.Index >= fork {
		panic("a type has more atoms than there are digits")
	}
	if table.IsAtom(id) {
		return append(out, byte(1+t.Index))
	}
	return polish(polish(append(out, arrow), table, t.From), table, t.To)
}

// writeFork writes sorted entries that agree on their first depth symbols.
func writeFork(out []byte, entries []entry, depth int) []byte {
	var groups [][]entry
	for len(entries) > 0 {
		n := 1
		for n < len(entries) && entries[n].key[depth] == entries[0].key[depth] {
			n++
		}
		groups, entries = append(groups, entries[:n]), entries[n:]
	}
	start := len(out)
	out = append(append(out, fork, byte(len(groups))), make([]byte, childDigits*len(groups))...)
	for i, group := range groups {
		least := slices.MinFunc(group, func(a, b entry) int { return a.term.Size() - b.term.Size() }).term.Size()
		description := out[child(start, i):child(start, i+1)]
		description[0], description[1] = group[0].key[depth], byte(least)
		for at, offset := childDigits-1, len(out); at >= 2; at, offset = at-1, offset>>4 {
			description[at] = byte(offset & 0xF)
		}
		first, last, end := group[0].key, group[len(group)-1].key, depth
		for end < len(first) && first[end] == last[end] {
			end++
		}
		out = append(out, first[depth:end]...)
		if len(group) > 1 {
			out = writeFork(out, group, end)
		} else {
			out = writeTerm(append(out, leaf), group[0].term, 0)
		}
	}
	return out
}

func writeTerm(out []byte, t *kernel.Term, applications int) []byte {
	switch {
	case applications == noAxiom:
		return writeTerm(append(out, 4*noAxiom), t, 0)
	case t.IsLeaf():
		return append(out, byte(4*applications+slices.Index(kernel.Axioms[:], t)))
	default:
		return writeTerm(writeTerm(out, t.Fn(), applications+1), t.Arg(), 0)
	}
}
