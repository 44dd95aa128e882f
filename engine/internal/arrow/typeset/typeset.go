// Package typeset numbers sets of types, so that they compare and hash as integers.
package typeset

import (
	"encoding/binary"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Set is a set of types in a Pool.
type Set int32

// Empty is the empty set of every pool.
const Empty Set = 0

// key tells sets apart. It lists their members only where their masks would not do.
type key struct {
	mask Mask
	list string
}

// Pool holds sets of the types of one table.
type Pool struct {
	Table   *arrow.Table
	Meter   *budget.Meter
	members [][]formula.ID
	masks   []Mask
	numbers map[key]Set
	unions  map[[2]Set]Set
	singles []Set
	args    []Set
}

// NewPool returns a pool that holds the empty set.
func NewPool(m *budget.Meter, table *arrow.Table) *Pool {
	return &Pool{
		Table: table, Meter: m, members: [][]formula.ID{nil}, masks: []Mask{{}},
		numbers: map[key]Set{{}: Empty}, unions: map[[2]Set]Set{},
		singles: make([]Set, len(table.Types)), args: make([]Set, len(table.Types)),
	}
}

// Members lists s in increasing order. The caller must not change the list.
func (p *Pool) Members(s Set) []formula.ID { return p.members[s] }

// Has reports whether t is in s.
func (p *Pool) Has(s Set, t formula.ID) bool {
	if p.HasExactMasks() {
		return p.masks[s].Includes(MaskOf(t))
	}
	_, found := slices.BinarySearch(p.members[s], t)
	return found
}

// Mask is that of a set.
func (p *Pool) Mask(s Set) Mask { return p.masks[s] }

// HasExactMasks reports whether no two types share a bit.
func (p *Pool) HasExactMasks() bool { return len(p.singles) <= maskBits }

// Includes reports whether s has every member of other.
func (p *Pool) Includes(s, other Set) bool {
	return p.masks[s].Includes(p.masks[other]) && (p.HasExactMasks() || p.union(s, other) == s)
}

// Of returns the set of the given types.
func (p *Pool) Of(types []formula.ID) Set {
	const setBytes = 176
	p.Meter.Step(2 + len(types)/4)
	k := key{mask: MaskOf(types...)}
	if !p.HasExactMasks() {
		var list []byte
		for _, t := range p.sorted(types) {
			list = binary.AppendUvarint(list, uint64(t))
		}
		k.list = string(list)
	}
	s, isKnown := p.numbers[k]
	if !isKnown {
		s = Set(len(p.members))
		p.numbers[k] = s
		p.members = append(p.members, p.sorted(types))
		p.masks = append(p.masks, k.mask)
		p.Meter.Hold(setBytes + 4*len(types) + len(k.list))
	}
	return s
}

func (p *Pool) sorted(types []formula.ID) []formula.ID {
	p.Meter.Step(2 + len(types))
	types = slices.Clone(types)
	slices.Sort(types)
	return slices.Compact(types)
}

// Single returns {t}.
func (p *Pool) Single(t formula.ID) Set {
	if p.singles[t] == Empty {
		p.singles[t] = p.Of([]formula.ID{t})
	}
	return p.singles[t]
}

// Args returns the set of the antecedents of t.
func (p *Pool) Args(t formula.ID) Set {
	if p.args[t] == Empty && !p.Table.IsAtom(t) {
		p.args[t] = p.Of(p.Table.Args(t))
	}
	return p.args[t]
}

// Union returns a ∪ b.
func (p *Pool) Union(a, b Set) Set {
	if p.HasExactMasks() && p.Includes(a, b) {
		return a
	}
	return p.union(a, b)
}

func (p *Pool) union(a, b Set) Set {
	a, b = min(a, b), max(a, b)
	if a == b || a == Empty {
		return b
	}
	s, ok := p.unions[[2]Set{a, b}]
	if !ok {
		s = p.Of(slices.Concat(p.members[a], p.members[b]))
		p.unions[[2]Set{a, b}] = s
		p.Meter.Hold(32)
	}
	return s
}
