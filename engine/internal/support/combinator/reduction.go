package combinator

import "github.com/tkt-lang/tkt/engine/internal/core/kernel"

// Arity is how many arguments a combinator needs to reduce. It is 0 for P, for users' axioms and for lemmas, which have no rule.
func Arity(c *kernel.Term) int {
	switch c {
	case I, E:
		return 1
	case W, K:
		return 2
	case B, BPrime, C, S:
		return 3
	default:
		return 0
	}
}

// Terms builds the caller's own kind of term.
type Terms[T any] interface {
	Apply(fn, arg T) T
	Constant(c *kernel.Term) T
}

// Arguments holds the first arguments of a combinator, as many as its arity.
type Arguments[T any] [3]T

// Contract is what a combinator makes of its arguments.
func Contract[T any](terms Terms[T], c *kernel.Term, args Arguments[T]) T {
	apply := terms.Apply
	switch c {
	case B:
		return apply(args[0], apply(args[1], args[2]))
	case BPrime:
		return apply(args[1], apply(args[0], args[2]))
	case W:
		return apply(apply(args[0], args[1]), args[1])
	case E:
		return apply(args[0], terms.Constant(I))
	case C:
		return apply(apply(args[0], args[2]), args[1])
	case S:
		return apply(apply(args[0], args[2]), apply(args[1], args[2]))
	default: // I and K
		return args[0]
	}
}
