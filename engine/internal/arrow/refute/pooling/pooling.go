// Package pooling refutes formulas of T→ by keeping every debt and forgetting order, where views do the opposite.
//
// The oldest few variables of a scope stay exact. All later ones fall into a pool, which has one variable for each type
// and counts as one place in the order. A use of a pooled variable pays for all that it stands for. That only makes
// goals easier, and leaves finitely many, so a root that gets no term in the least fixpoint is unprovable.
package pooling

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/certificate"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// mostVariables lets a set of variables fit a mask.
const mostVariables = 63

// uses is a set of variables of a scope.
type uses = uint64

// scope is the exact variables, oldest first, and then those of the pool.
type scope struct {
	types []formula.ID
	exact int // how many are; if there is a pool, that is the limit
}

// places counts the places in the order.
func (s scope) places() int { return min(len(s.types), s.exact+1) }

// upTo is the scope without what comes after a place.
func (s scope) upTo(place int) scope {
	if place >= s.exact {
		return s
	}
	return scope{s.types[:place+1], place + 1}
}

// goal asks for the terms of an atom whose greatest variable is in the last place of the scope.
type goal struct {
	scope
	atom    formula.ID
	found   []uses // the maximal ones
	readers []*goal
	queued  bool
}

// Tables is the least fixpoint for one number of exact variables.
type Tables struct {
	meter *budget.Meter
	table *arrow.Table
	exact int
	goals []*goal
	byKey map[string]*goal
	queue []*goal
}

// Refute returns tables in which the root has no term. It returns nil if it runs out of variables.
func Refute(m *budget.Meter, table *arrow.Table) *Tables {
	hypotheses := map[formula.ID]bool{}
	for _, t := range table.Types {
		hypotheses[t.From] = true
	}
	for exact := 0; exact+len(hypotheses) <= mostVariables; exact++ {
		t := &Tables{meter: m, table: table, exact: exact, byKey: map[string]*goal{}}
		if !t.hasTerm() {
			return t
		}
		m.Hold(-goalBytes * len(t.goals))
	}
	return nil
}

func (t *Tables) hasTerm() bool {
	root := new(goal)
	for len(t.terms(root, scope{}, t.table.Root)) == 0 {
		if len(t.queue) == 0 {
			return false
		}
		g := t.queue[0]
		t.queue, g.queued = t.queue[1:], false
		if g != root {
			t.evaluate(g)
		}
	}
	return true
}

const goalBytes = 384

// read returns what is found for a goal, and has the reader evaluated again when that grows.
func (t *Tables) read(reader *goal, in scope, atom formula.ID) []uses {
	t.meter.Step(3 + len(in.types)/2)
	key := binary.AppendUvarint(make([]byte, 0, 32), uint64(atom))
	for _, typ := range in.types {
		key = binary.AppendUvarint(key, uint64(typ))
	}
	g := t.byKey[string(key)]
	if g == nil {
		g = &goal{scope: in, atom: atom}
		t.byKey[string(key)], t.goals = g, append(t.goals, g)
		t.meter.Hold(goalBytes)
		t.enqueue(g)
	}
	if !slices.Contains(g.readers, reader) {
		g.readers = append(g.readers, reader)
	}
	return g.found
}

func (t *Tables) enqueue(g *goal) {
	if !g.queued {
		g.queued, t.queue = true, append(t.queue, g)
	}
}

// terms lists the uses of the terms of a type whose greatest free variable is in the last place of the scope.
func (t *Tables) terms(reader *goal, outer scope, typ formula.ID) (found []uses) {
	inner := scope{slices.Clone(outer.types), outer.exact}
	antecedents := t.table.Args(typ)
	taken := min(len(antecedents), t.exact-inner.exact)
	inner.types = append(inner.types, antecedents...)
	inner.exact += taken
	slices.Sort(inner.types[inner.exact:])
	inner.types = inner.types[:inner.exact+len(slices.Compact(inner.types[inner.exact:]))]
	pooled := func(typ formula.ID) uses { return 1 << (inner.exact + slices.Index(inner.types[inner.exact:], typ)) }
	owed := uses(1)<<inner.exact - 1<<outer.exact
	for _, antecedent := range antecedents[taken:] {
		owed |= pooled(antecedent)
	}
	for _, body := range t.read(reader, inner, t.table.Target(typ)) {
		free := body & (1<<outer.exact - 1)
		for x := outer.exact; x < len(outer.types); x++ {
			if body&pooled(outer.types[x]) != 0 {
				free |= 1 << x
			}
		}
		reachesLast := len(outer.types) == 0 || free>>(outer.places()-1) != 0
		if owed&^body == 0 && reachesLast {
			found, _ = t.withMaximal(found, free)
		}
	}
	return found
}

func (t *Tables) withMaximal(all []uses, u uses) (_ []uses, isNew bool) {
	t.meter.Step(1 + len(all)/4)
	if slices.ContainsFunc(all, func(other uses) bool { return u&^other == 0 }) {
		return all, false
	}
	return append(slices.DeleteFunc(all, func(other uses) bool { return other&^u == 0 }), u), true
}

func (t *Tables) evaluate(g *goal) {
	for head, typ := range g.types {
		if t.table.Target(typ) != g.atom {
			continue
		}
		for _, u := range t.applications(g, head) {
			var isNew bool
			g.found, isNew = t.withMaximal(g.found, u)
			if !isNew {
				continue
			}
			for _, reader := range g.readers {
				t.enqueue(reader)
			}
		}
	}
}

// applications lists the uses of a head with all its arguments.
func (t *Tables) applications(g *goal, head int) []uses {
	args, last := t.table.Args(g.types[head]), g.places()-1
	if len(args) > 0 && len(t.terms(g, g.scope, args[len(args)-1])) == 0 {
		return nil
	}
	byPlace := make([][]uses, g.places()) // of the greatest variable so far
	byPlace[min(head, last)] = []uses{1 << head}
	for i, arg := range args {
		var functions []uses
		for place, own := range byPlace {
			for _, fn := range own {
				functions, _ = t.withMaximal(functions, fn)
			}
			byPlace[place] = nil
			if len(functions) == 0 || i == len(args)-1 && place < last {
				continue
			}
			for _, argument := range t.terms(g, g.upTo(place), arg) {
				for _, fn := range functions {
					byPlace[place], _ = t.withMaximal(byPlace[place], fn|argument)
				}
			}
		}
	}
	return byPlace[last]
}

// Certificate writes the tables out.
func (t *Tables) Certificate(table *arrow.Table) *certificate.Certificate {
	w := certificate.NewWriter(certificate.UseSets, table.Subformulas())
	w.Exact = t.exact
	for _, g := range t.goals {
		written := certificate.UseTable{Word: w.Numbers(g.types[:g.exact]), Pool: w.Numbers(g.types[g.exact:]), Atom: w.Number(g.atom), Uses: [][]int{}}
		for _, u := range g.found {
			var variables []int
			for ; u != 0; u &= u - 1 {
				variables = append(variables, bits.TrailingZeros64(u))
			}
			written.Uses = append(written.Uses, variables)
		}
		w.Tables = append(w.Tables, written)
	}
	return &w.Certificate
}
