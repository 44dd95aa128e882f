// Package failedgoals refutes by a set of goals that no term meets, in R→ and the logics inside it.
//
// A term meets a goal if it has the goal's type, its free variables have types among the hypotheses, and it uses a variable
// of its own for each debt. The checker wants each way to build a term for a member to have a part that meets a member too.
// A smallest normal term that met a member would then have a smaller one, so there is none. It also wants the set to cover the formula.
package failedgoals

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// Set is the evidence.
type Set struct {
	Types []*formula.Formula
	Goals []Goal
}

// Goal asks for a term of a type from hypotheses, which uses a variable of its own for each debt. Its numbers index Types.
type Goal struct {
	Hypotheses []int `json:"hypotheses"`
	Debts      []int `json:"debts"`
	Type       int   `json:"type"`
}

// sequent is a Goal. Its lists are sorted; the debts have repeats, and are among the hypotheses.
type sequent struct {
	hypotheses, debts []formula.ID
	typ               formula.ID
}

// comparisonsPerStep is how many types of a list are compared, or copied, in the time of one step.
const comparisonsPerStep = 32

type checker struct {
	meter   *budget.Meter
	table   *formula.Table
	strict  bool // only implications enter a subproof
	members map[formula.ID][]sequent
}

// Check returns nil only if f is no theorem of l.
func Check(m *budget.Meter, l *logic.Logic, f *formula.Formula, set Set) error {
	if !logic.R().Includes(l) {
		return fmt.Errorf("a set of failed goals says nothing about %s", l.Title())
	}
	k := newChecker(m, l, f)
	goals, err := k.read(set)
	if err != nil {
		return err
	}
	for _, g := range goals {
		k.members[g.typ] = append(k.members[g.typ], g)
	}
	if !k.covered(sequent{typ: k.table.Root}) {
		return errors.New("no goal of the set covers the formula")
	}
	for n, g := range goals {
		if !k.isBlocked(g) {
			return fmt.Errorf("the set is not closed: goal %d can be met", n)
		}
	}
	return nil
}

func newChecker(m *budget.Meter, l *logic.Logic, f *formula.Formula) checker {
	return checker{meter: m, table: formula.NewTable(f), strict: logic.Entailment().Includes(l), members: map[formula.ID][]sequent{}}
}

func (k checker) read(set Set) (goals []sequent, err error) {
	types := k.table.AddAll(set.Types)
	isUnknown := func(i int) bool { return i < 0 || i >= len(types) }
	sorted := func(indices []int) (ids []formula.ID) {
		for _, i := range indices {
			ids = append(ids, types[i])
		}
		slices.Sort(ids)
		return ids
	}
	for n, written := range set.Goals {
		named := slices.Concat(written.Hypotheses, written.Debts)
		if isUnknown(written.Type) || slices.ContainsFunc(named, isUnknown) {
			return nil, fmt.Errorf("goal %d names a type that is not listed", n)
		}
		goals = append(goals, sequent{slices.Compact(sorted(named)), sorted(written.Debts), types[written.Type]})
	}
	return goals, nil
}

// covered reports whether a term that meets g, or its body, meets a member: one with no fewer hypotheses and no more debts.
func (k checker) covered(g sequent) bool {
	isEasier := func(member sequent) bool {
		k.meter.Step(1 + (len(member.hypotheses)+len(g.debts))/comparisonsPerStep)
		return isPart(g.hypotheses, member.hypotheses) && isPart(member.debts, g.debts)
	}
	for {
		k.meter.Step(1 + len(g.hypotheses) + len(g.debts)/comparisonsPerStep)
		if slices.ContainsFunc(k.members[g.typ], isEasier) {
			return true
		}
		if k.table.IsAtom(g.typ) {
			return false
		}
		g = k.assumed(g)
	}
}

// assumed is the goal of the body of an abstraction that meets g.
func (k checker) assumed(g sequent) sequent {
	t := k.table.Types[g.typ]
	return g.owing(t.From, t.To)
}

