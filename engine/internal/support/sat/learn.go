package sat

import (
	"cmp"
	"slices"
)

// analysis resolves a clause with the reasons why its literals are false.
type analysis struct {
	*Solver
	marked   []Literal // each false literal that has been met
	resolved []Literal // those that were replaced by their reasons
}

func (a *analysis) of(l Literal) *variable { return &a.variables[l.Variable()] }

// antecedents has the false literals of the variable's reason, and perhaps its own.
func (v *variable) antecedents() []Literal {
	if v.reason == byPair {
		return v.causes[:]
	}
	return v.reason.Literals
}

// meet marks the new literals of a clause, and returns them.
func (a *analysis) meet(literals []Literal) []Literal {
	a.meter.Step(len(literals))
	before := len(a.marked)
	for _, l := range literals {
		if v := a.of(l); !v.isMarked && a.isFalse(l) {
			v.isMarked = true
			a.marked = append(a.marked, l)
		}
	}
	return a.marked[before:]
}

func (a *analysis) resolve(l Literal) []Literal {
	a.resolved = append(a.resolved, l)
	return a.meet(a.of(l).antecedents())
}

// conclude ends the analysis of a conflict with the clause that it gives.
func (a *analysis) conclude(literals []Literal, conflict *Clause) *Clause {
	c := &Clause{Literals: literals, watched: slices.Clone(literals)}
	for _, l := range a.marked {
		a.of(l).isMarked = false
		if a.of(l).level == 0 {
			a.resolved = append(a.resolved, l)
		}
	}
	if a.isLogging {
		slices.SortFunc(a.resolved, func(x, y Literal) int { return cmp.Compare(a.of(x).place, a.of(y).place) })
		for _, l := range a.resolved {
			c.Premises = append(c.Premises, a.of(l).reason)
		}
		c.Premises = append(c.Premises, conflict)
	}
	a.hold(c)
	return c
}

// withoutFacts returns a clause less the literals that are false before any decision.
func (s *Solver) withoutFacts(c *Clause) *Clause {
	a := analysis{Solver: s}
	a.meet(c.Literals)
	rest := slices.DeleteFunc(slices.Clone(c.Literals), func(l Literal) bool { return s.isFalse(l) })
	return a.conclude(slices.Compact(rest), c)
}

// denial returns the clause that denies an assumption which has turned out false, and the earlier ones that made it so.
func (s *Solver) denial(assumption Literal) *Clause {
	a := analysis{Solver: s}
	literals := []Literal{assumption.Not()}
	conflict := a.of(assumption).reason
	a.meet(a.of(assumption).antecedents())
	for i := 0; i < len(a.marked); i++ {
		switch l := a.marked[i]; {
		case a.of(l).level == 0:
		case a.of(l).reason == nil:
			literals = append(literals, l)
		default:
			a.resolve(l)
		}
	}
	return a.conclude(literals, conflict)
}

// learn resolves a conflict until one literal of the latest level is left. It goes back to where the result makes that true.
func (s *Solver) learn(conflict *Clause) {
	a := analysis{Solver: s}
	latest := int32(len(s.decisions))
	literals := []Literal{0}
	open := 0 // of the latest level
	for met, place := a.meet(conflict.Literals), len(s.trail)-1; ; place-- {
		for _, l := range met {
			s.order.raise(l.Variable())
			if level := a.of(l).level; level == latest {
				open++
			} else if level > 0 {
				literals = append(literals, l)
			}
		}
		for !a.of(s.trail[place]).isMarked {
			place--
		}
		literals[0] = s.trail[place].Not()
		open--
		if open == 0 {
			break
		}
		met = a.resolve(literals[0])
	}
	earlier := slices.DeleteFunc(literals[1:], a.dropIfImplied)
	slices.SortFunc(earlier, func(x, y Literal) int { return cmp.Compare(a.of(y).place, a.of(x).place) })
	s.assert(a.conclude(literals[:1+len(earlier)], conflict))
	s.order.decay()
}

// dropIfImplied resolves a literal away, if that brings in no other.
func (a *analysis) dropIfImplied(l Literal) bool {
	isNew := func(other Literal) bool { return !a.of(other).isMarked && a.of(other).level > 0 }
	if a.of(l).reason == nil || slices.ContainsFunc(a.of(l).antecedents(), isNew) {
		return false
	}
	a.resolve(l)
	return true
}

// assert takes a learnt clause, whose literals are in order from the latest.
func (s *Solver) assert(c *Clause) {
	level := func(i int) int { return int(s.variables[c.Literals[i].Variable()].level) }
	for i := 1; i < len(c.Literals); i++ {
		if level(i) != level(i-1) {
			c.span++
		}
	}
	if len(c.Literals) == 1 {
		s.backtrack(0)
	} else {
		s.backtrack(level(1))
		s.watch(c)
		s.learnt = append(s.learnt, c)
	}
	s.assign(c.Literals[0], c)
}
