package frames

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// shapes lists each order with so many upward sets, with each star that it can have. Some are listed more than once.
func shapes(m *budget.Meter, l *logic.Logic, size int) (all []shape) {
	var grow func(above, values []worldSet)
	grow = func(above, values []worldSet) {
		m.Step(len(values))
		if len(values) == size {
			for _, star := range stars(l, above) {
				all = append(all, bounded(l, shape{star: star, above: above}))
			}
		}
		// A new world goes below an upward set. Taking those in ascending order leaves out most copies of an order.
		world := worldSet(1) << len(above)
		for _, over := range values {
			if len(values) >= size || len(above) > 0 && over < above[len(above)-1]&^(world>>1) {
				continue
			}
			more := slices.Clone(values)
			for _, v := range values {
				if over&^v == 0 {
					more = append(more, v|world)
				}
			}
			grow(append(slices.Clip(above), over|world), more)
		}
	}
	grow(nil, []worldSet{0})
	return all
}

// stars lists the ways to pair the worlds off that turn the order upside down.
func stars(l *logic.Logic, above []worldSet) (all [][]int) {
	const unpaired = -1
	if !hasStar(l) {
		return [][]int{make([]int, len(above))}
	}
	var pair func(star []int)
	pair = func(star []int) {
		a := slices.Index(star, unpaired)
		if a < 0 && reverses(star, above) {
			all = append(all, star)
		}
		for b := range star {
			if a >= 0 && star[b] == unpaired {
				next := slices.Clone(star)
				next[a], next[b] = b, a
				pair(next)
			}
		}
	}
	pair(slices.Repeat([]int{unpaired}, len(above)))
	return all
}

func reverses(star []int, above []worldSet) bool {
	for a := range star {
		for b := range star {
			if above[a].has(b) != above[star[b]].has(star[a]) {
				return false
			}
		}
	}
	return true
}

// bounded adds the empty and the full world, unless the logic permutes.
// Without them the least value would imply everything with the greatest value, which only permutation makes a law.
func bounded(l *logic.Logic, s shape) shape {
	if l.Has(logic.C()) {
		return s
	}
	empty, full := len(s.star), len(s.star)+1
	wider := shape{star: append(slices.Clip(s.star), full, empty), isBounded: true}
	for _, above := range s.above {
		wider.above = append(wider.above, above|1<<full)
	}
	wider.above = append(wider.above, 1<<(full+1)-1, 1<<full)
	return wider
}
