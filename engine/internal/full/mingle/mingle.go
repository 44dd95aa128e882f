// Package mingle proves the theorems of RM, which is full R with the axiom p → p → p, by cases on the order of their subformulas.
//
// RM has a formula just if that holds in each of Sugihara's matrices. Those are chains, in which a compound has the value of an
// operand or of its negation, according to how they compare. Once the cases have settled that for each subformula,
// the negation of a theorem is found to imply it.
package mingle

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/kernel"
	"github.com/tkt-lang/tkt/engine/internal/full/lattice"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// side is a subformula, as twice its number, or its negation, as one more.
type side int

func sideOf(id formula.ID) side { return side(2 * id) }

func (a side) not() side { return a ^ 1 }

// Bounds on the sides, whose pairs are kept in a table, and on the open cases, which are kept as bits.
const (
	mostSubformulas = 100
	mostCases       = 64
)

type search struct {
	meter   *budget.Meter
	table   *formula.Table
	mingle  *kernel.Term
	lemmas  *lemmas
	implies [][]*fact // by antecedent and consequent, where it is known
	trail   [][2]side
}

// Prove returns a proof of f from a proof of mingle, or nil.
func Prove(m *budget.Meter, mingle *kernel.Term, f *formula.Formula) *kernel.Term {
	s := &search{meter: m, table: formula.NewTable(f), mingle: mingle}
	if len(s.table.Types) > mostSubformulas {
		return nil
	}
	s.lemmas = lemmasOfR()
	s.implies = make([][]*fact, 2*len(s.table.Types))
	for a := range s.implies {
		s.implies[a] = make([]*fact, len(s.implies))
		s.implies[a][a] = theorem(combinator.I)
	}
	for id, t := range s.table.Types {
		s.addAxioms(sideOf(formula.ID(id)), t)
	}
	proof := s.byCases(0)
	if proof == nil {
		return nil
	}
	return proof.closed(m)
}

func (s *search) addAxioms(whole side, t formula.Type) {
	left, right := sideOf(t.Left), sideOf(t.Right)
	switch t.Formula.Connective() {
	case formula.Negation:
		s.add(whole, left.not(), theorem(combinator.I))
		s.add(left.not(), whole, theorem(combinator.I))
	case formula.Conjunction:
		s.add(whole, left, theorem(combinator.Fst))
		s.add(whole, right, theorem(combinator.Snd))
	case formula.Disjunction:
		s.add(left, whole, theorem(combinator.Inl))
		s.add(right, whole, theorem(combinator.Inr))
	default:
	}
}

// add takes in that a implies b, with its contrapositive and all that follows by transitivity. It passes over nil.
func (s *search) add(a, b side, f *fact) {
	if f == nil || s.implies[a][b] != nil {
		return
	}
	s.link(a, b, f)
	contrapose := [2]*kernel.Term{combinator.Lemmas().MT, combinator.Contra}[b&1]
	if isNegation := a&1 == 1; isNegation {
		contrapose = lattice.Then(contrapose, kernel.Apply(combinator.B, combinator.DN))
	}
	s.link(b.not(), a.not(), follows(contrapose, f))
}

func (s *search) link(a, b side, f *fact) {
	for from, row := range s.implies {
		if row[a] == nil || row[b] != nil {
			continue
		}
		s.meter.Step(len(row) / 4)
		toB := f
		if side(from) != a {
			toB = follows(s.lemmas.syllogism, row[a], f)
		}
		for to, onward := range s.implies[b] {
			if onward == nil || row[to] != nil {
				continue
			}
			row[to] = toB
			if side(to) != b {
				row[to] = follows(s.lemmas.syllogism, toB, onward)
			}
			s.trail = append(s.trail, [2]side{side(from), side(to)})
		}
	}
}

// infer adds that a implies b by a lemma, if its premises are known.
func (s *search) infer(a, b side, lemma *kernel.Term, premises ...*fact) {
	if s.implies[a][b] == nil && !slices.Contains(premises, nil) {
		s.add(a, b, follows(lemma, premises...))
	}
}

