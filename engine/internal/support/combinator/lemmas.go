package combinator

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

// Trimmed takes out of a term each identity that does nothing, and each pair that is made only to be taken apart or put together again.
func Trimmed(t *kernel.Term) *kernel.Term {
	if t.IsLeaf() {
		return t
	}
	fn, arg := Trimmed(t.Fn()), Trimmed(t.Arg())
	isComposition := fn.Fn() == B || fn.Fn() == BPrime
	isPair := func(left, right *kernel.Term) bool {
		return !arg.IsLeaf() && arg.Fn().Fn() == Adj && arg.Fn().Arg() == left && arg.Arg() == right
	}
	switch {
	case fn == I:
		return arg
	case isComposition && arg == I:
		return fn.Arg()
	case (fn == B || fn == BPrime) && arg == I, fn == Fork && isPair(Fst, Snd), fn == Cases && isPair(Inl, Inr):
		return I
	default:
		return kernel.Apply(fn, arg)
	}
}

// Numbered is a lemma of a proof that is too long to write out.
type Numbered struct {
	Name, Term string
	Proof      *kernel.Proof
}

// numbering names the lemmas that have no name L1, L2 and so on, each after those that it uses.
type numbering struct {
	prefix string
	names  map[*kernel.Term]string
	lemmas []*kernel.Term
}

func numberingOf(t *kernel.Term) *numbering {
	n := &numbering{prefix: "L"}
	for slices.ContainsFunc(t.Axioms().AddedNames(), func(name string) bool { return strings.HasPrefix(name, n.prefix) }) {
		n.prefix += "L"
	}
	n.add(t)
	return n
}

func (n *numbering) add(t *kernel.Term) {
	for ; !t.IsLeaf(); t = t.Arg() {
		n.add(t.Fn())
	}
	if t.Name() != "" || n.names[t] != "" {
		return
	}
	n.add(t.Lemma().Term())
	if n.names == nil {
		n.names = map[*kernel.Term]string{}
	}
	n.lemmas = append(n.lemmas, t)
	n.names[t] = n.prefix + strconv.Itoa(len(n.lemmas))
}

// NumberedIn lists the lemmas that [Write] gives numbers to.
func NumberedIn(t *kernel.Term) (all []Numbered) {
	n := numberingOf(t)
	for _, lemma := range n.lemmas {
		all = append(all, Numbered{Name: n.names[lemma], Term: n.text(lemma.Lemma().Term()), Proof: lemma.Lemma()})
	}
	return all
}

// HasNumbered reports whether there are any.
func HasNumbered(t *kernel.Term) bool {
	if t.IsLeaf() {
		return t.Name() == ""
	}
	return HasNumbered(t.Fn()) || HasNumbered(t.Arg())
}
