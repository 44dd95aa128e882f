// Package search finds HRM proofs. It never refutes.
//
// Every hypothesis must be used, so a goal says which ones it still owes, and an
// application hands each debt to its function or to its argument. A proof that uses each
// just once balances: every atom is asked for as often as it is supplied. Most proofs
// nearly do, and keep neighbouring hypotheses together. So the search charges for each further
// use of a variable, and for each split that adds imbalance or parts neighbours, and deepens
// on the charge that one branch may run up.
package search

import (
	"encoding/binary"
	"math"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/typeset"
)

// never is the allowance with which a goal that has no proof fails.
const never = math.MaxInt32

// item is a variable in scope.
type item struct {
	typ  formula.ID
	id   int32 // which variable; it plays no part until the term is built
	owed bool
}

// goal asks for a term whose greatest free variable is the last of the word, and which uses all that is owed.
type goal struct {
	word []item
	typ  formula.ID // the term's type, if head is noHead
	head int        // otherwise the term is this variable
	args int        // applied to so many arguments
}

const noHead = -1

// entry is what is known of a goal.
type entry struct {
	need   int32 // no allowance below this proves it
	proved bool
	choice int32  // if proved: the head, or the cut of the function part
	split  string // if proved: for each position, whether the last argument pays it
}

type searcher struct {
	meter   *budget.Meter
	table   *formula.Table
	sets    *typeset.Pool
	intuit  *intuit.Prover
	scales  scales
	entries map[string]*entry
	key     []byte
	stack   []item
}

// Prove returns a normal HRM inhabitant of the table's root. It returns nil if it runs out of things to try.
func Prove(m *budget.Meter, table *formula.Table) *lambda.Term {
	sets := typeset.NewPool(m, table)
	s := &searcher{meter: m, table: table, sets: sets, intuit: intuit.New(sets), scales: newScales(m, table), entries: map[string]*entry{}}
	root := goal{typ: table.Root, head: noHead}
	for allowance := 0; allowance != never; {
		ok, need := s.solve(root, allowance)
		if ok {
			return s.build(root, 0)
		}
		allowance = need
	}
	return nil
}

// solve reports whether g has a proof within the allowance, and if not, the least allowance worth trying next.
func (s *searcher) solve(g goal, allowance int) (ok bool, need int) {
	defer s.release(len(s.stack))
	g, done := s.simplify(g)
	if done {
		return true, 0
	}
	e := s.entry(g)
	if e.proved || int(e.need) > allowance {
		return e.proved, int(e.need)
	}
	// A shortest proof does not meet its own goal again.
	e.need = int32(allowance + 1)
	s.meter.Hold(budget.Frame)
	if g.head == noHead {
		ok, need = s.chooseHead(g, e, allowance)
	} else {
		ok, need = s.chooseSplit(g, e, allowance)
	}
	s.meter.Hold(-budget.Frame)
	e.proved, e.need = e.proved || ok, int32(need)
	return e.proved, need
}

// simplify assumes the antecedents of g's type until it is an atom, or the last variable alone meets it.
func (s *searcher) simplify(g goal) (simpler goal, done bool) {
	if g.head != noHead && g.args > 1 {
		return g, false
	}
	if g.head != noHead {
		g = goal{word: g.word, typ: s.table.Args(g.word[g.head].typ)[0], head: noHead}
	}
	s.meter.Step(1 + len(g.word)/4)
	start, debts := len(s.stack), 0
	for i, it := range g.word {
		// A spare variable adds nothing beside one of its type.
		if it.owed {
			debts++
		} else if g.word[i+1].typ == it.typ || len(s.stack) > start && s.stack[len(s.stack)-1].typ == it.typ {
			continue
		}
		s.stack = append(s.stack, it)
	}
	for {
		g.word = s.stack[start:len(s.stack):len(s.stack)]
		if debts == 1 && g.word[len(g.word)-1].typ == g.typ {
			return g, true
		}
		if s.table.IsAtom(g.typ) {
			return g, false
		}
		s.stack = append(s.stack, item{typ: s.table.Types[g.typ].From, id: unnamed, owed: true})
		g.typ = s.table.Types[g.typ].To
		debts++
	}
}

// copyOf puts a copy of word on the stack, which holds the words of the goals in progress.
func (s *searcher) copyOf(word []item) []item {
	s.stack = append(s.stack, word...)
	return s.stack[len(s.stack)-len(word) : len(s.stack) : len(s.stack)]
}

func (s *searcher) release(height int) { s.stack = s.stack[:height] }

func (s *searcher) entry(g goal) *entry {
	s.meter.Step(3 + len(g.word)/4)
	key := binary.AppendUvarint(s.key[:0], uint64(g.head+1))
	key = binary.AppendUvarint(key, uint64(int(g.typ)+g.args))
	for _, it := range g.word {
		code := uint64(it.typ) << 1
		if it.owed {
			code++
		}
		key = binary.AppendUvarint(key, code)
	}
	s.key = key
	e := s.entries[string(key)]
	if e == nil {
		e = &entry{}
		s.entries[string(key)] = e
		s.meter.Step(4)
		s.meter.Hold(96 + 14*len(key))
		if g.head == noHead && !s.plausible(g) {
			e.need = never
		}
	}
	return e
}

// plausible reports whether g holds intuitionistically.
func (s *searcher) plausible(g goal) bool {
	types := make([]formula.ID, len(g.word))
	for i, it := range g.word {
		types[i] = it.typ
	}
	return s.intuit.Holds(s.sets.Of(types), g.typ)
}

// chooseHead proves an atom by applying a variable, trying those that are owed first.
func (s *searcher) chooseHead(g goal, e *entry, allowance int) (bool, int) {
	need := never
	for _, owed := range [...]bool{true, false} {
		for head := len(g.word) - 1; head >= 0; head-- {
			it := g.word[head]
			if it.owed != owed || s.table.Target(it.typ) != g.typ || it.typ == g.typ {
				continue
			}
			charge := 0
			if !owed || head == len(g.word)-1 {
				charge = s.scales.reuse(g, it.typ)
			}
			ok, more := false, 0
			if charge <= allowance {
				height := len(s.stack)
				ok, more = s.solve(s.headed(g, head), allowance-charge)
				s.release(height)
			}
			if ok {
				e.choice = int32(head)
				return true, 0
			}
			need = min(need, more+charge)
		}
	}
	return false, need
}

// headed is g with its head chosen, which pays that debt.
func (s *searcher) headed(g goal, head int) goal {
	word := s.copyOf(g.word)
	word[head].owed = head == len(word)-1
	return goal{word: word, head: head, args: len(s.table.Args(word[head].typ))}
}
