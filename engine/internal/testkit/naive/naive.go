// Package naive is the proof rule written as plainly as it can be. It is the tests' oracle.
package naive

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Smallest returns a smallest η-long inhabitant of f that keeps the rules, in which heads are nested at most depth deep, or nil.
func Smallest(rules logic.Discipline, f *formula.Formula, depth int) *lambda.Term {
	if all := terms(rules, nil, f, depth); len(all) > 0 {
		return unshare(all[0].Term)
	}
	return nil
}

// candidate is a term with all that its place can depend on.
type candidate struct {
	*lambda.Term
	free []int
	// mayEnter says that it is an implication, or follows from implications alone.
	mayEnter bool
}

func (c candidate) greatest() int { return slices.Max(append([]int{lambda.Closed}, c.free...)) }

// terms lists η-long terms of type f over the variables in scope.
func terms(rules logic.Discipline, scope []*formula.Formula, f *formula.Formula, depth int) (all []candidate) {
	if depth == 0 {
		return nil
	}
	antecedents, atom := f.Unchain()
	inner := slices.Concat(scope, antecedents)
	for head, t := range inner {
		args, target := t.Unchain()
		if target.Name() != atom.Name() {
			continue
		}
		bodies := []candidate{{lambda.Var(head), []int{head}, false}}
		for _, arg := range args {
			bodies = applications(rules, bodies, terms(rules, inner, arg, depth-1))
		}
		for _, body := range bodies {
			outer := slices.DeleteFunc(slices.Clone(body.free), func(x int) bool { return x >= len(scope) })
			if rules.Discard || len(body.free)-len(outer) == len(antecedents) {
				all = append(all, candidate{lambda.Lams(len(scope), len(antecedents), body.Term), outer, !f.IsAtom() || body.mayEnter})
			}
		}
	}
	return oneForEachUse(all)
}

func applications(rules logic.Discipline, functions, arguments []candidate) (all []candidate) {
	for _, arg := range arguments {
		for _, fn := range functions {
			free := slices.Compact(slices.Sorted(slices.Values(slices.Concat(fn.free, arg.free))))
			reuses := len(free) < len(fn.free)+len(arg.free)
			inOrder := fn.greatest() <= arg.greatest() || rules.Order == logic.AnyOrder || rules.Order == logic.StrictOrder && arg.mayEnter
			if inOrder && (rules.Reuse || !reuses) {
				all = append(all, candidate{lambda.App(fn.Term, arg.Term), free, arg.mayEnter})
			}
		}
	}
	return oneForEachUse(all)
}

// oneForEachUse keeps a smallest term of those that no place can tell apart.
func oneForEachUse(all []candidate) (kept []candidate) {
	slices.SortStableFunc(all, func(a, b candidate) int { return size(a.Term) - size(b.Term) })
	for _, t := range all {
		if !slices.ContainsFunc(kept, func(k candidate) bool { return slices.Equal(k.free, t.free) && k.mayEnter == t.mayEnter }) {
			kept = append(kept, t)
		}
	}
	return kept
}

func size(t *lambda.Term) int {
	n := 1
	for _, child := range t.Children() {
		n += size(child)
	}
	return n
}

// unshare copies t so that no subterm occurs twice.
func unshare(t *lambda.Term) *lambda.Term {
	switch t.Kind {
	case lambda.Abstraction:
		return lambda.Lam(t.Var, unshare(t.Body))
	case lambda.Application:
		return lambda.App(unshare(t.Fn), unshare(t.Arg))
	default:
		return lambda.Var(t.Var)
	}
}
