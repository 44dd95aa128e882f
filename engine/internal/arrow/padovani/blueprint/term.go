package blueprint

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Node is one address a of a normal inhabitant M.
type Node struct {
	Term      *lambda.Term
	Type      formula.ID
	Free      []int
	Word      Sequence  // Ω(Free(M|a))
	Binders   int       // |Λ(M, a)| (Definition 3.3)
	Blueprint Blueprint // of M|a (Definition 2.7)
	Children  []*Node
}

// Annotate describes each address of t, a normal inhabitant of the table's root.
func Annotate(t *lambda.Term, table *formula.Table) *Node {
	types := t.Types(table)
	var walk func(t *lambda.Term, scope []formula.ID) *Node
	walk = func(t *lambda.Term, scope []formula.ID) *Node {
		n := &Node{Term: t, Type: types[t], Free: t.Free(), Blueprint: stablePart(t, len(scope), types)}
		for _, x := range n.Free {
			n.Word += SequenceOf(scope[x])
		}
		if t.Kind == lambda.Abstraction {
			scope = append(slices.Clip(scope), table.Types[n.Type].From)
		}
		n.Binders = len(scope)
		for _, child := range t.Children() {
			n.Children = append(n.Children, walk(child, scope))
		}
		return n
	}
	return walk(t, nil)
}

// stablePart keeps the variables and applications of t that use only variables below outer (Definition 2.6).
func stablePart(t *lambda.Term, outer int, types map[*lambda.Term]formula.ID) Blueprint {
	var parts []Blueprint
	for _, child := range t.Children() {
		parts = append(parts, stablePart(child, outer, types))
	}
	switch {
	case t.Kind == lambda.Abstraction || t.Greatest() >= outer:
		return Star(parts...)
	case t.Kind == lambda.Variable:
		return Leaf(types[t])
	default:
		return At(types[t], parts[0], parts[1])
	}
}

// Shadow is the blueprint with which the shadow of the term labels n (Definition 4.8).
func (n *Node) Shadow() Blueprint { return n.Blueprint.Compress(n.Binders) }

// All lists n and every node below it.
func (n *Node) All() []*Node {
	all := []*Node{n}
	for _, child := range n.Children {
		all = append(all, child.All()...)
	}
	return all
}

// LocallyCompact is Definition 3.4, for a formula with so many subformulas.
func (n *Node) LocallyCompact(subformulas int) bool {
	return !slices.ContainsFunc(n.All(), func(a *Node) bool { return a.Blueprint.Depth() > a.Binders*subformulas })
}

// Compact is Definition 3.8.
func (n *Node) Compact() bool { return n.compact(func(b *Node) Blueprint { return b.Blueprint }) }

// CompactShadow reports whether the shadow of the term is compact (Definition 4.9).
func (n *Node) CompactShadow() bool { return n.compact((*Node).Shadow) }

func (n *Node) compact(label func(*Node) Blueprint) bool {
	for _, a := range n.All() {
		for _, b := range a.All()[1:] {
			if a.Term.Kind == b.Term.Kind && a.Type == b.Type && label(b).CompressesTo(a.Word) {
				return false
			}
		}
	}
	return true
}
