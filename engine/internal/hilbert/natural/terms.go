package natural

import (
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
)

// Laws has proofs of the built-in axioms of these names. K, S and I must be there, and any other may be nil.
type Laws struct {
	K, S, I, B, C, W *kernel.Term
	// These are (~p -> ~q) -> q -> p, ~p -> p -> q and (p -> ~q) -> q -> ~p.
	Transposition, Denial, Contraposition *kernel.Term
	// AnyTheorem is best a short one.
	AnyTheorem *kernel.Term
}

// term is a proof from hypotheses, each of which is known by its formula. Nil is a proof that was not found, and so is any that is made of it.
type term struct {
	closed  *kernel.Term // if it uses none
	fn, arg *term
	free    []id // in order
	size    int
}

func variable(h id) *term { return &term{free: []id{h}, size: 1} }

func constant(t *kernel.Term) *term {
	if t == nil {
		return nil
	}
	return &term{closed: t, size: t.Size()}
}

func (t *term) uses(h id) bool { return slices.Contains(t.free, h) }

func apply(fn *term, args ...*term) *term {
	for _, arg := range args {
		switch {
		case fn == nil || arg == nil:
			return nil
		case fn.closed != nil && arg.closed != nil:
			fn = constant(kernel.Apply(fn.closed, arg.closed))
		default:
			free := slices.Concat(fn.free, arg.free)
			slices.Sort(free)
			fn = &term{fn: fn, arg: arg, free: slices.Compact(free), size: min(fn.size+arg.size, math.MaxInt32/2)}
		}
	}
	return fn
}

func shorter(a, b *term) *term {
	if a == nil || b != nil && b.size < a.size {
		return b
	}
	return a
}

// abstract discharges a hypothesis, by whichever laws have the shortest proofs.
func (s *search) abstract(h id, body *term) *term {
	const nodeSteps, nodeBytes = 16, 256
	done := map[*term]*term{}
	var abstract func(t *term) *term
	abstract = func(t *term) *term {
		switch {
		case !t.uses(h):
			return apply(constant(s.K), t)
		case t.fn == nil:
			return constant(s.I)
		case done[t] != nil:
			return done[t]
		}
		s.meter.Step(nodeSteps)
		s.meter.Hold(nodeBytes)
		fn, arg := abstract(t.fn), abstract(t.arg)
		best := apply(constant(s.S), fn, arg)
		switch isLastArgument := t.arg.fn == nil && t.arg.uses(h); {
		case !t.fn.uses(h) && isLastArgument:
			best = t.fn
		case !t.fn.uses(h):
			best = shorter(best, apply(constant(s.B), t.fn, arg))
		case !t.arg.uses(h):
			best = shorter(best, apply(constant(s.C), fn, t.arg))
		case isLastArgument:
			best = shorter(best, apply(constant(s.W), fn))
		}
		done[t] = best
		return best
	}
	if body == nil {
		return nil
	}
	return abstract(body)
}

// HasNegation reports whether it has all three laws of that.
func (l *Laws) HasNegation() bool {
	return l.Transposition != nil && l.Denial != nil && l.Contraposition != nil
}
