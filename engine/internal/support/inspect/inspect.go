// Package inspect reads the types of a unify.Graph in ways that the kernel has no need of.
package inspect

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
)

// Instances returns a function that numbers types of a finite graph in table,
// with every unknown replaced by the table's first atom.
func Instances(g *unify.Graph, table *formula.Table) func(unify.Node) formula.ID {
	known := map[unify.Node]formula.ID{}
	atom := g.Reader("")
	var read func(unify.Node) formula.ID
	read = func(n unify.Node) formula.ID {
		n = g.Find(n)
		id, ok := known[n]
		switch from, to, isArrow := g.Split(n); {
		case ok:
		case isArrow:
			id = table.Imp(read(from), read(to))
		case g.IsUnknown(n):
			id = table.Atoms[0]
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
		if from, to, ok := g.Split(n); ok {
			walk(from)
			walk(to)
		} else if g.IsUnknown(n) {
			found = append(found, n)
		}
	}
	for _, n := range types {
		walk(n)
	}
	return found
}
