// Package search finds proofs in the logics in which every hypothesis must be used: TW→, T→, E→, R→ and BCI.
//
// A goal says which hypotheses it still owes, and an
// application hands each debt to its function or to its argument. A proof that uses each
// just once balances: every atom is asked for as often as it is supplied. Most proofs
// nearly do, and keep neighbouring hypotheses together. So the search charges for each further
// use of a variable, and for each split that adds imbalance or parts neighbours, and deepens
// on the charge that one branch may run up. Over few atoms most goals are true, so a branch that pays off
// debts earns the right to go deeper. Without reuse nothing may be out of balance, and the search is finite.
package search

import (
	"math"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/intuit"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
	"github.com/tkt-lang/tkt/engine/internal/support/memo"
)

// never is the allowance with which a goal that has no proof fails.
const never = math.MaxInt32

// item is a variable in scope.
type item struct {
	typ  formula.ID
	id   int32 // which variable; it plays no part until the term is built
	owed bool
}

// goal asks for a term that uses all that is owed. In ticket order its greatest free variable is the last of the word.
// In strict order only the last may be the atomic variable that ends its chain of last arguments.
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
	weight int32
	proved bool
	choice int32  // if proved: the head, or the cut of the function part
	split  string // if proved: for each position, whether the last argument pays it

	lemmasTried int32
	lemma       *lemma  // that meets it, if it is proved and the search keeps lemmas
	positions   []int32 // of that lemma's variables, if it was made for this goal
}

const entryBytes = 160 + memo.SlotBytes

type searcher struct {
	charges
	meter   *budget.Meter
	rules   logic.Discipline
	table   *arrow.Table
	sets    *typeset.Pool
	intuit  *intuit.Prover
	scales  scales
	entries memo.Table[entry]
	met     entry // of every goal that one variable meets
	stack   []item
	rises   []int
	seen    []int // by type: the last call of pushNeeded that met it
	calls   int
	work    int64 // the goals that were expanded

	shelves         memo.Table[shelf]
	positionsOfType []uint64 // all zero between calls
}

// Prove returns a normal inhabitant of the table's root that keeps the rules, which must not allow discarding.
// It returns nil if it runs out of things to try. Without reuse it always ends, and nil shows that there is no proof.
func Prove(m *budget.Meter, rules logic.Discipline, table *arrow.Table) *lambda.Term {
	if keepsLemmas(rules) {
		return newSearcher(m, rules, table, forTicket).run()
	}
	return newSearcher(m, rules, table, fitted).run()
}

// ProveOtherwise is [Prove] with other charges.
func ProveOtherwise(m *budget.Meter, rules logic.Discipline, table *arrow.Table) *lambda.Term {
	return newSearcher(m, rules, table, second).run()
}

func newSearcher(m *budget.Meter, rules logic.Discipline, table *arrow.Table, with charges) *searcher {
	sets := typeset.NewPool(m, table)
	s := &searcher{
		charges: with, meter: m, rules: rules, table: table, sets: sets, intuit: intuit.New(sets), scales: newScales(m, table),
		met: entry{proved: true}, seen: make([]int, len(table.Types)),
	}
	if keepsLemmas(rules) {
		s.positionsOfType = make([]uint64, len(table.Types))
	}
	return s
}

// run deepens on the allowance.
func (s *searcher) run() *lambda.Term {
	root := goal{typ: s.table.Root, head: noHead}
	top := s.task(root)
	growth := s.stride
	lastRound := int64(0)
	for allowance := 0; ; {
		before := s.work
		ok, need := s.solve(top, allowance)
		if ok {
			return s.build(root, 0)
		}
		if need >= never {
			return nil
		}
		// Where the atoms leave few choices, a round adds little to the last, and the allowance can grow faster.
		round := s.work - before
		if 4*round < 5*lastRound {
			growth = min(growth+growth/2, allowance)
		} else {
			growth = s.stride
		}
		allowance = max(need, allowance+growth)
		lastRound = round
	}
}

// task is a goal that has been simplified, with what is known of it. Its word is on the stack.
type task struct {
	goal
	*entry
}

func (s *searcher) task(g goal) task {
	g, leaf := s.simplify(g, new(int32))
	if leaf != noLeaf {
		return task{g, &s.met}
	}
	e := s.entry(g)
	if keepsLemmas(s.rules) && g.head == noHead && !e.proved && e.need < never {
		s.recall(g, e)
	}
	return task{g, e}
}

