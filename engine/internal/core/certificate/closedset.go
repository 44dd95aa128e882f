package certificate

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// A goal's positions fit a mask, the ways to share out its debts stay few, and its types fit in memory.
const (
	maxItems  = 63
	maxDebts  = 12
	maxArrows = 20 * formula.MaxArrows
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
	models  []model
	known   map[string]bool // the answers of covered
}

// checkClosedSet shows that no term meets a member: a smallest one would have an argument that meets another.
func (c *Certificate) checkClosedSet(m *budget.Meter, l *logic.Logic, f *formula.Formula) error {
	k := checker{meter: m, table: formula.NewTable(f), members: map[ending][]member{}, known: map[string]bool{}}
	goals, err := k.read(c)
	if err != nil {
		return err
	}
	k.models, err = readModels(m, l, c.Models, k.table)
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
		for head, it := range g.word {
			for _, t := range it.types {
				m.Step(1)
				fits := k.table.Target(t) == g.atom
				if fits && k.escapes(g, head, k.table.Args(t)) {
					return fmt.Errorf("the set is not closed: goal %d can be met with a head of type %s", n, k.table.Formula(t).Short(40))
				}
			}
		}
	}
	return nil
}

func (k checker) read(c *Certificate) ([]goal, error) {
	types, err := c.readTypes(k.meter, k.table)
	if err != nil {
		return nil, err
	}
	unknown := func(i int) bool { return i < 0 || i >= len(types) }
	var goals []goal
	for n, written := range c.Goals {
		if unknown(written.Atom) || !k.table.IsAtom(types[written.Atom]) {
			return nil, fmt.Errorf("goal %d does not ask for an atom among the types", n)
		}
		g, debts := goal{atom: types[written.Atom]}, 0
		for _, w := range written.Word {
			it, indices := item{owed: w.Owed != nil}, w.Star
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
	cut   int
	debts uint64
}

// escapes reports whether some use of the rule with this head has no premise that the set covers.
func (k checker) escapes(g goal, head int, args []formula.ID) bool {
	last := len(g.word) - 1
	if !g.word[last].owed {
		return !slices.ContainsFunc(args, func(arg formula.ID) bool { return k.covered(g.word, arg) })
	}
	start := progress{cut: head}
	for i, it := range g.word {
		if it.owed && i != head {
			start.debts |= 1 << i
		}
	}
	reached := map[progress]bool{start: true}
	for i, arg := range args {
		reached = k.advance(g.word, arg, reached, i == len(args)-1)
	}
	return reached[progress{cut: last}]
}

func (k checker) advance(word []item, arg formula.ID, reached map[progress]bool, final bool) map[progress]bool {
	next, known := map[progress]bool{}, map[progress]bool{}
	for from := range reached {
		if final {
			// The last argument has the greatest variable, and pays all that is left.
			from.cut = len(word) - 1
		}
		for cut := from.cut; cut < len(word); cut++ {
			earlier := from.debts & (1<<cut - 1)
			for paid := earlier; ; paid = (paid - 1) & earlier {
				k.meter.Step(2)
				open, ok := known[progress{cut, paid}]
				if !ok {
					open = k.open(word[:cut+1], paid, arg)
					known[progress{cut, paid}] = open
				}
				if open {
					next[progress{cut, from.debts &^ paid &^ (1 << cut)}] = true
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
