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

// Pool holds sets of the types of one table.
type Pool struct {
	Table   *arrow.Table
	Meter   *budget.Meter
	members [][]formula.ID
	byKey   map[string]Set
	unions  map[[2]Set]Set
	singles []Set
	args    []Set
	key     []byte
}

// NewPool returns a pool that holds the empty set.
func NewPool(m *budget.Meter, table *arrow.Table) *Pool {
	return &Pool{
		Table: table, Meter: m, members: [][]formula.ID{nil},
		byKey: map[string]Set{"": Empty}, unions: map[[2]Set]Set{},
		singles: make([]Set, len(table.Types)), args: make([]Set, len(table.Types)),
	}
}

// Members lists s in increasing order. The caller must not change the list.
func (p *Pool) Members(s Set) []formula.ID { return p.members[s] }

// Has reports whether t is in s.
func (p *Pool) Has(s Set, t formula.ID) bool {
	_, found := slices.BinarySearch(p.members[s], t)
	return found
}

// Of returns the set of the given types.
func (p *Pool) Of(types []formula.ID) Set {
	p.Meter.Step(4 + len(types))
	types = slices.Clone(types)
	slices.Sort(types)
	types = slices.Compact(types)
	p.key = p.key[:0]
	for _, t := range types {
		p.key = binary.AppendUvarint(p.key, uint64(t))
	}
	s, ok := p.byKey[string(p.key)]
	if !ok {
		s = Set(len(p.members))
		p.byKey[string(p.key)] = s
		p.members = append(p.members, types)
		p.Meter.Hold(112 + 4*cap(types) + len(p.key))
	}
	return s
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
