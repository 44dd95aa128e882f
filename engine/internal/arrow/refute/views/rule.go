package views

import (
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
)

// debts is a set of positions in a word.
type debts uint64

// use is the rule on one goal with one head.
type use struct {
	*level
	n      *node
	head   int
	args   []formula.ID
	failed map[placement]bool
}

// drawOn adds to the support of the goal, once this use is known to meet it.
func (u *use) drawOn(types typeset.Mask) bool {
	u.n.Goal.support = u.n.Goal.support.Union(types)
	return true
}

// placement asks for the arguments up to arg, with cut as that one's greatest variable, to pay owed.
type placement struct {
	arg, cut int
	owed     debts
}

func (l *level) rule(n *node) bool {
	word := n.Goal.word
	last := len(word) - 1
	var owed debts
	for i, it := range word {
		if it.owed {
			owed |= 1 << i
		}
	}
	if owed == 1<<last && l.sets.Has(word[last].types, n.Goal.atom) {
		l.learn(n.Goal)
		return true
	}
	// A head that pays a debt is the likeliest to do.
	for _, paysDebt := range [...]bool{true, false} {
		for head := last; head >= 0; head-- {
			if paysDebt == (word[head].owed && head < last) && l.isMetBy(n, head, owed) {
				l.learn(n.Goal)
				return true
			}
		}
	}
	return false
}

// isMetBy tries each type at a position as the head.
func (l *level) isMetBy(n *node, head int, owed debts) bool {
	word := n.Goal.word
	for _, t := range l.sets.Members(word[head].types) {
		if l.table.Target(t) != n.Goal.atom || l.table.IsAtom(t) {
			continue
		}
		u := use{level: l, n: n, head: head, args: l.table.Args(t)}
		if u.place(placement{len(u.args) - 1, len(word) - 1, owed &^ (1 << head)}) {
			return u.drawOn(typeset.MaskOf(t))
		}
	}
	return false
}

func (u *use) place(p placement) bool {
	p.owed &^= 1 << p.cut
	if p.arg == 0 {
		last := u.premise(p, p.owed)
		return last.holds && u.drawOn(last.support)
	}
	if u.failed[p] {
		return false
	}
	if u.hand(p, 0, p.owed) {
		return true
	}
	if u.failed == nil {
		u.failed = map[placement]bool{}
	}
	u.failed[p] = true
	return false
}

// hand tries the argument with the debts in taken, and then with more from those in open.
// More debts never make a goal easier, so a failure ends the branch.
func (u *use) hand(p placement, taken, open debts) bool {
	argument := u.premise(p, taken)
	if !argument.holds {
		return false
	}
	rest := p.owed &^ taken
	for cut := p.cut; cut >= max(u.head, bits.Len64(uint64(rest))-1); cut-- {
		if u.place(placement{p.arg - 1, cut, rest}) {
			return u.drawOn(argument.support)
		}
	}
	for open != 0 {
		next := open & -open
		open &^= next
		if u.hand(p, taken|next, open) {
			return true
		}
	}
	return false
}

// premise reports whether the argument can pay taken, with a greatest variable of any type that its cut holds.
func (u *use) premise(p placement, taken debts) answer {
	from := u.n.Goal.word
	hasStar := slices.ContainsFunc(from, func(it item) bool { return !it.owed })
	if len(from) <= u.grain.exact && !hasStar {
		return u.exactPremise(p, taken)
	}
	for _, greatest := range u.sets.Members(from[p.cut].types) {
		word := u.spareWord()
		for i, it := range from[:p.cut+1] {
			word = push(u.sets, word, item{it.types, taken&(1<<i) != 0})
		}
		word = push(u.sets, word, item{u.sets.Single(greatest), true})
		if found := u.askAfter(word, p); found.holds {
			found.support = found.support.Union(typeset.MaskOf(greatest))
			return found
		}
	}
	return answer{}
}

// exactPremise is premise for a short word without stars. It adds none: each run that is not taken is either owed or left out.
func (u *use) exactPremise(p placement, taken debts) answer {
	from := u.n.Goal.word
	optional := (1<<p.cut - 1) &^ taken
	for more := debts(0); ; more = (more - optional) & optional {
		word := u.spareWord()
		for i, it := range from[:p.cut+1] {
			if i == p.cut || (taken|more)&(1<<i) != 0 {
				word = append(word, it)
			}
		}
		if found := u.askAfter(word, p); found.holds || more == optional {
			return found
		}
	}
}

func (r *refuter) spareWord() []item {
	last := len(r.words) - 1
	if last < 0 {
		return nil
	}
	word := r.words[last]
	r.words = r.words[:last]
	return word[:0]
}

// askAfter asks for the argument after a word, which is then spare again.
func (u *use) askAfter(word []item, p placement) answer {
	u.meter.Step(1 + len(word)/2)
	premise := u.open(word, u.args[p.arg])
	found := u.answerFor(premise, func(view *node) bool { return u.solver.Ask(u.n, view) })
	u.words = append(u.words, premise.word)
	return found
}
