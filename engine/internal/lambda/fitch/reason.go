package fitch

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/lambda/elab"
)

// reason is the term that justifies a step, as package lambda has it. Its own variables follow the open hypotheses.
type reason struct {
	root       *lambda.Term
	scope      []*Step
	discharged *Step // by cp: the hypothesis that the root binds
	written    map[*lambda.Term]*elab.Term
	atoms      map[*lambda.Term]*formula.Formula // the types of the parts that are no implications
	leaves     []*lambda.Term                    // the cited steps and the assumptions, from left to right
	holes      map[*lambda.Term]*hole
	holeList   []*hole   // from left to right
	axioms     logic.Set // of the constants that it names itself
}

func newReason(y *elab.Typing, t *elab.Term, scope []*Step) *reason {
	r := &reason{scope: scope, written: map[*lambda.Term]*elab.Term{}, atoms: map[*lambda.Term]*formula.Formula{}}
	lowering := elab.Lowering{Typing: y, FirstLevel: len(scope), Written: r.written}
	lowering.Leaf = func(leaf *elab.Term, binders []*elab.Term) *lambda.Term { return r.addLeaf(y, leaf, binders) }
	r.root = lowering.Lower(t, nil)
	for lowered, written := range r.written {
		if y.IsAtom(written) {
			r.atoms[lowered] = y.TypeOf(written)
		}
	}
	return r
}

func (r *reason) addLeaf(y *elab.Typing, t *elab.Term, binders []*elab.Term) *lambda.Term {
	switch {
	case t.Kind == elab.Hole:
		hole := &lambda.Term{Kind: lambda.Hole}
		r.addHole(hole, y, t, slices.Clone(binders))
		return hole
	case t.Kind == elab.Constant && t.Step == nil:
		r.axioms = r.axioms.Union(t.Axioms)
		return lambda.Const(t.Const)
	default:
		cited := &lambda.Term{Kind: lambda.Cited}
		r.leaves = append(r.leaves, cited)
		return cited
	}
}

// cited is the step that a leaf stands for, or nil for any other part.
func (r *reason) cited(t *lambda.Term) *Step {
	s, _ := r.written[t].Step.(*Step)
	return s
}

// isComplete reports whether the term has no hole, and all that it cites is proved.
func (r *reason) isComplete() bool {
	isUnproved := func(leaf *lambda.Term) bool { return r.cited(leaf) == nil || r.cited(leaf).fact == nil }
	return len(r.holes) == 0 && !slices.ContainsFunc(r.leaves, isUnproved)
}

// usages says what steps and holes rest on.
type usages interface {
	ofStep(*Step) *lambda.Usage
	ofHole(*hole) *lambda.Usage
}

// asWritten lets each hole use whichever hypotheses suit.
type asWritten struct{}

func (asWritten) ofStep(s *Step) *lambda.Usage { return s.usage }
func (asWritten) ofHole(h *hole) *lambda.Usage { return lambda.Unsure(len(h.hypotheses)) }

// objection is a broken rule: one of package lambda, or if that is nil, an atom that enters a subproof.
type objection struct {
	*lambda.Violation
	entering *lambda.Term
}

func (r *reason) judge(rules logic.Discipline, known usages) (*lambda.Usage, *objection) {
	rests := func(t *lambda.Term) *lambda.Usage {
		switch {
		case t.Kind == lambda.Hole:
			return known.ofHole(r.holes[t])
		case r.cited(t) != nil:
			return known.ofStep(r.cited(t))
		default:
			return new(lambda.Usage)
		}
	}
	usage, fault := lambda.Judge{Discipline: rules, IsAtom: r.isAtom, Rests: rests}.Check(r.root)
	if entering := r.enteringAtom(); entering != nil && rules.Order == logic.StrictOrder {
		return usage, &objection{entering: entering}
	}
	if fault != nil {
		return usage, &objection{Violation: fault}
	}
	return usage, nil
}

// enteringAtom finds a cited step of an enclosing subproof that is neither necessitive nor a theorem.
func (r *reason) enteringAtom() *lambda.Term {
	for _, leaf := range r.leaves {
		s := r.cited(leaf)
		isOuter := s != nil && len(s.scope) < len(r.scope) && r.discharged == nil
		if isOuter && s.Formula != nil && !lambda.IsNecessitive(s.Formula) && !s.isClosed() {
			return leaf
		}
	}
	return nil
}

// isAtom takes a hole, and a step that follows from implications alone, for an implication.
func (r *reason) isAtom(t *lambda.Term) bool {
	if t.Kind == lambda.Cited {
		return r.cited(t) != nil && r.cited(t).isStuck
	}
	return r.atoms[t] != nil && !lambda.IsNecessitive(r.atoms[t]) && t.Kind != lambda.Hole && t.Kind != lambda.Constant
}
