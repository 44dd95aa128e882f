package analysis_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
)

// This file is a checker of Fitch proofs that follows the manual word for word, and shares no code with the product's.

type naiveLogic struct {
	name                                    string
	reuse, discard, ticket, strict, peirces bool
}

var naiveLogics = []naiveLogic{
	{name: "TW", ticket: true},
	{name: "T", reuse: true, ticket: true},
	{name: "E", reuse: true, strict: true},
	{name: "R", reuse: true},
	{name: "BCI"},
	{name: "BCK", discard: true},
	{name: "intuitionistic", reuse: true, discard: true},
	{name: "classical", reuse: true, discard: true, peirces: true},
}

// tree is an atom, an implication, or an unknown, which has neither a name nor parts.
type tree struct {
	atom            string
	from, to, value *tree
}

func treeOf(f *engine.Formula) *tree {
	from, to := f.Split()
	if from == nil {
		return &tree{atom: f.String()}
	}
	return &tree{from: treeOf(from), to: treeOf(to)}
}

func (t *tree) String() string {
	if t.from == nil {
		return t.atom
	}
	return "(" + t.from.String() + " -> " + t.to.String() + ")"
}

func (t *tree) general(unknowns map[string]*tree) *tree {
	if t.from != nil {
		return &tree{from: t.from.general(unknowns), to: t.to.general(unknowns)}
	}
	if unknowns[t.atom] == nil {
		unknowns[t.atom] = new(tree)
	}
	return unknowns[t.atom]
}

func (t *tree) resolved() *tree {
	for t.value != nil {
		t = t.value
	}
	return t
}

func (t *tree) holds(unknown *tree) bool {
	t = t.resolved()
	return t == unknown || t.from != nil && (t.from.holds(unknown) || t.to.holds(unknown))
}

func unify(a, b *tree) bool {
	a, b = a.resolved(), b.resolved()
	if b.from == nil && b.atom == "" {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case a.from == nil && a.atom == "":
		if b.holds(a) {
			return false
		}
		a.value = b
		return true
	case a.from == nil || b.from == nil:
		return a.atom == b.atom
	default:
		return unify(a.from, b.from) && unify(a.to, b.to)
	}
}

type naiveStep struct {
	number  int
	formula *tree
	rule    string
	cites   []int

	scope []int // places in the proof
	rests map[int]bool
}

func (s *naiveStep) asUsed() *tree {
	if len(s.rests) == 0 {
		return s.formula.general(map[string]*tree{})
	}
	return s.formula
}

func (s *naiveStep) latest() int { return slices.Max(append(slices.Collect(maps.Keys(s.rests)), -1)) }

func (s *naiveStep) reason() string {
	return s.rule + " " + strings.Trim(fmt.Sprint(s.cites), "[]")
}

func (l naiveLogic) detaches(major, minor, s *naiveStep) bool {
	for place := range major.rests {
		if minor.rests[place] && !l.reuse {
			return false
		}
	}
	inOrder := !l.ticket || major.latest() <= minor.latest()
	return inOrder && unify(major.asUsed(), &tree{from: minor.asUsed(), to: s.formula})
}

// firstWrong returns the place of the first step that is wrong, or the number of steps if only the end is, or else -1.
func (l naiveLogic) firstWrong(claim *tree, steps []*naiveStep) int {
	var open []int
	numbered := map[int]*naiveStep{}
	for place, s := range steps {
		var cited []*naiveStep
		s.rests = map[int]bool{}
		for _, number := range s.cites {
			c := numbered[number]
			if c == nil || len(c.scope) > len(open) || !slices.Equal(c.scope, open[:len(c.scope)]) {
				return place
			}
			if l.strict && len(c.scope) < len(open) && c.formula.from == nil {
				return place
			}
			cited = append(cited, c)
			maps.Copy(s.rests, c.rests)
		}
		isRight := true
		switch s.rule {
		case "hyp":
			open, s.rests[place] = append(slices.Clone(open), place), true
		case "reit":
			isRight = unify(cited[0].asUsed(), s.formula)
		case "mp":
			isRight = l.detaches(cited[0], cited[1], s) || l.detaches(cited[1], cited[0], s)
		case "cp":
			if len(open) == 0 || steps[open[len(open)-1]] != cited[0] {
				return place
			}
			hypothesis := open[len(open)-1]
			isRight = (l.discard || cited[1].rests[hypothesis]) && unify(&tree{from: cited[0].formula, to: cited[1].asUsed()}, s.formula)
			open = open[:len(open)-1]
			delete(s.rests, hypothesis)
		case "P":
			p, q := new(tree), new(tree)
			isRight = l.peirces && unify(&tree{from: &tree{from: &tree{from: p, to: q}, to: p}, to: p}, s.formula)
		default:
			panic("the rule " + s.rule)
		}
		if !isRight || numbered[s.number] != nil {
			return place
		}
		s.scope, numbered[s.number] = open, s
	}
	if len(open) > 0 || !unify(steps[len(steps)-1].asUsed(), claim) {
		return len(steps)
	}
	return -1
}
