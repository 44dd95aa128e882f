// Package closedset refutes by a set of goals that no term meets, in T→ and TW→, or intuitionistically if no goal has debts.
//
// A term meets a goal if its type is the goal's atom, and its free variables, oldest first, fall into one run for each item
// of the goal's word. Take a smallest η-long term in ticket order that meets a member. Its head, and the greatest variable
// of each argument, give a use of the rule in docs/certificates.md, and the body of each argument meets a premise of that.
// The checker wants one premise of each use to embed in a member, or to fail in a model of T→. The first would give a smaller
// term that meets a member, and the second a false theorem. So no term meets a member, and the formula must embed in one too.
package closedset

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Set is the evidence. The numbers in its goals index Types.
type Set struct {
	Types  []*formula.Formula
	Goals  []Goal
	Models []Model
}

// Goal asks for a term of an atom, whose free variables fall into the runs of a word.
type Goal struct {
	Word []Item `json:"word"`
	Atom int    `json:"atom"`
}

// Item is a run of variables: one or more of the owed type, or any number of the types of a star. It has just one of its fields.
type Item struct {
	Owed *int  `json:"owed,omitempty"`
	Star []int `json:"star,omitzero"`
}

// A goal's positions fit a mask, and the ways to share out its debts stay few.
const (
	maxItems = 63
	maxDebts = 12
)

// hashBits is the width of a hash of types. With no more types than that, the hash is exact.
const hashBits = 64

// item is a run of variables with types in a sorted list: at least one if owed, and otherwise any number.
type item struct {
	types []formula.ID
	owed  bool
	hash  uint64 // bit n is set if a type's number is n modulo 64
}

func newItem(types []formula.ID, owed bool) item {
	it := item{types: types, owed: owed}
	for _, t := range types {
		it.hash |= 1 << (t % hashBits)
	}
	return it
}

type goal struct {
	word []item
	atom formula.ID
}

type checker struct {
	meter   *budget.Meter
	table   *formula.Table
	members map[ending][]member
	models  []evaluation
	known   map[string]bool // the answers of covered
}

// Check returns nil only if f is no theorem of l.
func Check(m *budget.Meter, l *logic.Logic, f *formula.Formula, set Set) error {
	if !logic.Intuitionistic().Includes(l) {
		return fmt.Errorf("a closed set says nothing about %s", l.Title())
	}
	k := newChecker(m, f)
	goals, err := k.read(set)
	if err != nil {
		return err
	}
	k.models, err = readModels(m, l, set.Models, k.table)
	if err != nil {
		return err
	}
	for n, g := range goals {
		if g.word[len(g.word)-1].owed && !logic.T().Includes(l) {
			return fmt.Errorf("goal %d has debts in ticket order, which says nothing about %s", n, l.Title())
		}
		k.admit(g)
	}
	if !k.covered(nil, k.table.Root) {
		return errors.New("no goal of the set is a view of the formula")
	}
	for n, g := range goals {
		if head := k.openHead(g); head != formula.None {
			return fmt.Errorf("the set is not closed: goal %d can be met with a head of type %s", n, k.table.Formula(head).Short(40))
		}
	}
	return nil
}

func newChecker(m *budget.Meter, f *formula.Formula) checker {
	return checker{meter: m, table: formula.NewTable(f), members: map[ending][]member{}, known: map[string]bool{}}
}

// openHead returns the type of a head with which the set leaves room for a term that meets g, or formula.None.
func (k checker) openHead(g goal) formula.ID {
	for place, it := range g.word {
		for _, t := range it.types {
			k.meter.Step(1)
			if k.table.Target(t) == g.atom && k.escapes(g, place, k.table.Args(t)) {
				return t
			}
		}
	}
	return formula.None
}

func (k checker) read(set Set) ([]goal, error) {
	types := k.table.AddAll(set.Types)
	unknown := func(i int) bool { return i < 0 || i >= len(types) }
	var goals []goal
	for n, written := range set.Goals {
		if unknown(written.Atom) || !k.table.IsAtom(types[written.Atom]) {
			return nil, fmt.Errorf("goal %d does not ask for an atom among the types", n)
		}
		g := goal{atom: types[written.Atom]}
		debts := 0
		for _, w := range written.Word {
			it := item{owed: w.Owed != nil}
			indices := w.Star
			if it.owed {
				indices = []int{*w.Owed}
				debts++
			}
			if it.owed == (w.Star != nil) || slices.ContainsFunc(indices, unknown) {
				return nil, fmt.Errorf("goal %d has an item that is not one owed type or one star of known types", n)
			}
			for _, i := range indices {
				it.types = append(it.types, types[i])
			}
			slices.Sort(it.types)
			g.word = append(g.word, newItem(it.types, it.owed))
		}
		if len(g.word) > maxItems || debts > maxDebts {
			return nil, fmt.Errorf("goal %d is past the limit of %d items or %d debts", n, maxItems, maxDebts)
		}
		if len(g.word) == 0 || len(g.word) > 1 && !g.word[len(g.word)-1].owed {
			return nil, fmt.Errorf("goal %d neither ends in an owed item nor is a single star", n)
		}
		goals = append(goals, g)
	}
	return goals, nil
}

// progress is the state after some arguments: the item that holds their greatest variable, and the debts left.
type progress struct {
	split int
	debts uint64
}

// escapes reports whether some use of the rule with this head has no premise that the set covers.
func (k checker) escapes(g goal, head int, args []formula.ID) bool {
	last := len(g.word) - 1
	if !g.word[last].owed {
		return !slices.ContainsFunc(args, func(arg formula.ID) bool { return k.covered(g.word, arg) })
	}
	start := progress{split: head}
	for i, it := range g.word {
		if it.owed && i != head {
			start.debts |= 1 << i
		}
	}
	reached := map[progress]bool{start: true}
	for i, arg := range args {
		reached = k.advance(g.word, arg, reached, i == len(args)-1)
	}
	return reached[progress{split: last}]
}

// advance lists the states after one more argument, in each way that leaves it uncovered.
func (k checker) advance(word []item, arg formula.ID, reached map[progress]bool, final bool) map[progress]bool {
	next := map[progress]bool{}
	known := map[progress]bool{} // the answers of open
	for from := range reached {
		if final {
			// The last argument has the greatest variable, and pays all that is left.
			from.split = len(word) - 1
		}
		for split := from.split; split < len(word); split++ {
			earlier := from.debts & (1<<split - 1)
			for paid := earlier; ; paid = (paid - 1) & earlier {
				k.meter.Step(2)
				open, ok := known[progress{split, paid}]
				if !ok {
					open = k.open(word[:split+1], paid, arg)
					known[progress{split, paid}] = open
				}
				if open {
					next[progress{split, from.debts &^ paid &^ (1 << split)}] = true
				}
				if paid == 0 || final {
					break
				}
			}
		}
	}
	return next
}

// open reports whether the set leaves room for an argument that pays these debts and has its greatest variable in the last item.
func (k checker) open(word []item, paid uint64, arg formula.ID) bool {
	premise := make([]item, len(word))
	for i, it := range word {
		premise[i] = item{it.types, paid>>i&1 != 0, it.hash}
	}
	return slices.ContainsFunc(word[len(word)-1].types, func(greatest formula.ID) bool {
		return !k.coveredByCases(append(premise, newItem([]formula.ID{greatest}, true)), arg)
	})
}