// saturate adds what the known order says of each compound.
func (s *search) saturate() {
	for known := -1; known < len(s.trail); {
		known = len(s.trail)
		s.meter.Step(4 * len(s.table.Types))
		for id, t := range s.table.Types {
			s.place(sideOf(formula.ID(id)), t)
		}
	}
}

func (s *search) place(whole side, t formula.Type) {
	left, right := sideOf(t.Left), sideOf(t.Right)
	switch t.Formula.Connective() {
	case formula.Conjunction:
		for _, low := range []side{left, right} {
			s.infer(low, whole, combinator.Fork, s.implies[low][left], s.implies[low][right])
		}
	case formula.Disjunction:
		for _, high := range []side{left, right} {
			s.infer(whole, high, combinator.Cases, s.implies[left][high], s.implies[right][high])
		}
	case formula.Implication:
		for _, bound := range []side{left.not(), right} {
			s.infer(whole, bound, s.lemmas.belowEither, s.implies[left.not()][bound], s.implies[right][bound])
			s.infer(bound, whole, s.lemmas.aboveBoth.by(s.mingle), s.implies[bound][left.not()], s.implies[bound][right])
		}
		s.infer(right, whole, s.lemmas.aboveConsequent.by(s.mingle), s.implies[left][right])
		s.infer(left.not(), whole, s.lemmas.aboveDenial.by(s.mingle), s.implies[left][right])
	default:
	}
}

// dilemma is a disjunction that is a theorem, with what each case adds, given its hypothesis.
type dilemma struct {
	theorem *kernel.Term
	cases   [2]func(hypothesis *fact)
}

func (s *search) assume(a, b side) func(*fact) { return func(f *fact) { s.add(a, b, f) } }

// comparison returns nil if one of the two is known to imply the other.
func (s *search) comparison(a, b side) *dilemma {
	if s.implies[a][b] != nil || s.implies[b][a] != nil {
		return nil
	}
	return &dilemma{s.lemmas.chain.by(s.mingle), [2]func(*fact){s.assume(a, b), s.assume(b, a)}}
}

// dilemmaFor returns the next that bears on the value of a compound, or nil.
func (s *search) dilemmaFor(whole side, t formula.Type) *dilemma {
	left, right := sideOf(t.Left), sideOf(t.Right)
	if t.Right == formula.None {
		return nil
	}
	if d := s.comparison(left, right); d != nil || !t.Formula.IsImp() {
		return d
	}
	isLow := s.implies[whole][left.not()] != nil && s.implies[whole][right] != nil
	if s.implies[left][right] != nil || isLow {
		return s.comparison(left.not(), right)
	}
	assumeLow := func(f *fact) {
		s.add(whole, left.not(), follows(combinator.Fst, f))
		s.add(whole, right, follows(combinator.Snd, f))
	}
	return &dilemma{s.lemmas.trueOrLow.by(s.mingle), [2]func(*fact){s.assume(left, right), assumeLow}}
}

// byCases proves the root under so many open cases, or returns nil.
func (s *search) byCases(open int) *fact {
	s.saturate()
	root := sideOf(s.table.Root)
	if f := s.implies[root.not()][root]; f != nil {
		return follows(s.lemmas.fromOwnNegation, f)
	}
	for id, t := range s.table.Types {
		if d := s.dilemmaFor(sideOf(formula.ID(id)), t); d != nil && open < mostCases {
			return s.split(d, open)
		}
	}
	return nil
}

// split leaves out a dilemma that the proof in one of its cases does without.
func (s *search) split(d *dilemma, open int) *fact {
	whole := &fact{theorem: d.theorem, level: open}
	for _, assume := range d.cases {
		known := len(s.trail)
		assume(hypothesis(open))
		proof := s.byCases(open + 1)
		for _, pair := range s.trail[known:] {
			s.implies[pair[0]][pair[1]] = nil
		}
		s.trail = s.trail[:known]
		if proof == nil || proof.restsOn>>open&1 == 0 {
			return proof
		}
		whole.cases = append(whole.cases, proof)
		whole.restsOn |= proof.restsOn &^ (1 << open)
	}
	const caseBytes = 4096
	s.meter.Hold(caseBytes)
	return whole
}
