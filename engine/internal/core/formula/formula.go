// Package formula holds implicational formulas, which are also the types of terms.
package formula

import (
	"math"
	"strconv"
	"strings"
)

// MaxArrows bounds the formulas that are searched or read, so that a walk over
// one as a tree stays cheap however much of it is shared.
const MaxArrows = 100_000

// Formula is an atom or an implication. It is immutable, and may share subformulas.
type Formula struct {
	from, to *Formula
	name     string
	arrows   int
}

// Atom returns the atom with the given name.
func Atom(name string) *Formula { return &Formula{name: name} }

// Imp returns from → to.
func Imp(from, to *Formula) *Formula {
	return &Formula{from: from, to: to, arrows: min(from.arrows+to.arrows+1, math.MaxInt32/2)}
}

// Chain returns antecedents[0] → … → antecedents[n-1] → last.
func Chain(antecedents []*Formula, last *Formula) *Formula {
	for i := len(antecedents) - 1; i >= 0; i-- {
		last = Imp(antecedents[i], last)
	}
	return last
}

// IsAtom reports whether f has no arrow.
func (f *Formula) IsAtom() bool { return f.from == nil }

// Name is the name of an atom, and empty for an implication.
func (f *Formula) Name() string { return f.name }

// From is the antecedent of an implication.
func (f *Formula) From() *Formula { return f.from }

// To is the consequent of an implication.
func (f *Formula) To() *Formula { return f.to }

// Arrows counts the arrows of f written out. It saturates near 2³⁰.
func (f *Formula) Arrows() int { return f.arrows }

// Unchain is the inverse of Chain, with an atom as last.
func (f *Formula) Unchain() (antecedents []*Formula, last *Formula) {
	for ; !f.IsAtom(); f = f.to {
		antecedents = append(antecedents, f.from)
	}
	return antecedents, f
}

// Shape is a string that two formulas share exactly when they differ only by a renaming of atoms.
func (f *Formula) Shape() string {
	var out []byte
	numbers := map[string]int{}
	var walk func(*Formula)
	walk = func(f *Formula) {
		for ; !f.IsAtom(); f = f.to {
			out = append(out, 'C')
			walk(f.from)
		}
		n, ok := numbers[f.name]
		if !ok {
			n = len(numbers)
			numbers[f.name] = n
		}
		out = append(strconv.AppendInt(out, int64(n), 10), ' ')
	}
	walk(f)
	return string(out)
}

// String writes f with "->", single spaces and no needless brackets.
// Only a formula of more than MaxArrows arrows is shortened.
func (f *Formula) String() string { return f.Short(MaxArrows) }

// Short is String, with "…" for whatever follows the first few arrows.
func (f *Formula) Short(arrows int) string {
	var b strings.Builder
	f.write(&b, &arrows)
	return b.String()
}

func (f *Formula) write(b *strings.Builder, arrows *int) {
	for ; !f.IsAtom(); f = f.to {
		if *arrows <= 0 {
			b.WriteString("…")
			return
		}
		*arrows--
		if f.from.IsAtom() {
			b.WriteString(f.from.name)
		} else {
			b.WriteByte('(')
			f.from.write(b, arrows)
			b.WriteByte(')')
		}
		b.WriteString(" -> ")
	}
	b.WriteString(f.name)
}

// Quoted is f in backquotes, short enough to stand in a sentence.
func (f *Formula) Quoted() string { return "`" + f.Short(40) + "`" }

// AtomName is the i-th of p, q, …, z, a, …, o, p1, q1, ….
func AtomName(i int) string {
	const letters = "pqrstuvwxyzabcdefghijklmno"
	name := letters[i%26 : i%26+1]
	if i >= 26 {
		name += strconv.Itoa(i / 26)
	}
	return name
}
