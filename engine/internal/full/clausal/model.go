package clausal

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/refutation/kripke"
)

// World is one of a Kripke model. Its atoms are given by their places in the order in which they first occur.
type World struct{ Atoms, Above []int }

// Model is a Kripke model, in whose first world a formula is not true.
type Model []World

// Worlds names the atoms as a table does.
func (model Model) Worlds(table *formula.Table) []kripke.World {
	worlds := make([]kripke.World, len(model))
	for i, w := range model {
		worlds[i] = kripke.World{Atoms: []string{}, Above: append([]int{}, w.Above...)}
		for _, place := range w.Atoms {
			worlds[i].Atoms = append(worlds[i].Atoms, table.Formula(table.Atoms[place]).Name())
		}
	}
	return worlds
}

// model lists the worlds from the bottom up. It leaves out each that tells nothing apart from the one above it.
func (p *prover) model(worlds []*world) Model {
	slices.SortStableFunc(worlds, func(a, b *world) int { return cmp.Compare(len(b.truth), len(a.truth)) })
	var top Model          // from the top down
	var reached []*big.Int // from each of those
	number := map[*world]int{}
	for _, w := range worlds {
		var plain World
		for place, id := range p.table.Atoms {
			if w.has[id] {
				plain.Atoms = append(plain.Atoms, place)
			}
		}
		higher := new(big.Int) // than the worlds directly above
		for _, above := range w.above {
			plain.Above = append(plain.Above, number[above])
			higher.Or(higher, reached[number[above]])
		}
		slices.Sort(plain.Above)
		plain.Above = slices.DeleteFunc(slices.Compact(plain.Above), func(above int) bool { return higher.Bit(above) == 1 })
		for _, above := range plain.Above {
			higher.SetBit(higher, above, 1)
		}
		p.meter.Step(len(top))
		number[w] = top.twinOf(plain)
		if number[w] < 0 {
			number[w] = len(top)
			top = append(top, plain)
			reached = append(reached, higher)
		}
	}
	slices.Reverse(top)
	for _, w := range top {
		for i, above := range w.Above {
			w.Above[i] = len(top) - 1 - above
		}
		slices.Reverse(w.Above)
	}
	return top
}

// twinOf returns the place of a world in which the same formulas are true as in a new one, or -1.
func (model Model) twinOf(w World) int {
	if len(w.Above) == 1 && slices.Equal(model[w.Above[0]].Atoms, w.Atoms) {
		return w.Above[0]
	}
	return slices.IndexFunc(model, func(other World) bool {
		return slices.Equal(other.Atoms, w.Atoms) && slices.Equal(other.Above, w.Above)
	})
}
