// Package export writes proofs and countermodels in other forms.
package export

import (
	"fmt"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/lambda/fitch"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// ErrTooLarge says that a form of a proof would be past the limits.
var ErrTooLarge = fitch.ErrTooLarge

// Step is a line of a derivation: a leaf, or modus ponens on two earlier lines.
type Step struct {
	Formula      *formula.Formula
	Leaf         *kernel.Term
	Major, Minor int  // from 1
	IsAdjunction bool // of those two, in place of modus ponens
}

func (s Step) rule() string {
	if s.IsAdjunction {
		return combinator.Adj.Name()
	}
	return fitch.Mp
}

// Steps lists each distinct subterm once, at its principal type, and last the whole at the proof's formula.
func Steps(p *kernel.Proof) ([]Step, error) {
	if combinator.HasNumbered(p.Term()) {
		return nil, ErrTooLarge
	}
	var steps []Step
	var proofs []*kernel.Term
	var failure error
	numbers := map[string]int{}
	arrows := 0
	var walk func(t *kernel.Term) int
	walk = func(t *kernel.Term) int {
		step := Step{Leaf: t}
		term := t
		key := "leaf "
		switch {
		case t.IsLeaf():
			key += combinator.Write(t)
		case t.Fn().Fn() == combinator.Adj:
			step = Step{Major: walk(t.Fn().Arg()), Minor: walk(t.Arg()), IsAdjunction: true}
		default:
			step = Step{Major: walk(t.Fn()), Minor: walk(t.Arg())}
		}
		if !t.IsLeaf() && failure == nil {
			key = step.rule() + fmt.Sprint(step.Major, step.Minor)
			term = proofs[step.Major-1]
			if step.IsAdjunction {
				term = kernel.Apply(combinator.Adj, term)
			}
			term = kernel.Apply(term, proofs[step.Minor-1])
		}
		if numbers[key] != 0 || failure != nil {
			return numbers[key]
		}
		proof, err := kernel.Infer(p.Logic(), term)
		if err == nil {
			step.Formula = proof.Formula()
			arrows += step.Formula.Arrows()
		}
		if err != nil || step.Formula.Arrows() > formula.MaxArrows || arrows > 10*formula.MaxArrows {
			failure = ErrTooLarge
			return 0
		}
		steps = append(steps, step)
		proofs = append(proofs, kernel.Lemma("", proof))
		numbers[key] = len(steps)
		return len(steps)
	}
	walk(p.Term())
	if failure != nil {
		return nil, failure
	}
	steps[len(steps)-1].Formula = p.Formula()
	return steps, nil
}

// Derivation writes the numbered lines of p as they stand in a file, from "proof" to "qed".
func Derivation(p *kernel.Proof) (string, error) {
	steps, err := Steps(p)
	claims := make([]string, len(steps))
	for i, step := range steps {
		claims[i] = fmt.Sprintf("  %d. %s", i+1, step.Formula)
	}
	return justified(claims, func(i int) string {
		if steps[i].Leaf != nil {
			return steps[i].Leaf.Name()
		}
		return fmt.Sprintf("%s %d %d", steps[i].rule(), steps[i].Major, steps[i].Minor)
	}), err
}

// Plain replaces each lemma of p by its own term.
func Plain(p *kernel.Proof) (*kernel.Proof, error) {
	return kernel.Check(p.Logic(), combinator.Plain(p.Term()), p.Formula())
}
