// Package instance gives each subterm of a proof the type that it has in its place.
package instance

import (
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/unify"
	"github.com/tkt-lang/tkt/engine/internal/support/inspect"
)

// Node is one occurrence of a subterm.
type Node struct {
	Term    *kernel.Term
	Type    formula.ID
	Fn, Arg *Node
}

// Of types t, which must prove the table's root, and adds the types to the table.
// Whatever the root leaves open becomes its first atom. It returns nil if the types are too large.
func Of(t *kernel.Term, table *formula.Table) *Node {
	var g unify.Graph
	var nodes []*Node
	var types []unify.Node
	var walk func(t *kernel.Term, want unify.Node) *Node
	walk = func(t *kernel.Term, want unify.Node) *Node {
		n := &Node{Term: t}
		nodes = append(nodes, n)
		types = append(types, want)
		switch {
		case g.Full():
		case t.IsLeaf():
			g.Unify(want, g.Fresh(t.Scheme()))
		default:
			arg := g.Unknown()
			n.Fn, n.Arg = walk(t.Fn(), g.Imp(arg, want)), walk(t.Arg(), arg)
		}
		return n
	}
	root := walk(t, g.Fixed(table.Formula(table.Root)))
	if g.Full() || !g.Finite() {
		return nil
	}
	read := inspect.Instances(&g, table)
	for i, n := range nodes {
		n.Type = read(types[i])
	}
	return root
}
