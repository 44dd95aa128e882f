// Package naive is the proof rule written as plainly as it can be. It is the tests' oracle.
package naive

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// Smallest returns a smallest η-long HRM inhabitant of f in which heads are nested at most depth deep, or nil.
func Smallest(f *formula.Formula, depth int) *lambda.Term {
	if all := terms(nil, f, depth); len(all) > 0 {
		return unshare(all[0])
	}
	return nil
}

// terms lists η-long HRM terms of type f over the variables in scope.
func terms(scope []*formula.Formula, f *formula.Formula, depth int) (all []*lambda.Term) {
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
		bodies := []*lambda.Term{lambda.Var(head)}
		for _, arg := range args {
			var longer []*lambda.Term
			for _, a := range terms(inner, arg, depth-1) {
				for _, fn := range bodies {
					if fn.Greatest() <= a.Greatest() {
						longer = append(longer, lambda.App(fn, a))
					}
				}
			}
			bodies = oneForEachUse(longer)
		}
		for _, body := range bodies {
			if t := lambda.Lams(len(scope), len(antecedents), body); t.Fault() == nil {
				all = append(all, t)
			}
		}
	}
	return oneForEachUse(all)
}

// oneForEachUse keeps a smallest term for each set of free variables, which is all that its place can depend on.
func oneForEachUse(all []*lambda.Term) (kept []*lambda.Term) {
	slices.SortStableFunc(all, func(a, b *lambda.Term) int { return size(a) - size(b) })
	for _, t := range all {
		free := t.Free()
		if !slices.ContainsFunc(kept, func(k *lambda.Term) bool { return slices.Equal(k.Free(), free) }) {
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
