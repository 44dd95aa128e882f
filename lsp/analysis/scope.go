package analysis

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// namespace keeps the names of formulas, of terms and of things local to a statement apart.
type namespace uint8

const (
	formulas namespace = iota
	terms
	atoms
	variables
	steps
	axioms
)

type nameKey struct {
	space namespace
	name  string
}

// symbol is what a name stands for.
type symbol struct {
	formula *engine.Formula // a let's expansion, or a term's type
	proof   *engine.Proof   // nil while a verdict is awaited
	broken  string          // if it cannot be used: why, as a predicate
}

// What a name is found to be when its statement is not above the one that uses it.
var (
	itself = new(symbol)
	later  = new(symbol)
)

type nameRead struct {
	key nameKey
	got *symbol
}

// use is an occurrence of a name.
type use struct {
	Span
	nameKey
	binder Span // of a local name: where it is introduced
	gives  bool // this occurrence introduces the name
	inRun  bool // it is one letter of a longer word
}

func definedBy(st *grammar.Statement) (key nameKey, ok bool) {
	switch {
	case st.Name == nil || st.Kind == grammar.Axiom:
		return nameKey{}, false
	case st.Kind == grammar.Let:
		return nameKey{formulas, st.Name.Text}, true
	default:
		return nameKey{terms, st.Name.Text}, !reserved(st.Name.Text)
	}
}

// reserved reports whether a term could not refer to something of this name.
func reserved(name string) bool {
	return grammar.Letters(name, "BIW") != nil || grammar.WordAt(name, len(name)).Start > 0 || name == "qed"
}

// lookUp finds a name as seen from the statement at index, whose predecessors have been checked.
func (f *File) lookUp(key nameKey, index int) *symbol {
	switch at, ok := f.names[key]; {
	case !ok:
		return nil
	case at < index:
		return f.items[at].symbol
	case at == index:
		return itself
	case key.space == formulas && f.items[at].st.Formula == nil:
		return nil // a half-typed let leaves the atoms above it alone
	default:
		return later
	}
}

func (c *checker) lookUp(key nameKey) *symbol {
	read := nameRead{key, c.file.lookUp(key, c.index)}
	if n := len(c.names); n < 2 || c.names[n-1] != read && c.names[n-2] != read {
		c.names = append(c.names, read)
	}
	return read.got
}

// usable reports whether a defined name may be used here, and complains if not.
func (c *checker) usable(name grammar.Name, s *symbol) bool {
	switch {
	case s == itself:
		c.report(name.Span, Error, CodeCircularReference, fmt.Sprintf("`%s` refers to itself", name.Text))
	case s == later:
		c.report(name.Span, Error, CodeForwardReference, fmt.Sprintf("`%s` is defined further down, and a statement may use only what stands above it", name.Text))
	case s.broken != "":
		c.report(name.Span, Error, CodeBrokenDependency, fmt.Sprintf("this rests on `%s`, which %s", name.Text, s.broken))
	default:
		return true
	}
	return false
}

// define checks the statement's own name.
func (c *checker) define() {
	name := c.st.Name
	key, ok := definedBy(c.st)
	switch {
	case name == nil || c.st.Kind == grammar.Axiom:
		return
	case key.space == terms && isAxiom(c.logic, name.Text):
		c.refuseName(*name, takenByAxiom)
	case !ok:
		c.refuseName(*name, takenByLanguage)
	case c.lookUp(key) != itself:
		c.refuseName(*name, takenAbove)
	default:
		c.uses = append(c.uses, use{Span: name.Span, nameKey: key, gives: true})
		return
	}
	c.misnamed = true
}

// The reasons why a name cannot be given.
const (
	takenByAxiom    = "is already an axiom of this logic"
	takenByLanguage = "already has a meaning in terms, so it cannot be a name"
	takenAbove      = "is already defined above"
)

func (c *checker) refuseName(name grammar.Name, reason string) {
	c.report(name.Span, Error, CodeDuplicateName, fmt.Sprintf("`%s` %s", name.Text, reason))
}
