package blueprint

import (
	"strconv"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Class is a string that two blueprints share exactly when they are equivalent (Definition 4.1).
func (b Blueprint) Class() string {
	return b.write(func(id formula.ID) string { return strconv.Itoa(int(id)) }, true)
}

// VerticalCompressions lists every α ⇑ b up to equivalence, b included (Definition 3.6).
func (b Blueprint) VerticalCompressions() []Blueprint {
	all := []Blueprint{b}
	seen := map[string]bool{b.Class(): true}
	for i := 0; i < len(all); i++ {
		for _, next := range all[i].grafts() {
			if class := next.Class(); !seen[class] {
				seen[class] = true
				all = append(all, next)
			}
		}
	}
	return all
}

// grafts lists the ways to replace one subtree by a lower one with the same label.
func (b Blueprint) grafts() (all []Blueprint) {
	for i, r := range b {
		for _, lower := range Star(r.Left, r.Right).applications(r.Label) {
			all = append(all, b.with(i, Blueprint{lower}))
		}
		for _, left := range r.Left.grafts() {
			all = append(all, b.with(i, At(r.Label, left, r.Right)))
		}
		for _, right := range r.Right.grafts() {
			all = append(all, b.with(i, At(r.Label, r.Left, right)))
		}
	}
	return all
}

func (b Blueprint) applications(label formula.ID) (found []*Rooted) {
	for _, r := range b {
		if !r.isLeaf() && r.Label == label {
			found = append(found, r)
		}
		found = append(found, Star(r.Left, r.Right).applications(label)...)
	}
	return found
}

// CompressesTo reports whether s is in F(α) for some α ⇑ b.
func (b Blueprint) CompressesTo(s Sequence) bool {
	for _, compressed := range b.VerticalCompressions() {
		if compressed.ByShuffles()[s] {
			return true
		}
	}
	return false
}

// Width is the greatest number of equivalent trees that stand side by side (Definition 4.2).
func (b Blueprint) Width() (width int) {
	copies := map[string]int{}
	for _, r := range b {
		class := Blueprint{r}.Class()
		copies[class]++
		width = max(width, copies[class], r.Left.Width(), r.Right.Width())
	}
	return width
}

// Compress returns a maximal m-compression: an α ⊑m b of width at most m (Definition 4.3).
func (b Blueprint) Compress(m int) (kept Blueprint) {
	copies := map[string]int{}
	for _, r := range b {
		tree := At(r.Label, r.Left.Compress(m), r.Right.Compress(m))
		copies[tree.Class()]++
		if copies[tree.Class()] <= m {
			kept = append(kept, tree...)
		}
	}
	return kept
}
