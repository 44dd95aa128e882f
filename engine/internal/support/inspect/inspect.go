// Package inspect reads the types of a unify.Graph in ways that the kernel has no need of.
package inspect

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
)

// Instances returns a function that numbers types of a finite graph in table,
// with every unknown replaced by the table's first atom or constant.
func Instances(g *unify.Graph, table *formula.Table) func(unify.Node) formula.ID {
	known := map[unify.Node]formula.ID{}
	atom := g.Reader("")
	var read func(unify.Node) formula.ID
	read = func(n unify.Node) formula.ID {
		n = g.Find(n)
		id, ok := known[n]
		switch c, operands := g.Parts(n); {
		case ok:
		case c != formula.NoConnective:
			var ids [2]formula.ID
			for i, operand := range operands {
				ids[i] = read(operand)
			}
			id = table.Compound(c, ids[:len(operands)]...)
		case g.IsUnknown(n):
			id = 0
		default:
			id = table.Add(atom(n))
		}
		known[n] = id
		return id
	}
	return read
}

// Unknowns lists the unknowns in types of a finite graph, as they are met.
func Unknowns(g *unify.Graph, types ...unify.Node) (found []unify.Node) {
	seen := map[unify.Node]bool{}
	var walk func(unify.Node)
	walk = func(n unify.Node) {
		n = g.Find(n)
		if seen[n] {
			return
		}
		seen[n] = true
		_, operands := g.Parts(n)
		for _, operand := range operands {
			walk(operand)
		}
		if g.IsUnknown(n) {
			found = append(found, n)
		}
	}
	for _, n := range types {
		walk(n)
	}
	return found
}

// WrittenOut counts the signs and atoms of each formula in a table, with each equivalence written out, up to so many.
func WrittenOut(table *formula.Table, most int) []int {
	sizes := make([]int, len(table.Types))
	for id, t := range table.Types {
		sizes[id] = 1
		for _, operand := range t.Operands() {
			sizes[id] = min(sizes[id]+sizes[operand], most)
		}
	}
	return sizes
}
