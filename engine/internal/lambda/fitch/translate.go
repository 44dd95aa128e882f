package fitch

import (
	"slices"
	"sync"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// fact is a formula A that rests on hypotheses H1 … Hn, as a closed term of H1 → … → Hn → A.
// Facts are put together by a few combinators for each hypothesis, whatever the length of the proofs behind them.
type fact struct {
	term   *kernel.Term
	levels []int // of the hypotheses, in increasing order

	// What strict order needs, to apply a later function to the fact.
	isAtom       bool
	major, minor *fact // of an atom that is got by modus ponens
	asserted     *fact // (A → r) → r, once it is asked for
}

func closed(t *kernel.Term) *fact { return &fact{term: t} }

func variable(level int, isAtom bool) *fact {
	return &fact{term: combinator.I, levels: []int{level}, isAtom: isAtom}
}

func (f *fact) greatest() int {
	if len(f.levels) == 0 {
		return lambda.Closed
	}
	return f.levels[len(f.levels)-1]
}

// lemma is the combinator for a λ-term of so many variables, which the body is given.
func lemma(l *logic.Logic, variables int, theorem string, body func(v []*lambda.Term) *lambda.Term) func() *kernel.Term {
	return sync.OnceValue(func() *kernel.Term {
		v := make([]*lambda.Term, variables)
		for i := range v {
			v[i] = lambda.Var(i)
		}
		f := formula.MustParse(theorem)
		term := lambda.Translator{Meter: budget.Unlimited(), Logic: l, Frugal: true}.Translate(lambda.Lams(0, variables, body(v)), f)
		proof, err := kernel.Check(l, term, f)
		if err != nil {
			panic(err)
		}
		return kernel.Lemma("("+combinator.Write(term)+")", proof)
	})
}

func call(fn *lambda.Term, args ...*lambda.Term) *lambda.Term {
	for _, arg := range args {
		fn = lambda.App(fn, arg)
	}
	return fn
}

// Each of the first four hands a hypothesis h to one or both of two facts x and y, and passes them on to m.
// In ticket order the one that has had the latest hypothesis must come second.
var (
	toSecond = lemma(logic.TW(), 4, "(x -> y -> r) -> x -> (h -> y) -> h -> r",
		func(v []*lambda.Term) *lambda.Term { return call(v[0], v[1], call(v[2], v[3])) })
	toFirstSwapping = lemma(logic.TW(), 4, "(y -> x -> r) -> (h -> x) -> y -> h -> r",
		func(v []*lambda.Term) *lambda.Term { return call(v[0], v[2], call(v[1], v[3])) })
	toBoth = lemma(logic.T(), 4, "(x -> y -> r) -> (h -> x) -> (h -> y) -> h -> r",
		func(v []*lambda.Term) *lambda.Term { return call(v[0], call(v[1], v[3]), call(v[2], v[3])) })
	toBothSwapping = lemma(logic.T(), 4, "(y -> x -> r) -> (h -> x) -> (h -> y) -> h -> r",
		func(v []*lambda.Term) *lambda.Term { return call(v[0], call(v[2], v[3]), call(v[1], v[3])) })

	restrictedAssertion = lemma(logic.Entailment(), 2, "(p -> q) -> ((p -> q) -> r) -> r",
		func(v []*lambda.Term) *lambda.Term { return call(v[1], v[0]) })
	assertedConsequence = lemma(logic.TW(), 3, "((p -> r) -> r) -> (p -> q) -> (q -> r) -> r",
		func(v []*lambda.Term) *lambda.Term {
			return call(v[0], call(lambda.Const(combinator.BPrime), v[1], v[2]))
		})
)

// router is the combinator that hands the next variable to the argument of an application, or to both its parts.
func router(isShared, swaps bool) *kernel.Term {
	switch {
	case isShared && swaps:
		return toBothSwapping()
	case isShared:
		return toBoth()
	case swaps:
		return toFirstSwapping()
	default:
		return toSecond()
	}
}

// detach is modus ponens on two facts that the logic's rules let it be used on.
func detach(l *logic.Logic, major, minor *fact) *fact {
	levels := slices.Concat(major.levels, minor.levels)
	slices.Sort(levels)
	levels = slices.Compact(levels)
	if len(levels) == 0 {
		return closed(kernel.Apply(major.term, minor.term))
	}
	if minor.isAtom && minor.greatest() < major.greatest() && l.Discipline().Order == logic.StrictOrder {
		return detach(l, minor.assert(l), major)
	}
	var handers []*kernel.Term
	isMajorFirst := true
	for _, level := range levels {
		_, inMajor := slices.BinarySearch(major.levels, level)
		_, inMinor := slices.BinarySearch(minor.levels, level)
		// Whichever gets the hypothesis goes second. If both do, that is the minor premise.
		swaps := isMajorFirst != inMinor
		handers = append(handers, router(inMajor && inMinor, swaps))
		isMajorFirst = inMinor
	}
	joiner := combinator.I
	if !isMajorFirst {
		joiner = assertion(l)
	}
	for _, next := range slices.Backward(handers) {
		joiner = kernel.Apply(next, joiner)
	}
	return &fact{term: kernel.Apply(joiner, major.term, minor.term), levels: levels}
}

// assertion is λa f. f a. Without C, it holds only of an implication a.
func assertion(l *logic.Logic) *kernel.Term {
	if l.Has(logic.C()) {
		return kernel.Apply(combinator.C, combinator.I)
	}
	return restrictedAssertion()
}

// assert returns (A → r) → r for a fact A that follows from implications alone.
func (f *fact) assert(l *logic.Logic) *fact {
	if f.asserted != nil {
		return f.asserted
	}
	if f.minor == nil {
		f.asserted = detach(l, closed(restrictedAssertion()), f)
	} else {
		f.asserted = detach(l, detach(l, closed(assertedConsequence()), f.minor.assert(l)), f.major)
	}
	// As a lemma it is typed only once. If that fails here, the check of the step fails too.
	if proof, err := kernel.Infer(l, f.asserted.term); err == nil {
		f.asserted.term = kernel.Lemma("", proof)
	}
	return f.asserted
}

// discharge takes the hypothesis at a level, which none of the fact's exceeds, for an antecedent.
func discharge(l *logic.Logic, level int, body *fact) *fact {
	if body.greatest() != level {
		return detach(l, closed(combinator.K), body)
	}
	return &fact{term: body.term, levels: body.levels[:len(body.levels)-1]}
}

// translate returns the fact for a part of a complete term that keeps the rules.
func (r *reason) translate(l *logic.Logic, t *lambda.Term) *fact {
	switch t.Kind {
	case lambda.Variable:
		return variable(t.Var, r.atoms[t])
	case lambda.Abstraction:
		return discharge(l, t.Var, r.translate(l, t.Body))
	case lambda.Application:
		major, minor := r.translate(l, t.Fn), r.translate(l, t.Arg)
		whole := detach(l, major, minor)
		if r.atoms[t] {
			whole.isAtom = true
			whole.major = major
			whole.minor = minor
		}
		return whole
	case lambda.Cited:
		return r.cited(t).fact
	default:
		return closed(t.Const)
	}
}

// checked has the kernel check that the fact gives the step from its hypotheses, and returns it with that proof as its term.
func (f *fact) checked(l *logic.Logic, s *Step) (*fact, error) {
	antecedents := make([]*formula.Formula, len(f.levels))
	for i, level := range f.levels {
		antecedents[i] = s.scope[level].Formula
	}
	proof, err := kernel.Check(l, f.term, formula.Chain(antecedents, s.Formula))
	if err != nil {
		return nil, err
	}
	proved := *f
	proved.term = kernel.Lemma(s.Name, proof)
	return &proved, nil
}
