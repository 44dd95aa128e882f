package frames

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/full/algebra"
	"github.com/tkt-lang/tkt/engine/internal/full/sat"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// MostWorlds keeps a matrix within 64 values.
const MostWorlds = 6

// Speaks reports whether frames give a meaning to every connective of a full logic and of a formula.
func Speaks(l *logic.Logic, f *formula.Formula) bool {
	meaningless := formula.Necessity.Set() | formula.Fusion.Set()
	if !l.Has(logic.Named("abort")) {
		meaningless |= formula.Falsum.Set()
	}
	isForeign := func(a *logic.Axiom) bool { return a.Scheme().Uses()&meaningless != 0 }
	return l.IsFull() && f.Uses()&meaningless == 0 && !slices.ContainsFunc(l.Added(), isForeign)
}

// Find looks for a countermodel with so many worlds.
func Find(m *budget.Meter, l *logic.Logic, goal *formula.Table, worlds int) *algebra.Model {
	for pairs := worlds / 2; pairs >= 0; pairs-- {
		star := make([]int, worlds)
		for a := range star {
			star[a] = a
			if a < 2*pairs {
				star[a] ^= 1
			}
		}
		if found := newFrame(m, l, shape{star: star}).refute(goal); found != nil || !hasStar(l) {
			return found
		}
	}
	return nil
}

// Smallest returns a countermodel with the fewest values, if that takes at most largest. It reports each size that has none.
//
// Values that imply each other can be merged, so a smallest matrix is a distributive lattice: the upward sets of some order.
func Smallest(m *budget.Meter, l *logic.Logic, goal *formula.Table, largest int, ruledOut func(size int)) *algebra.Model {
	ruledOut(min(1, largest))
	for size := 2; size <= largest; size++ {
		for _, s := range shapes(m, l, size) {
			if found := newFrame(m, l, s).refute(goal); found != nil {
				return found
			}
		}
		ruledOut(size)
	}
	return nil
}

// refute adds the instances of users' axioms as it finds them broken.
func (f *frame) refute(goal *formula.Table) *algebra.Model {
	atoms := make([][]sat.Literal, len(goal.Atoms))
	for place := range atoms {
		atoms[place] = f.proposition()
	}
	holds := f.evaluate(goal, false, func(place int) []sat.Literal { return atoms[place] })
	f.some(f.truth, func(x int) (sat.Literal, sat.Literal) { return f.normal[x], holds[x].Not() })
	for f.Solve() == nil {
		var generators []worldSet
		for _, atom := range atoms {
			generators = append(generators, f.read(atom))
		}
		x, values := f.matrix(generators)
		if f.mendsAxiom(x, values) {
			continue
		}
		found := &algebra.Model{Matrix: x, Values: make([]uint8, len(goal.Types))}
		for place, atom := range goal.Atoms {
			found.Values[atom] = uint8(slices.Index(values, generators[place]))
		}
		x.Evaluate(goal, found.Values)
		return found
	}
	return nil
}

func (f *frame) read(literals []sat.Literal) (set worldSet) {
	for a, l := range literals {
		if f.IsTrue(l) {
			set |= 1 << a
		}
	}
	return set
}

// mendsAxiom looks for values at which a matrix breaks an added axiom, and forbids that.
func (f *frame) mendsAxiom(x *algebra.Matrix, values []worldSet) bool {
	for _, axiom := range f.logic.Added() {
		table := formula.NewTable(axiom.Scheme())
		broken := x.Falsify(f.meter, table, math.MaxInt32)
		if broken == nil {
			continue
		}
		holds := f.evaluate(table, true, func(place int) []sat.Literal { return f.closure(values[broken.Values[table.Atoms[place]]]) })
		for a, normal := range f.normal {
			f.Add(normal.Not(), holds[a])
		}
		return true
	}
	return false
}

// closure returns the literals of the least value that has some worlds, whatever the order turns out to be.
func (f *frame) closure(set worldSet) []sat.Literal {
	holds := f.proposition()
	for b := range holds {
		reasons := []sat.Literal{holds[b].Not()}
		for a := range holds {
			if set.has(a) {
				reasons = append(reasons, f.atMost(a, b))
			}
		}
		f.Add(reasons...)
		if set.has(b) {
			f.Add(holds[b])
		}
	}
	return holds
}

// operations has each connective on sets of worlds, in the frame that was just found.
func (f *frame) operations() map[formula.Connective]func(a, b worldSet) worldSet {
	where := func(holds func(w int) bool) (set worldSet) {
		for w := range f.worlds {
			if holds(w) {
				set |= 1 << w
			}
		}
		return set
	}
	implies := func(from, to worldSet) worldSet {
		f.meter.Step(f.worlds)
		return where(func(a int) bool {
			reachesOutside := func(b int) bool { return f.read(f.relation[(a*f.worlds+b)*f.worlds:][:f.worlds])&^to != 0 }
			return where(reachesOutside)&from == 0
		})
	}
	all := map[formula.Connective]func(a, b worldSet) worldSet{
		formula.Implication: implies,
		formula.Conjunction: func(a, b worldSet) worldSet { return a & b },
		formula.Disjunction: func(a, b worldSet) worldSet { return a | b },
		formula.Negation:    func(a, _ worldSet) worldSet { return where(func(w int) bool { return !a.has(f.star[w]) }) },
	}
	if !hasStar(f.logic) {
		all[formula.Negation] = func(a, _ worldSet) worldSet { return implies(a, 0) }
	}
	if f.logic.Has(logic.Named("abort")) {
		all[formula.Falsum] = func(_, _ worldSet) worldSet { return 0 }
	}
	return all
}

// matrix has the values that some generate, numbered from the bottom up.
func (f *frame) matrix(generators []worldSet) (*algebra.Matrix, []worldSet) {
	operations := f.operations()
	var values []worldSet
	add := func(v worldSet) {
		if !slices.Contains(values, v) {
			values = append(values, v)
		}
	}
	for _, v := range generators {
		add(v)
	}
	if operations[formula.Falsum] != nil {
		add(0)
	}
	for i := 0; i < len(values); i++ {
		for _, other := range values[:i+1] {
			for _, operation := range operations {
				add(operation(values[i], other))
				add(operation(other, values[i]))
			}
		}
	}
	slices.SortFunc(values, func(a, b worldSet) int {
		return cmp.Or(cmp.Compare(bits.OnesCount16(uint16(a)), bits.OnesCount16(uint16(b))), cmp.Compare(a, b))
	})
	x := &algebra.Matrix{Size: len(values)}
	for c, operation := range operations {
		x.Define(c, func(a, b int) int { return slices.Index(values, operation(values[a], values[b])) })
	}
	for v, set := range values {
		if f.read(f.normal)&^set == 0 {
			x.Designated |= 1 << v
		}
	}
	return x, values
}
