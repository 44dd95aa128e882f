package unify

import "github.com/tkt-lang/tkt/engine/internal/core/formula"

// The kernel uses nothing in this file.

// Instances returns a function that numbers types of a finite graph in table,
// with every unknown replaced by the table's first atom.
func (g *Graph) Instances(table *formula.Table) func(Node) formula.ID {
	known := map[Node]formula.ID{}
	var read func(Node) formula.ID
	read = func(n Node) formula.ID {
		n = g.Find(n)
		id, ok := known[n]
		switch x := g.nodes[n]; {
		case ok:
		case x.from == unknown:
			id = table.Atoms[0]
		case x.from == atom:
			id = table.Add(g.atoms[x.to])
		default:
			id = table.Imp(read(x.from), read(x.to))
		}
		known[n] = id
		return id
	}
	return read
}

// Unknowns lists the unknowns in types of a finite graph, as they are met.
func (g *Graph) Unknowns(types ...Node) (found []Node) {
	seen := map[Node]bool{}
	var walk func(Node)
	walk = func(n Node) {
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

// Clone returns a copy that can be changed without changing g.
func (g *Graph) Clone() *Graph {
	c := &Graph{nodes: append([]node(nil), g.nodes...), atoms: append([]*formula.Formula(nil), g.atoms...), byName: map[string]Node{}}
	for name, n := range g.byName {
		c.byName[name] = n
	}
	return c
}
