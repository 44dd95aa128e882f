package matrix

import (
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// liftedArrow lifts the arrow to sets of values, in each of its three directions.
type liftedArrow struct{ whole, from, to setOperation }

// setOperation is indexed by two sets of values.
type setOperation struct {
	size  uint8
	cells []Values
}

func (t setOperation) at(i, j Values) *Values { return &t.cells[int(i)<<(t.size&15)|int(j)] }

func (x *Matrix) lift() {
	newTable := func() setOperation { return setOperation{uint8(x.Size), make([]Values, 1<<(2*x.Size))} }
	s := &liftedArrow{newTable(), newTable(), newTable()}
	for a := range x.Size {
		for b, c := range x.Imp[a][:x.Size] {
			*s.whole.at(1<<a, 1<<b) = 1 << c
			*s.from.at(1<<b, 1<<c) |= 1 << a
			*s.to.at(1<<a, 1<<c) |= 1 << b
		}
	}
	for _, t := range [...]setOperation{s.whole, s.from, s.to} {
		for n := range t.cells {
			i, j := Values(n>>x.Size), Values(n&(1<<x.Size-1))
			t.cells[n] = *t.at(i&-i, j&-j) | *t.at(i&(i-1), j) | *t.at(i, j&(j-1))
		}
	}
	x.sets = s
}

// FewAtoms is the most atoms whose truth table fits a machine word.
const FewAtoms = 6

// TruthTable is Classical.Falsify for a table of at most FewAtoms atoms. It takes all rows at once.
func TruthTable(table *formula.Table) *Model {
	columns := [FewAtoms]uint64{0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000}
	truth := make([]uint64, 0, 32)
	for id := range table.Types {
		if t := &table.Types[id]; t.From == formula.None {
			truth = append(truth, columns[t.Index])
		} else {
			truth = append(truth, ^truth[t.From]|truth[t.To])
		}
	}
	row := bits.TrailingZeros64(^truth[table.Root])
	if row == 64 {
		return nil
	}
	values := make([]uint8, len(truth))
	for id, column := range truth {
		values[id] = uint8(column >> row & 1)
	}
	return &Model{Classical, values}
}

type falsifier struct {
	*Matrix
	meter  *budget.Meter
	table  *formula.Table
	values []uint8
}

// Falsify returns an assignment that leaves the table's root undesignated, or nil if there is none.
func (x *Matrix) Falsify(m *budget.Meter, table *formula.Table) *Model {
	x.once.Do(x.lift)
	all := Values(1<<x.Size - 1)
	open := slices.Repeat([]Values{all}, len(table.Types))
	open[table.Root] &^= x.Designated
	f := falsifier{x, m, table, make([]uint8, len(open))}
	if !f.search(open) {
		return nil
	}
	return &Model{x, f.values}
}

// search looks for an assignment that gives each subformula one of the values that are open to it.
func (f *falsifier) search(open []Values) bool {
	if !f.narrow(open) {
		return false
	}
	branch := formula.None
	for _, atom := range f.table.Atoms {
		f.values[atom] = uint8(bits.TrailingZeros8(uint8(open[atom])))
		if n := bits.OnesCount8(uint8(open[atom])); n > 1 && (branch == formula.None || n < bits.OnesCount8(uint8(open[branch]))) {
			branch = atom
		}
	}
	if !f.Designates(f.Evaluate(f.table, f.values)) {
		return true
	}
	if branch == formula.None {
		return false
	}
	// The other extreme is worth a try too, and saves branching on each of many idle atoms.
	for _, atom := range f.table.Atoms {
		f.values[atom] = uint8(bits.Len8(uint8(open[atom])) - 1)
	}
	if !f.Designates(f.Evaluate(f.table, f.values)) {
		return true
	}
	f.meter.Hold(len(open))
	defer f.meter.Hold(-len(open))
	next := make([]Values, len(open))
	for rest := open[branch]; rest != 0; rest &= rest - 1 {
		copy(next, open)
		next[branch] = rest & -rest
		if f.search(next) {
			return true
		}
	}
	return false
}

// narrow drops values that no assignment can give, downwards and upwards, and reports whether any are left.
func (f *falsifier) narrow(open []Values) bool {
	types := f.table.Types
	for changed := true; changed; {
		f.meter.Step(1 + len(types)/4)
		changed = false
		for id := len(types) - 1; id >= 0; id-- {
			if t := &types[id]; t.From != formula.None {
				open[t.From] &= *f.sets.from.at(open[t.To], open[id])
				open[t.To] &= *f.sets.to.at(open[t.From], open[id])
			}
		}
		for id := range types {
			if t := &types[id]; t.From != formula.None {
				left := open[id] & *f.sets.whole.at(open[t.From], open[t.To])
				if left == 0 {
					return false
				}
				changed = changed || left != open[id]
				open[id] = left
			}
		}
	}
	return true
}