// isBeyond reports whether the task is known to fail with the allowance.
func (t task) isBeyond(allowance int) bool { return !t.proved && int(t.need) > allowance }

// solve reports whether t has a proof within the allowance, and if not, the least allowance worth trying next.
func (s *searcher) solve(t task, allowance int) (ok bool, need int) {
	if t.proved || t.isBeyond(allowance) {
		return t.proved, int(t.need)
	}
	// A shortest proof does not meet its own goal again, and a branch that did would have no more to spend.
	t.need = int32(allowance + 1)
	s.work++
	s.meter.Hold(budget.Frame)
	if t.head == noHead {
		ok, need = s.chooseHead(t, allowance)
	} else {
		ok, need = s.chooseSplit(t, allowance)
	}
	s.meter.Hold(-budget.Frame)
	if t.proved {
		return true, 0 // by a lemma, meanwhile
	}
	if ok && keepsLemmas(s.rules) && t.head == noHead {
		s.learn(t)
	}
	t.proved = ok
	t.need = int32(need)
	return ok, need
}

// copyOf puts a copy of word on the stack, which holds the words of the goals in progress.
func (s *searcher) copyOf(word []item) []item {
	s.reserve(len(word))
	s.stack = append(s.stack, word...)
	return s.stack[len(s.stack)-len(word) : len(s.stack) : len(s.stack)]
}

// reserve makes room on the stack. An array that it has outgrown stays held, since goals in progress point into it.
func (s *searcher) reserve(items int) {
	const itemBytes = 12
	if len(s.stack)+items <= cap(s.stack) {
		return
	}
	size := 2 * (len(s.stack) + items)
	s.meter.Claim(itemBytes * size)
	s.stack = append(make([]item, 0, size), s.stack...)
}

func (s *searcher) release(height int) { s.stack = s.stack[:height] }

func (s *searcher) entry(g goal) *entry {
	s.meter.Step(3 + len(g.word)/4)
	key := memo.Fingerprint(0).With(uint64(g.head+1)<<32 | uint64(int(g.typ)+g.args))
	for _, it := range g.word {
		code := uint64(it.typ) << 1
		if it.owed {
			code++
		}
		key = key.With(code)
	}
	e, isNew := s.entries.Get(key)
	if !isNew {
		return e
	}
	s.meter.Step(4)
	s.meter.Hold(entryBytes)
	if s.countsWeight() {
		e.weight = int32(s.weight(g))
	}
	if g.head == noHead && !s.plausible(g) {
		e.need = never
	}
	return e
}

// plausible reports whether g holds intuitionistically.
func (s *searcher) plausible(g goal) bool {
	types := make([]formula.ID, 0, 32)
	for _, it := range g.word {
		types = append(types, it.typ)
	}
	return s.intuit.Holds(s.sets.Of(types), g.typ)
}

// chooseHead proves an atom by applying a variable, trying those that are owed first.
func (s *searcher) chooseHead(t task, allowance int) (bool, int) {
	g := t.goal
	need := never
	var known rises
	defer s.releaseRises(len(s.rises))
	for _, owed := range [...]bool{true, false} {
		for head := len(g.word) - 1; head >= 0; head-- {
			it := g.word[head]
			if it.owed != owed || s.table.Target(it.typ) != g.typ || it.typ == g.typ {
				continue
			}
			ok, more := s.tryHead(t, head, s.headCharge(g, head, &known), allowance)
			if ok {
				t.choice = int32(head)
				return true, 0
			}
			need = min(need, more)
		}
	}
	return false, need
}

func (s *searcher) tryHead(t task, head, charge, allowance int) (ok bool, need int) {
	if charge > allowance {
		return false, charge
	}
	defer s.release(len(s.stack))
	next := s.task(s.headed(t.goal, head))
	price := charge + int(next.weight-t.weight)
	ok, need = s.solve(next, allowance-price)
	return ok, plus(need, price)
}

// isPinned reports whether the last argument must use the variable at this position, whatever else does.
func (s *searcher) isPinned(g goal, at int) bool {
	return s.rules.Order == logic.TicketOrder && at == len(g.word)-1
}

// headed is g with its head chosen, which pays that debt.
func (s *searcher) headed(g goal, head int) goal {
	word := s.copyOf(g.word)
	word[head].owed = s.isPinned(g, head)
	return goal{word: word, head: head, args: len(s.table.Args(word[head].typ))}
}
