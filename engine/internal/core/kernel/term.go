package kernel

import (
	"math"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// Term is a combinator, an application, or a lemma. It is immutable.
type Term struct {
	fn, arg *Term
	name    string
	scheme  *formula.Formula // of a leaf: every instance of it is a theorem
	lemma   *Proof
	size    int
}

// The four axioms. With modus ponens they are all of T→.
var (
	B      = axiom("B", "(p -> q) -> (r -> p) -> r -> q")
	BPrime = axiom("B'", "(p -> q) -> (q -> r) -> p -> r")
	I      = axiom("I", "p -> p")
	W      = axiom("W", "(p -> p -> q) -> p -> q")
)

// Axioms lists them in the order of D-notation.
var Axioms = [4]*Term{B, BPrime, I, W}

func axiom(name, scheme string) *Term {
	return &Term{name: name, scheme: formula.MustParse(scheme), size: 1}
}

// Apply returns fn applied to each of args in turn.
func Apply(fn *Term, args ...*Term) *Term {
	for _, arg := range args {
		fn = &Term{fn: fn, arg: arg, size: min(fn.size+arg.size, math.MaxInt32/2)}
	}
	return fn
}

// Lemma returns a leaf that stands for p, at any instance of its formula.
func Lemma(name string, p *Proof) *Term {
	return &Term{name: name, scheme: p.formula, lemma: p, size: 1}
}

// IsLeaf reports whether t is a combinator or a lemma.
func (t *Term) IsLeaf() bool { return t.fn == nil }

// Fn is the function of an application, and nil for a leaf.
func (t *Term) Fn() *Term { return t.fn }

// Arg is the argument of an application, and nil for a leaf.
func (t *Term) Arg() *Term { return t.arg }

// Scheme is the most general type of a leaf.
func (t *Term) Scheme() *formula.Formula { return t.scheme }

// Lemma is the proof that a lemma stands for, and nil for any other term.
func (t *Term) Lemma() *Proof { return t.lemma }

// Size counts the leaves. It saturates near 2³⁰.
func (t *Term) Size() int { return t.size }

// String writes t with as few brackets as it can.
func (t *Term) String() string {
	if t.IsLeaf() {
		return t.name
	}
	var b strings.Builder
	t.write(&b)
	return b.String()
}

func (t *Term) write(b *strings.Builder) {
	switch {
	case t.IsLeaf():
		b.WriteString(t.name)
	case t.arg.IsLeaf():
		t.fn.write(b)
		b.WriteString(" " + t.arg.name)
	default:
		t.fn.write(b)
		b.WriteString(" (")
		t.arg.write(b)
		b.WriteByte(')')
	}
}
