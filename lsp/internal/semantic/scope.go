package semantic

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Namespace keeps the names of formulas, of terms and of things local to a statement apart.
type Namespace uint8

// The namespaces.
const (
	FormulaSpace Namespace = iota
	TermSpace
	AtomSpace
	VariableSpace
	StepSpace
	AxiomSpace
)

// NameKey is a name in its namespace.
type NameKey struct {
	Space Namespace
	Name  string
}

// TermKey is the key of a def or a theorem.
func TermKey(name string) NameKey { return NameKey{TermSpace, name} }

// FormulaKey is the key of a let.
func FormulaKey(name string) NameKey { return NameKey{FormulaSpace, name} }

// Meaning is what a name stands for.
type Meaning struct {
	Formula *engine.Formula // a let's expansion, or a term's type
	Proof   *engine.Proof   // nil while a verdict is awaited
	Broken  string          // if it cannot be used: why, as a predicate
	WaitsOn []string        // the first few unfinished theorems that it is or rests on
}

// What a name is found to be when its statement is not above the one that uses it.
var (
	Itself = new(Meaning)
	Later  = new(Meaning)
)

type nameRead struct {
	Key NameKey
	got *Meaning
}

// Use is an occurrence of a name.
type Use struct {
	Span
	NameKey
	Binder Span // of a local name: where it is introduced
	Gives  bool // this occurrence introduces the name
	InRun  bool // it is one letter of a longer word
}

// DefinedBy returns the name that a statement gives to the rest of the file, if any.
func DefinedBy(st *grammar.Statement) (key NameKey, ok bool) {
	switch {
	case st.Name == nil || st.Kind == grammar.Axiom:
		return NameKey{}, false
	case st.Kind == grammar.Let:
		return FormulaKey(st.Name.Text), true
	default:
		return TermKey(st.Name.Text), !Reserved(st.Name.Text)
	}
}

// Reserved reports whether a term could not refer to something of this name.
func Reserved(name string) bool {
	return grammar.Letters(name, "BIW") != nil || grammar.WordAt(name, len(name)).Start > 0 || name == "qed"
}

// LookUp finds a name as seen from the statement at index, whose predecessors have been checked.
func (f *File) LookUp(key NameKey, index int) *Meaning {
	switch at, ok := f.Names[key]; {
	case !ok:
		return nil
	case at < index:
		return f.Items[at].Meaning
	case at == index:
		return Itself
	case key.Space == FormulaSpace && f.Items[at].Syntax.Formula == nil:
		return nil // a half-typed let leaves the atoms above it alone
	default:
		return Later
	}
}

// LookUp finds a name, and records that the statement depends on what it means.
func (c *Checker) LookUp(key NameKey) *Meaning {
	read := nameRead{key, c.File.LookUp(key, c.Index)}
	if n := len(c.Names); n < 2 || c.Names[n-1] != read && c.Names[n-2] != read {
		c.Names = append(c.Names, read)
	}
	return read.got
}

// usable reports whether a defined name may be used here, and complains if not.
func (c *Checker) usable(name grammar.Name, s *Meaning) bool {
	switch {
	case s == Itself:
		c.report(name.Span, Error, CodeCircularReference, fmt.Sprintf("`%s` refers to itself", name.Text))
	case s == Later:
		c.report(name.Span, Error, CodeForwardReference, fmt.Sprintf("`%s` is defined further down, and a statement may use only what stands above it", name.Text))
	case s.Broken != "":
		c.report(name.Span, Error, CodeBrokenDependency, fmt.Sprintf("this rests on `%s`, which %s", name.Text, s.Broken))
	default:
		return true
	}
	return false
}

// define checks the statement's own name.
func (c *Checker) define() {
	name := c.Syntax.Name
	key, ok := DefinedBy(c.Syntax)
	switch {
	case name == nil || c.Syntax.Kind == grammar.Axiom:
		return
	case key.Space == TermSpace && IsAxiom(c.Logic, name.Text):
		c.refuseName(*name, takenByAxiom)
	case !ok:
		c.refuseName(*name, takenByLanguage)
	case c.LookUp(key) != Itself:
		c.refuseName(*name, takenAbove)
	default:
		c.Uses = append(c.Uses, Use{Span: name.Span, NameKey: key, Gives: true})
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

func (c *Checker) refuseName(name grammar.Name, reason string) {
	c.report(name.Span, Error, CodeDuplicateName, fmt.Sprintf("`%s` %s", name.Text, reason))
}
