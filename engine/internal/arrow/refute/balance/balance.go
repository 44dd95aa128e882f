// Package balance refutes by counting. Where each hypothesis is used just once, an atom is asked for as often as it is supplied.
package balance

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Unbalanced is an atom that is asked for and supplied unequally often.
type Unbalanced struct {
	Atom            formula.ID
	Asked, Supplied int
}

// Refute returns the first atom of the table's root that does not balance, or nil.
func Refute(table *arrow.Table) *Unbalanced {
	counts := make([]Unbalanced, len(table.Types))
	counts[table.Root].Asked = 1
	for id, t := range slices.Backward(table.Types) {
		if t.From == formula.None {
			continue
		}
		whole := counts[id]
		counts[t.To].Asked += whole.Asked
		counts[t.To].Supplied += whole.Supplied
		counts[t.From].Asked += whole.Supplied
		counts[t.From].Supplied += whole.Asked
	}
	for _, atom := range table.Atoms {
		if count := counts[atom]; count.Asked != count.Supplied {
			return &Unbalanced{atom, count.Asked, count.Supplied}
		}
	}
	return nil
}

// Certificate names the atom.
func (u *Unbalanced) Certificate(table *arrow.Table) *certificate.Certificate {
	return &certificate.Certificate{Version: certificate.Version, Kind: certificate.Balance, Atom: table.Formula(u.Atom).Name()}
}
