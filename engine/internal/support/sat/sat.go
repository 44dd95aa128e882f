// Package sat decides whether clauses can be satisfied, by learning clauses from conflicts.
// Each learnt clause records those that it follows from, so that a caller can turn it into a proof.
package sat

import (
	"cmp"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Literal is a variable or its negation.
type Literal int32

// Not is the opposite literal.
func (l Literal) Not() Literal { return l ^ 1 }

// IsPositive reports whether l is a variable, and not the negation of one.
func (l Literal) IsPositive() bool { return l&1 == 0 }

// Variable counts from 0, in the order in which they were made.
func (l Literal) Variable() int { return int(l >> 1) }

// Opposites is Not for each of the literals.
func Opposites(literals []Literal) (all []Literal) {
	for _, l := range literals {
		all = append(all, l.Not())
	}
	return all
}

// Clause says that one of its literals is true.
type Clause struct {
	Literals []Literal
	// Premises is nil unless the clause is learnt. If its literals are false, each premise in turn
	// has just one literal left that can be true, and the last has none.
	Premises []*Clause

	watched []Literal // the distinct literals, of which the first two are watched
	span    int       // of a learnt clause: how many decisions it ties together
}

type watch struct {
	clause  *Clause
	blocker Literal // if it is true, so is the clause
}

// pair is the rest of a short clause, beside a literal that is false. In a clause of two, that literal fills the gap.
type pair [2]Literal

// byPair is the reason of a literal that a short clause has made true.
var byPair = new(Clause)

type variable struct {
	reason       *Clause // nil for a decision; before any decision, a clause of one literal
	causes       pair    // if the reason is byPair
	level, place int32   // on the trail
	wasTrue      bool
	isMarked     bool
	isImplied    bool // it is never decided
}

// Solver holds clauses. More may be added between questions.
type Solver struct {
	meter        *budget.Meter
	bytes        int
	isLogging    bool
	isEager      bool    // it first tries each variable as true
	firstRestart float64 // in conflicts
	variables    []variable
	truth        []int8    // by literal: 1 if it is true, -1 if it is false
	pairs        [][]pair  // by literal: each required clause of two or three that has it
	watches      [][]watch // by the literal whose falsity matters
	trail        []Literal
	decisions    []int // the place on the trail at which each level starts
	paired       int   // the same, through the short clauses alone
	settled      int   // how much of the trail has been propagated
	order        activities
	learnt       []*Clause
	absurdity    *Clause // without literals, if the clauses contradict each other

	spareClauses  []Clause
	spareLiterals []Literal
}

// New returns a solver without clauses. Unless it logs, learnt clauses have no premises.
func New(m *budget.Meter, isLogging bool) *Solver {
	return &Solver{meter: m, isLogging: isLogging, firstRestart: 100, order: activities{bump: 1}}
}

// NewForTables returns a solver that does not log, for variables that each give a cell one of its values.
// There a true variable says more than a false one, and restarts help less.
func NewForTables(m *budget.Meter) *Solver {
	return &Solver{meter: m, isEager: true, firstRestart: 1000, order: activities{bump: 1}}
}

// Variable returns a new one.
func (s *Solver) Variable() Literal {
	const variableBytes = 128
	s.take(variableBytes)
	v := len(s.variables)
	s.variables = append(s.variables, variable{wasTrue: s.isEager})
	s.truth = append(s.truth, 0, 0)
	s.pairs = append(s.pairs, nil, nil)
	s.watches = append(s.watches, nil, nil)
	s.order.add()
	return Literal(2 * v)
}

// Implied returns a new variable that is never decided. The clauses must be such that they can be
// satisfied whenever all other variables have values and propagation finds no conflict.
func (s *Solver) Implied() Literal {
	l := s.Variable()
	s.variables[l.Variable()].isImplied = true
	return l
}

// IsTrue reads the assignment that Solve has just found.
func (s *Solver) IsTrue(l Literal) bool { return s.truth[l] > 0 }

func (s *Solver) isFalse(l Literal) bool { return s.truth[l] < 0 }

// Add adds a clause, and keeps the slice.
func (s *Solver) Add(literals ...Literal) *Clause {
	s.backtrack(0)
	c := &Clause{Literals: literals, watched: slices.Clone(literals)}
	slices.Sort(c.watched)
	c.watched = slices.Compact(c.watched)
	s.hold(c)
	isIdle := func(l Literal) bool { return s.IsTrue(l) || slices.Contains(c.watched, l.Not()) }
	if s.absurdity != nil || slices.ContainsFunc(c.watched, isIdle) {
		return c
	}
	c.watched = slices.DeleteFunc(c.watched, func(l Literal) bool { return s.isFalse(l) })
	switch len(c.watched) {
	case 0:
		s.absurdity = s.withoutFacts(c)
	case 1:
		s.assign(c.watched[0], c)
	default:
		s.watch(c)
	}
	return c
}

// Require is a quicker [Solver.Add] for a solver that does not log. It copies the literals.
func (s *Solver) Require(literals ...Literal) {
	const batch = 1024
	s.backtrack(0)
	if cap(s.spareLiterals) < len(literals) {
		s.spareLiterals = make([]Literal, 0, batch+len(literals))
	}
	open := s.spareLiterals
	for _, l := range literals {
		switch {
		case s.IsTrue(l) || slices.Contains(open, l.Not()):
			return
		case !s.isFalse(l) && !slices.Contains(open, l):
			open = append(open, l)
		}
	}
	if len(open) < 2 {
		s.Add(slices.Clone(open)...)
		return
	}
	if len(open) <= 1+len(pair{}) {
		s.addShort(open)
		return
	}
	if len(s.spareClauses) == 0 {
		s.spareClauses = make([]Clause, batch/8)
	}
	c := &s.spareClauses[0]
	s.spareClauses = s.spareClauses[1:]
	s.spareLiterals = open[len(open):]
	c.Literals = slices.Clip(open)
	c.watched = c.Literals
	s.hold(c)
	s.watch(c)
}

// addShort lists the clause under each of its literals. That is quicker than moving watches.
func (s *Solver) addShort(literals []Literal) {
	const shortBytes = 40
	s.meter.Step(1)
	s.take(shortBytes)
	for i, l := range literals {
		s.pairs[l] = append(s.pairs[l], pair{literals[(i+1)%len(literals)], literals[(i+2)%len(literals)]})
	}
}

func (s *Solver) hold(c *Clause) {
	const clauseBytes, literalBytes = 128, 8
	s.meter.Step(2)
	s.take(clauseBytes + literalBytes*(len(c.Literals)+len(c.Premises)))
}

func (s *Solver) take(bytes int) {
	s.bytes += bytes
	s.meter.Hold(bytes)
}

// Release tells the meter that the solver is no longer kept.
func (s *Solver) Release() { s.take(-s.bytes) }

func (s *Solver) watch(c *Clause) {
	first, second := c.watched[0], c.watched[1]
	s.watches[first] = append(s.watches[first], watch{c, second})
	s.watches[second] = append(s.watches[second], watch{c, first})
}

// Solve looks for an assignment that makes the clauses and the assumptions true, and then returns nil.
// Otherwise it returns a clause that follows from the others, and denies only assumptions. No two of those may be opposites.
func (s *Solver) Solve(assumptions ...Literal) *Clause {
	s.backtrack(0)
	return s.search(assumptions)
}

// Each calls yield at each assignment that makes the clauses and the assumptions true, until that reports false. It reports whether all were seen.
// No clause may be added meanwhile.
func (s *Solver) Each(assumptions []Literal, yield func() bool) bool {
	path := slices.Clone(assumptions)
	isSpent := make([]bool, len(path)) // the opposite has been tried
	s.backtrack(0)
	for {
		if s.search(path) == nil {
			if !yield() {
				return false
			}
			for _, place := range s.decisions[len(path):] {
				path = append(path, s.trail[place])
				isSpent = append(isSpent, false)
			}
		}
		last := len(path) - 1
		for last >= 0 && isSpent[last] {
			last--
		}
		if last < len(assumptions) {
			return true
		}
		path = append(path[:last], path[last].Not())
		isSpent = append(isSpent[:last], true)
		s.backtrack(last)
	}
}

// search goes on from the decisions that stand, which must be the first assumptions.
func (s *Solver) search(assumptions []Literal) *Clause {
	const restartGrowth = 1.2
	conflicts, restart := 0.0, s.firstRestart
	for s.absurdity == nil {
		conflict := s.propagate()
		switch level := len(s.decisions); {
		case conflict != nil && level == 0:
			s.absurdity = s.withoutFacts(conflict)
		case conflict != nil:
			s.learn(conflict)
			conflicts++
		case conflicts > restart:
			conflicts, restart = 0, restart*restartGrowth
			s.backtrack(0)
			s.forget()
		case level < len(assumptions) && s.isFalse(assumptions[level]):
			return s.denial(assumptions[level])
		case level < len(assumptions):
			s.decide(assumptions[level])
		default:
			next, isOpen := s.choose()
			if !isOpen {
				return nil
			}
			s.decide(next)
		}
	}
	return s.absurdity
}

func (s *Solver) choose() (next Literal, isOpen bool) {
	for len(s.order.heap) > 0 {
		s.meter.Step(1)
		v := s.order.pop()
		next = Literal(2 * v)
		switch {
		case s.IsTrue(next) || s.isFalse(next) || s.variables[v].isImplied:
		case s.variables[v].wasTrue:
			return next, true
		default:
			return next.Not(), true
		}
	}
	return 0, false
}

func (s *Solver) decide(l Literal) {
	s.decisions = append(s.decisions, len(s.trail))
	if !s.IsTrue(l) {
		s.assign(l, nil)
	}
}

func (s *Solver) assign(l Literal, reason *Clause) {
	if len(s.decisions) == 0 && s.isLogging && len(reason.Literals) > 1 {
		reason = s.withoutFacts(reason)
	}
	v := &s.variables[l.Variable()]
	v.reason = reason
	v.level = int32(len(s.decisions))
	v.place = int32(len(s.trail))
	s.truth[l], s.truth[l.Not()] = 1, -1
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if level >= len(s.decisions) {
		return
	}
	s.settled = s.decisions[level]
	s.paired = s.settled
	for _, l := range s.trail[s.settled:] {
		s.truth[l], s.truth[l.Not()] = 0, 0
		v := &s.variables[l.Variable()]
		v.wasTrue = l.IsPositive()
		if !v.isImplied {
			s.order.push(l.Variable())
		}
	}
	s.trail = s.trail[:s.settled]
	s.decisions = s.decisions[:level]
}

// propagate makes each literal true that is the last hope of a clause. It returns a clause that has none, or nil.
func (s *Solver) propagate() (conflict *Clause) {
	for conflict == nil && s.settled < len(s.trail) {
		if s.paired < len(s.trail) {
			s.paired++
			conflict = s.falsifyShort(s.trail[s.paired-1].Not())
		} else {
			s.settled++
			conflict = s.falsify(s.trail[s.settled-1].Not())
		}
	}
	return conflict
}

func (s *Solver) falsifyShort(l Literal) (conflict *Clause) {
	const pairsPerStep = 16
	s.meter.Step(len(s.pairs[l]) / pairsPerStep)
	truth := s.truth
	for _, rest := range s.pairs[l] {
		if truth[rest[0]]+truth[rest[1]] >= 0 {
			continue
		}
		last, other := rest[0], rest[1]
		if truth[other] == 0 {
			last, other = other, last
		}
		if truth[last] < 0 {
			return &Clause{Literals: []Literal{l, last, other}}
		}
		s.assign(last, byPair)
		s.variables[last.Variable()].causes = pair{l, other}
	}
	return nil
}

func (s *Solver) falsify(l Literal) (conflict *Clause) {
	s.meter.Step(1 + len(s.watches[l])/2)
	kept := s.watches[l][:0]
	for _, w := range s.watches[l] {
		if conflict != nil || s.IsTrue(w.blocker) {
			kept = append(kept, w)
			continue
		}
		literals := w.clause.watched
		if literals == nil {
			continue // it is forgotten
		}
		other := literals[0] ^ literals[1] ^ l
		if !s.IsTrue(other) {
			if open := s.firstOpen(literals); open > 0 {
				literals[0] = other
				literals[1] = literals[open]
				literals[open] = l
				s.watches[literals[1]] = append(s.watches[literals[1]], watch{w.clause, other})
				continue
			}
			if s.isFalse(other) {
				conflict = w.clause
			} else {
				s.assign(other, w.clause)
			}
		}
		kept = append(kept, watch{w.clause, other})
	}
	s.watches[l] = kept
	return conflict
}

// firstOpen is the place of an unwatched literal that is not false, or 0.
func (s *Solver) firstOpen(literals []Literal) int {
	for i := 2; i < len(literals); i++ {
		if !s.isFalse(literals[i]) {
			return i
		}
	}
	return 0
}

// forget drops the less useful half of the learnt clauses, once there are many.
func (s *Solver) forget() {
	const many = 4000
	if len(s.learnt) < many {
		return
	}
	slices.SortStableFunc(s.learnt, func(a, b *Clause) int { return cmp.Compare(a.span, b.span) })
	half := len(s.learnt) / 2
	for _, c := range s.learnt[half:] {
		c.watched = nil
	}
	s.learnt = s.learnt[:half]
}
