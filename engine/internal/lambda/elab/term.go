// Package elab types the terms that people write, with variables, holes and
// assumptions, and says where they go wrong. What it accepts goes on to the kernel.
package elab

import (
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// Kind tells the forms of a Term apart.
type Kind uint8

// The forms of a Term.
const (
	Constant Kind = iota
	Assumed
	Variable
	Hole
	Cited // a step that rests on hypotheses, and so has its formula at no other instance
	Application
	Abstraction
)

// Term is one occurrence of a written term.
type Term struct {
	Kind    Kind
	Name    string           // of a leaf, or of the variable that is bound
	Const   *kernel.Term     // of a constant
	Scheme  *formula.Formula // of a leaf other than a variable or a hole; of an abstraction, the type of its variable, if that is written
	Axioms  logic.Set        // that a constant or an assumption rests on
	Step    any              // of a Fitch proof, if the leaf cites one
	Fn, Arg *Term
	Body    *Term
	Owner   any // what the caller knows this occurrence as
}

// Combinator returns a new occurrence of an axiom or a lemma.
func Combinator(leaf *kernel.Term) *Term {
	return &Term{Kind: Constant, Name: leaf.Name(), Const: leaf, Scheme: leaf.Scheme(), Axioms: leaf.Axioms()}
}

// String writes t with as few brackets as it can.
func (t *Term) String() string {
	var b strings.Builder
	t.write(&b, false)
	return b.String()
}

func (t *Term) write(b *strings.Builder, bracket bool) {
	if bracket {
		b.WriteByte('(')
		defer b.WriteByte(')')
	}
	switch t.Kind {
	case Application:
		t.Fn.write(b, t.Fn.Kind == Abstraction)
		b.WriteByte(' ')
		t.Arg.write(b, t.Arg.Kind >= Application)
	case Abstraction:
		b.WriteString(`\` + t.Name)
		for t = t.Body; t.Kind == Abstraction; t = t.Body {
			b.WriteString(" " + t.Name)
		}
		b.WriteString(". ")
		t.write(b, false)
	default:
		b.WriteString(t.Name)
	}
}

// Quoted is t in backquotes, short enough to stand in a sentence.
func (t *Term) Quoted() string {
	const longest = 60
	text := []rune(t.String())
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return "`" + string(text) + "`"
}

// ErrorKind is the kind of an Error.
type ErrorKind uint8

// The kinds of Error.
const (
	Mismatch ErrorKind = iota
	Unbound
	Unused
	OutOfOrder
	TooLarge
	Reused
	Foreign
	Unequal
	Unapplied // a rule lacks a premise
	OpenPremise
	// The faults of a Fitch proof alone.
	UnusedHypothesis
	ReusedHypothesis
	NotAnImplication
	OutOfScope
	WrongStep
)

// Error is a fault, at the subterm that has it.
type Error struct {
	Kind    ErrorKind
	At      *Term
	Message string
	// Concerns lists the hypotheses of a Fitch proof that the message names, by their places from 1.
	Concerns []int
}
