package engine

import "github.com/tkt-lang/tkt/engine/internal/core/formula"

// MaxArrows is the size of the largest formula that is read or decided.
const MaxArrows = formula.MaxArrows

// Formula is an atom or an implication.
type Formula formula.Formula

func (f *Formula) inner() *formula.Formula { return (*formula.Formula)(f) }

// Atom returns the atom with the given name. For the formula to be read back,
// the name must consist of letters, digits, marks, underscores and apostrophes.
func Atom(name string) *Formula { return (*Formula)(formula.Atom(name)) }

// Imp returns from → to.
func Imp(from, to *Formula) *Formula { return (*Formula)(formula.Imp(from.inner(), to.inner())) }

// ParseFormula reads atoms, round brackets and "->", which groups to the right.
func ParseFormula(text string) (*Formula, error) {
	f, err := formula.Parse(text)
	return (*Formula)(f), err
}

// Split returns the parts of an implication, and nil twice for an atom.
func (f *Formula) Split() (from, to *Formula) {
	return (*Formula)(f.inner().From()), (*Formula)(f.inner().To())
}

// Arrows counts the arrows of f written out, up to about 2³⁰.
func (f *Formula) Arrows() int { return f.inner().Arrows() }

// Shape is a string that two formulas share exactly when they differ only by a renaming of atoms.
// It is as long as the formula written out, and may change between releases.
func (f *Formula) Shape() string { return f.inner().Shape() }

// String writes f with "->", single spaces and no needless brackets. Past [MaxArrows] it is shortened.
func (f *Formula) String() string { return f.inner().String() }

// Short is String, with "…" for whatever follows the first few arrows.
func (f *Formula) Short(arrows int) string { return f.inner().Short(arrows) }