func (g sequent) owing(hypothesis, typ formula.ID) sequent {
	return sequent{slices.Compact(with(g.hypotheses, hypothesis)), with(g.debts, hypothesis), typ}
}

// isBlocked reports whether every term that meets g has a smaller one that the set covers.
func (k checker) isBlocked(g sequent) bool {
	if !k.table.IsAtom(g.typ) {
		return k.covered(k.assumed(g)) || k.strict && k.isStrictlyBlocked(g)
	}
	for _, head := range g.hypotheses {
		k.meter.Step(1)
		if k.table.Target(head) == g.typ && k.canPay(g.hypotheses, k.table.Args(head), without(g.debts, head)) {
			return false
		}
	}
	return true
}

// isStrictlyBlocked is E→'s rule for an abstraction. Either it has no free variable of atomic type, or one
// stands in an implication h A that is made outside it, for which a new variable can be put.
func (k checker) isStrictlyBlocked(g sequent) bool {
	implications := slices.DeleteFunc(slices.Clone(g.hypotheses), k.table.IsAtom)
	owesAtom := slices.ContainsFunc(g.debts, k.table.IsAtom)
	if !owesAtom && !k.covered(k.assumed(sequent{implications, g.debts, g.typ})) {
		return false
	}
	if len(implications) == len(g.hypotheses) {
		return true
	}
	for _, head := range implications {
		t := k.table.Types[head]
		goesOn := func(rest []formula.ID) bool { return !k.covered(sequent{g.hypotheses, rest, g.typ}.owing(t.To, g.typ)) }
		if !k.table.IsAtom(t.To) && k.shares(sequent{g.hypotheses, nil, t.From}, nil, without(g.debts, head), goesOn) {
			return false
		}
	}
	return true
}

// canPay reports whether the debts can be shared among the arguments so that the set covers none of them.
func (k checker) canPay(hypotheses, args, debts []formula.ID) bool {
	switch len(args) {
	case 0:
		return len(debts) == 0
	case 1:
		return !k.covered(sequent{hypotheses, debts, args[0]})
	}
	last := len(args) - 1
	return k.shares(sequent{hypotheses, nil, args[last]}, nil, debts, func(rest []formula.ID) bool { return k.canPay(hypotheses, args[:last], rest) })
}

// shares reports whether g can take on some of the open debts and stay uncovered, while then accepts the others and those passed over.
// A goal that is covered stays so with more debts.
func (k checker) shares(g sequent, passed, open []formula.ID, then func(rest []formula.ID) bool) bool {
	if k.covered(g) {
		return false
	}
	const debtBytes = 4
	held := budget.Frame + debtBytes*(len(g.debts)+2*len(passed)+len(open))
	k.meter.Hold(held)
	defer k.meter.Hold(-held)
	k.meter.Step((len(passed) + len(open)) / comparisonsPerStep)
	for i, debt := range open {
		isRepeat := i > 0 && debt == open[i-1]
		if !isRepeat && k.shares(sequent{g.hypotheses, with(g.debts, debt), g.typ}, slices.Concat(passed, open[:i]), open[i+1:], then) {
			return true
		}
	}
	return then(slices.Concat(passed, open))
}

// isPart reports whether one sorted list has each member of another, as often.
func isPart(some, all []formula.ID) bool {
	for _, t := range all {
		if len(some) > 0 && some[0] == t {
			some = some[1:]
		}
	}
	return len(some) == 0
}

func with(sorted []formula.ID, t formula.ID) []formula.ID {
	at, _ := slices.BinarySearch(sorted, t)
	return slices.Concat(sorted[:at], []formula.ID{t}, sorted[at:])
}

func without(sorted []formula.ID, t formula.ID) []formula.ID {
	at, found := slices.BinarySearch(sorted, t)
	if !found {
		return sorted
	}
	return slices.Concat(sorted[:at], sorted[at+1:])
}
