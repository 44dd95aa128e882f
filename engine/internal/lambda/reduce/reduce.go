// Package reduce brings untyped terms to normal form. The leftmost, outermost redex goes first, which finds one if there is one.
package reduce

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
)

// The limits of a reduction.
const (
	MaxSteps = 10_000
	MaxSize  = 100_000 // names and binders
)

// longestShown is how much of a step is written out, in bytes.
const longestShown = 1000

// The ways in which a reduction stops short.
var (
	ErrSteps = errors.New("no normal form was reached within the limit of 10,000 steps")
	ErrSize  = errors.New("no normal form was reached before the term grew past the limit of 100,000 names")
)

// rule is what a combinator makes of its first few arguments.
type rule struct {
	arity  int
	result func(a []*term) *term
}

// P has no rule.
var rules = map[*kernel.Term]rule{
	kernel.B:      {3, func(a []*term) *term { return apply(a[0], apply(a[1], a[2])) }},
	kernel.BPrime: {3, func(a []*term) *term { return apply(a[1], apply(a[0], a[2])) }},
	kernel.I:      {1, func(a []*term) *term { return a[0] }},
	kernel.W:      {2, func(a []*term) *term { return apply(a[0], a[1], a[1]) }},
	kernel.E:      {1, func(a []*term) *term { return apply(a[0], fromKernel(kernel.I)) }},
	kernel.C:      {3, func(a []*term) *term { return apply(a[0], a[2], a[1]) }},
	kernel.K:      {2, func(a []*term) *term { return a[0] }},
	kernel.S:      {3, func(a []*term) *term { return apply(a[0], a[2], apply(a[1], a[2])) }},
}

type reducer struct {
	steps, size int
	err         error
	free        map[string]bool
	onStep      func(string)
}

// Normal returns the normal form of t. Unless onStep is nil, it is given each term that has a redex, cut short if it is long.
func Normal(t *elab.Term, onStep func(string)) (string, error) {
	start := fromWritten(t, nil)
	if start.size > MaxSize {
		return "", ErrSize
	}
	r := &reducer{size: start.size, free: map[string]bool{}, onStep: onStep}
	r.free[kernel.I.String()] = true // which E brings in
	r.noteFree(start)
	normal := r.normal(start, func(whole *term) *term { return whole })
	if r.err != nil {
		return "", r.err
	}
	return r.show(normal, math.MaxInt), nil
}

func (r *reducer) noteFree(t *term) {
	switch {
	case t.fn != nil:
		r.noteFree(t.fn)
		r.noteFree(t.arg)
	case t.body != nil:
		r.noteFree(t.body)
	case t.index == 0:
		r.free[t.name] = true
	}
}

func (r *reducer) show(t *term, most int) string {
	p := printer{most: most, taken: r.free}
	p.write(t, false)
	if text := p.out.String(); len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "…"
	}
	return p.out.String()
}

// spine is a head with its arguments, the first of them last.
type spine struct {
	head *term
	args []*term
}

func (s *spine) unwind() {
	for s.head.fn != nil {
		s.head, s.args = s.head.fn, append(s.args, s.head.arg)
	}
}

func (s *spine) whole() *term {
	t := s.head
	for _, arg := range slices.Backward(s.args) {
		t = apply(t, arg)
	}
	return t
}

// contractum returns what the head and so many arguments reduce to, or nil.
func (s *spine) contractum() (result *term, taken int) {
	c := s.head.constant
	switch rule, hasRule := rules[c]; {
	case s.head.body != nil && len(s.args) > 0:
		return s.head.instantiate(s.args[len(s.args)-1]), 1
	case hasRule && len(s.args) >= rule.arity:
		args := slices.Clone(s.args[len(s.args)-rule.arity:])
		slices.Reverse(args)
		return rule.result(args), rule.arity
	case c != nil && c.Lemma() != nil && c.Lemma().Term().Size() > MaxSize:
		return &term{size: MaxSize + 1}, 0
	case c != nil && c.Lemma() != nil:
		return fromKernel(c.Lemma().Term()), 0
	default:
		return nil, 0
	}
}

// normal reduces a part of the whole term. inPlace puts a part back into that, to be shown.
func (r *reducer) normal(t *term, inPlace func(*term) *term) *term {
	s := &spine{head: t}
	for s.unwind(); r.err == nil; s.unwind() {
		result, taken := s.contractum()
		if result == nil {
			break
		}
		if r.onStep != nil {
			r.onStep(r.show(inPlace(s.whole()), longestShown))
		}
		r.contract(s, result, taken)
	}
	if r.err != nil {
		return t
	}
	if lambda := s.head; lambda.body != nil {
		return abstract(lambda.name, r.normal(lambda.body, func(body *term) *term { return inPlace(abstract(lambda.name, body)) }))
	}
	for i := len(s.args) - 1; i >= 0; i-- {
		s.args[i] = r.normal(s.args[i], func(arg *term) *term {
			s.args[i] = arg
			return inPlace(s.whole())
		})
	}
	return s.whole()
}

func (r *reducer) contract(s *spine, result *term, taken int) {
	rest := len(s.args) - taken
	r.size += result.size - s.head.size
	for _, arg := range s.args[rest:] {
		r.size -= arg.size
	}
	s.head, s.args = result, s.args[:rest]
	r.steps++
	switch {
	case r.size > MaxSize:
		r.err = ErrSize
	case r.steps > MaxSteps:
		r.err = ErrSteps
	}
}
