package sample

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// Family is a theorem of T→ that comes in every size from 2 on.
type Family struct {
	Name string
	Text func(n int) string
	// Proof, if it is set, builds a proof by recursion.
	Proof func(n int) *kernel.Term
}

// Formula is the member of size n.
func (f Family) Formula(n int) *formula.Formula { return formula.MustParse(f.Text(n)) }

// Bound is the most that a short proof may have: half as much again as the constructed one, or 2n².
func (f Family) Bound(n int) int {
	if f.Proof == nil {
		return 2 * n * n
	}
	return 3 * f.Proof(n).Size() / 2
}

// each joins a pattern for the numbers below n as antecedents. In it # is the number, and + and * are the two after it.
func each(n int, pattern string) string { return at(pattern, upTo(n)...) }

func at(pattern string, numbers ...int) string {
	var out strings.Builder
	for _, i := range numbers {
		out.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1), "*", fmt.Sprint(i+2)).Replace(pattern) + " -> ")
	}
	return out.String()
}

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func downFrom(n int) []int {
	numbers := upTo(n)
	slices.Reverse(numbers)
	return numbers
}

func chain(link string, order []int) string {
	return at(link, order...) + fmt.Sprint("p0 -> p", len(order))
}

// fromTheMiddle goes down and up by turns.
func fromTheMiddle(n int) []int {
	distance := func(i int) int { return max(4*(i-n/2)+1, 4*(n/2-i)-1) }
	return slices.SortedFunc(slices.Values(upTo(n)), func(a, b int) int { return distance(a) - distance(b) })
}

func evensFirst(n int) []int {
	return slices.SortedStableFunc(slices.Values(upTo(n)), func(a, b int) int { return a%2 - b%2 })
}

// tree lists in prefix order the hypotheses of a binary tree with n forks. A leaf is a hypothesis of its own, or else x.
func tree(node, n int, ownLeaves bool) string {
	child := func(i int) string {
		if i > n && !ownLeaves {
			return "x"
		}
		return fmt.Sprint("t", i)
	}
	switch {
	case node <= n:
		return fmt.Sprintf("(%s -> %s -> t%d) -> ", child(2*node), child(2*node+1), node) + tree(2*node, n, ownLeaves) + tree(2*node+1, n, ownLeaves)
	case ownLeaves:
		return child(node) + " -> "
	default:
		return ""
	}
}

var (
	apply       = kernel.Apply
	b, bPrime   = combinator.B, combinator.BPrime
	combinatorS = apply(b, apply(b, combinator.W), apply(b, apply(bPrime, bPrime), bPrime))
)

// merging is the proof that merges the first two of n hypotheses, again and again, by the steps in turn.
func merging(n int, steps ...*kernel.Term) *kernel.Term {
	proof := steps[(n-2)%len(steps)]
	for i := n - 3; i >= 0; i-- {
		proof = apply(b, apply(b, proof), steps[i%len(steps)])
	}
	return proof
}

func repeating(n int, first *kernel.Term, step func(*kernel.Term) *kernel.Term) *kernel.Term {
	for range n - 1 {
		first = step(first)
	}
	return first
}

func distributing(n int) *kernel.Term {
	return repeating(n, combinatorS, func(r *kernel.Term) *kernel.Term { return apply(b, combinatorS, apply(b, r)) })
}

// Families has the theorems on which the length of proofs is measured. The first five are those of testdata/families.tsv.
var Families = []Family{
	{"suffixing", func(n int) string { return chain("(p# -> p+)", upTo(n)) }, func(n int) *kernel.Term { return merging(n, bPrime) }},
	{"distribution", func(n int) string { return fmt.Sprintf("(%[1]sq -> r) -> (%[1]sq) -> %[1]sr", each(n, "a#")) }, distributing},
	{"fan-out", func(n int) string { return fmt.Sprintf("(%sr) -> %sx -> r", each(n, "a#"), each(n, "(x -> a#)")) },
		func(n int) *kernel.Term { return apply(b, apply(b, merging(n, combinatorS)), b) }},
	{"doubling", func(n int) string { return chain("(p# -> p# -> p+)", downFrom(n)) },
		func(n int) *kernel.Term {
			return apply(b, merging(n, apply(b, apply(bPrime, combinator.W), b)), combinator.W)
		}},
	{"fibonacci", func(n int) string { return each(n, "(p# -> p+ -> p*)") + fmt.Sprint("(p0 -> p1) -> p0 -> p", n+1) }, nil},

	{"prefixing", func(n int) string { return chain("(p# -> p+)", downFrom(n)) }, func(n int) *kernel.Term { return merging(n, b) }},
	{"from-the-middle", func(n int) string { return chain("(p# -> p+)", fromTheMiddle(n)) }, func(n int) *kernel.Term { return merging(n, b, bPrime) }},
	{"evens-first", func(n int) string { return chain("(p# -> p+)", evensFirst(n)) }, nil},
	{"doubling-upwards", func(n int) string { return chain("(p# -> p# -> p+)", upTo(n)) },
		func(n int) *kernel.Term {
			return apply(b, merging(n, apply(b, apply(bPrime, combinator.W), bPrime)), combinator.W)
		}},
	{"tree", func(n int) string { return tree(1, n, true) + "t1" }, nil},
	{"tree-on-one-leaf", func(n int) string { return tree(1, n, false) + "x -> t1" }, nil},
	{"arguments-in-pairs", func(n int) string { return fmt.Sprintf("(%sr) -> %sr", each(n, "b#"), each(n, "(a# -> b#) -> a#")) },
		func(n int) *kernel.Term {
			return repeating(n, b, func(r *kernel.Term) *kernel.Term { return apply(b, apply(b, apply(b, r)), b) })
		}},
	{"functions-first", func(n int) string {
		return fmt.Sprintf("(%sr) -> %s%sr", each(n, "b#"), each(n, "(a# -> b#)"), each(n, "a#"))
	}, nil},
	{"contraction", func(n int) string { return "(" + each(n+1, "p") + "q) -> p -> q" },
		func(n int) *kernel.Term {
			return repeating(n, combinator.W, func(r *kernel.Term) *kernel.Term { return apply(b, combinator.W, r) })
		}},
	{"iteration", func(n int) string { return each(n, "(p -> p)") + "p -> p" }, func(n int) *kernel.Term { return merging(n, b) }},
	{"fold", func(n int) string { return "(p -> p -> p) -> " + each(n+1, "p") + "p" }, nil},
	{"distribution-of-one-type", func(n int) string { return fmt.Sprintf("(%[1]sq -> r) -> (%[1]sq) -> %[1]sr", each(n, "p")) }, distributing},
	{"continuations", func(n int) string {
		return each(n, "((a# -> r+) -> r#)") + fmt.Sprintf("(%sr%d) -> r0", each(n, "a#"), n)
	}, nil},
	{"reader", func(n int) string { return at("(p# -> x -> p+)", downFrom(n)...) + fmt.Sprint("p0 -> x -> p", n) }, nil},
	{"fibonacci-downwards", func(n int) string { return at("(p# -> p+ -> p*)", downFrom(n)...) + fmt.Sprint("p0 -> p1 -> p", n+1) }, nil},
}
