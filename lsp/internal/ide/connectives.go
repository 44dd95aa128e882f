package ide

import (
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// connectiveMove meets a goal by a textbook rule. It leaves a hole for each premise that it does not have.
type connectiveMove struct {
	title, rule string
	step        *semantic.Line // that it cites first, if any
	premises    []premise
}

// premise is a formula to be shown, in a subproof if it has a hypothesis.
type premise struct{ hypothesis, goal *engine.Formula }

// connectiveMoves lists those that put the goal together, and those that take a step in scope apart.
func connectiveMoves(c *semantic.Checker, g *goal) (all []connectiveMove) {
	if !c.Logic.IsFull() || !g.isWholeStep() {
		return nil
	}
	switch sign, parts := g.formula.Parts(); sign {
	case grammar.SignAnd:
		all = append(all, connectiveMove{title: "Prove both conjuncts", rule: "&I", premises: []premise{{goal: parts[0]}, {goal: parts[1]}}})
	case grammar.SignIff:
		directions := []premise{{goal: engine.Imp(parts[0], parts[1])}, {goal: engine.Imp(parts[1], parts[0])}}
		all = append(all, connectiveMove{title: "Prove both directions", rule: "<->I", premises: directions})
	case grammar.SignOr:
		all = append(all, connectiveMove{title: "Prove the left disjunct", rule: "|I", premises: []premise{{goal: parts[0]}}})
		all = append(all, connectiveMove{title: "Prove the right disjunct", rule: "|I", premises: []premise{{goal: parts[1]}}})
	case grammar.SignNot:
		all = append(all, connectiveMove{title: "Assume the opposite", rule: "~I", premises: []premise{{parts[0], g.formula}}})
	}
	for _, l := range slices.Backward(c.Lines) {
		if l.IsWrong || !l.IsVisibleFrom(g.in.Line) || len(all) >= mostApplied {
			continue
		}
		isGoal := func(f *engine.Formula) bool { return semantic.AreEqual(f, g.formula) }
		switch sign, parts := l.Stated.Parts(); {
		case sign == grammar.SignOr:
			cases := []premise{{parts[0], g.formula}, {parts[1], g.formula}}
			all = append(all, connectiveMove{title: "Argue by cases on step " + l.Number(), rule: "|E", step: l, premises: cases})
		case sign == grammar.SignAnd && slices.ContainsFunc(parts, isGoal):
			all = append(all, connectiveMove{title: "Take it from step " + l.Number(), rule: "&E", step: l})
		}
	}
	return all
}

func (x connectiveMove) draft(c *semantic.Checker, g *goal) *draft {
	d := draftOf(c)
	at := d.byPlace[g.in.Line.Place]
	var cited []string
	if x.step != nil {
		cited = append(cited, keyOf(x.step))
	}
	for _, p := range x.premises {
		if p.hypothesis == nil {
			cited = append(cited, d.add(at, p.goal, "_"))
			continue
		}
		first := d.add(at, p.hypothesis, grammar.Hyp)
		cited = append(cited, first+"-"+d.add(at, p.goal, "_"))
		at.before[len(at.before)-1].ends = true
	}
	d.justify(g.in.Line.Place, x.rule+" "+strings.Join(cited, ", "))
	return d
}
