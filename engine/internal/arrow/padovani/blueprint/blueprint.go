// Package blueprint holds the objects of §2 to §4 of the paper, as it defines them.
// The decision procedure never lists blueprints. These are for explanations, and
// are the reference against which its profiles are tested.
package blueprint

import (
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Blueprint is *(γ1, …, γn) for rooted γi, and empty for ∅ (Definition 2.4).
// Addresses outside the domain are left out, since nothing depends on them but their order.
type Blueprint []*Rooted

// Rooted is a formula, if it has no parts, or else @Label(Left, Right).
type Rooted struct {
	Label       formula.ID
	Left, Right Blueprint
}

// Leaf is the blueprint φ.
func Leaf(label formula.ID) Blueprint { return Blueprint{{Label: label}} }

// At is @label(left, right). Neither part may be empty.
func At(label formula.ID, left, right Blueprint) Blueprint { return Blueprint{{label, left, right}} }

// Star is *(parts…).
func Star(parts ...Blueprint) Blueprint { return slices.Concat(parts...) }

func (r *Rooted) isLeaf() bool { return r.Left == nil }

// Depth is the relative depth (Definition 2.5).
func (b Blueprint) Depth() (depth int) {
	for _, r := range b {
		if !r.isLeaf() {
			depth = max(depth, 1+r.Left.Depth(), 1+r.Right.Depth())
		}
	}
	return depth
}

// Leaves counts the formulas in b.
func (b Blueprint) Leaves() (n int) {
	for _, r := range b {
		n += max(1, r.Left.Leaves()+r.Right.Leaves())
	}
	return n
}

// Write shows b in the paper's notation.
func (b Blueprint) Write(name func(formula.ID) string) string { return b.write(name, false) }

func (b Blueprint) write(name func(formula.ID) string, sorted bool) string {
	parts := make([]string, len(b))
	for i, r := range b {
		parts[i] = name(r.Label)
		if !r.isLeaf() {
			parts[i] = "@[" + parts[i] + "](" + r.Left.write(name, sorted) + ", " + r.Right.write(name, sorted) + ")"
		}
	}
	if sorted {
		slices.Sort(parts)
	}
	switch len(b) {
	case 0:
		return "∅"
	case 1:
		return parts[0]
	default:
		return "*(" + strings.Join(parts, ", ") + ")"
	}
}

// with returns b with its i-th tree replaced by those of parts.
func (b Blueprint) with(i int, parts ...Blueprint) Blueprint {
	return Star(b[:i], Star(parts...), b[i+1:])
}
