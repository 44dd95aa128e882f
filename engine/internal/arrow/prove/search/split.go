package search

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
)

// splitter divides the debts of an application between its function part and its last argument.
type splitter struct {
	*searcher
	goal      goal
	entry     *entry
	allowance int
	need      int

	cut    int   // the greatest variable of the function part, or noCut
	charge int   // for the cut
	open   []int // the debts that may go either way: the wide ones, and then the others from the latest back
	wide   int
	toArg  []byte // by position: 1 if the argument pays it
	spans  []span // by atom

	ofFunction, ofArgument demand
}

// noCut lets the function part use any variables.
const noCut = -1

// span follows one atom while debts are handed out. The argument's surplus of it will
// end between low and high, and the two parts' surpluses will add up to total.
type span struct{ low, high, total int32 }

// excess is half the least imbalance that the split can still add on this atom.
func (p span) excess() int {
	return int(max(0, p.low-max(0, p.total), min(0, p.total)-p.high))
}

func (s *searcher) chooseSplit(t task, allowance int) (bool, int) {
	const spanBytes, debtBytes = 12, 16
	g := t.goal
	held := spanBytes*len(s.table.Atoms) + debtBytes*len(g.word)
	s.meter.Hold(held)
	defer s.meter.Hold(-held)
	sp := splitter{searcher: s, goal: g, entry: t.entry, allowance: allowance, need: never, toArg: make([]byte, len(g.word)), spans: make([]span, len(s.table.Atoms))}
	const longestShortWord = 10
	if !s.rules.Reuse && len(g.word) > longestShortWord {
		arguments := s.table.Args(g.word[g.head].typ)[:g.args]
		sp.ofFunction = s.demandOf(g, arguments[:g.args-1])
		sp.ofArgument = s.demandOf(g, arguments[g.args-1:])
	}
	if s.rules.Order != logic.TicketOrder && sp.tryCut(noCut, 0) {
		return true, 0
	}
	last := len(g.word) - 1
	var known rises
	defer s.releaseRises(len(s.rises))
	for _, owed := range [...]bool{true, false} {
		for cut := last; cut >= g.head; cut-- {
			if owed != (g.word[cut].owed && cut < last) || !s.mayCut(g, cut) {
				continue
			}
			charge := 0
			if !owed {
				charge = s.cutCharge(g, cut, &known)
			}
			if sp.tryCut(cut, charge) {
				return true, 0
			}
		}
	}
	return false, sp.need
}

// mayCut reports whether it can matter that the function part has its greatest variable here.
// In strict order that lets an atomic variable end the function part's own last argument.
func (s *searcher) mayCut(g goal, cut int) bool {
	if s.rules.Order != logic.StrictOrder {
		return s.rules.Order == logic.TicketOrder
	}
	lastOfFunction := s.table.Args(g.word[g.head].typ)[g.args-2]
	return cut < len(g.word)-1 && s.table.IsAtom(g.word[cut].typ) && s.table.IsAtom(lastOfFunction)
}

func (sp *splitter) tryCut(cut, charge int) bool {
	if charge > sp.allowance {
		sp.need = min(sp.need, charge)
		return false
	}
	sp.cut, sp.charge = cut, charge
	excess := sp.prepare()
	const handFrame = 256 // bytes of stack for each open debt
	sp.meter.Hold(handFrame * len(sp.open))
	isProved := sp.hand(0, excess, 0)
	sp.meter.Hold(-handFrame * len(sp.open))
	return isProved
}

// prepare hands out the debts that the cut leaves no choice about, and returns the excess so far.
func (sp *splitter) prepare() (excess int) {
	g := sp.goal
	sp.meter.Step(2 + len(g.word) + len(sp.spans)/4 + g.args/argumentsPerStep)
	clear(sp.spans)
	add := func(t formula.ID, sign int32, toFn, toArg bool) {
		for _, w := range sp.scales.of(t) {
			p := &sp.spans[sp.table.Types[w.atom].Index]
			n := sign * w.count
			p.total += n
			switch {
			case toFn && toArg:
				p.low, p.high = p.low+min(0, n), p.high+max(0, n)
			case toArg:
				p.low, p.high = p.low+n, p.high+n
			}
		}
	}
	for i, arg := range sp.table.Args(g.word[g.head].typ)[:g.args] {
		add(arg, -1, i < g.args-1, i == g.args-1)
	}
	end := len(g.word) // of the debts that the function part may pay
	if sp.cut != noCut {
		end = sp.cut
		add(g.word[sp.cut].typ, 1, true, false)
	}
	sp.open = sp.open[:0]
	sp.wide = 0
	for i := len(g.word) - 1; i >= 0; i-- {
		sp.toArg[i] = 0
		switch it := g.word[i]; {
		case it.owed && (i > end || sp.isPinned(g, i) || i < end && !sp.ofFunction.allows(sp.table.Target(it.typ))):
			sp.toArg[i] = 1
			add(it.typ, 1, false, true)
		case it.owed && i < end && !sp.ofArgument.allows(sp.table.Target(it.typ)):
			add(it.typ, 1, true, false)
		case it.owed && i < end:
			sp.leaveOpen(i)
			add(it.typ, 1, true, true)
		}
	}
	for _, p := range sp.spans {
		excess += p.excess()
	}
	return excess
}

// leaveOpen puts a debt that weighs on many atoms first, since its side settles that of many others.
func (sp *splitter) leaveOpen(at int) {
	const mostAtomsOfNarrow = 4
	surpluses := sp.scales.of(sp.goal.word[at].typ)
	isHeavy := func(w surplus) bool { return abs(w.count) > mostAtomsOfNarrow }
	if len(surpluses) <= mostAtomsOfNarrow && (sp.rules.Reuse || !slices.ContainsFunc(surpluses, isHeavy)) {
		sp.open = append(sp.open, at)
		return
	}
	sp.open = slices.Insert(sp.open, sp.wide, at)
	sp.wide++
}

// hand tries both ways of handing out each open debt from the n-th on, the cheaper way first.
// So far there is some excess, and some debts have parted from their neighbours.
func (sp *splitter) hand(n, excess, parted int) bool {
	if excess > 0 && !sp.rules.Reuse {
		return false
	}
	charge := sp.charge + sp.perExcess*excess + sp.perParting*parted
	if charge > sp.allowance {
		sp.need = min(sp.need, charge)
		return false
	}
	if n == len(sp.open) {
		return sp.try(charge)
	}
	at := sp.open[n]
	surpluses := sp.scales.of(sp.goal.word[at].typ)
	sp.meter.Step(1 + len(surpluses))
	var rises [2]int
	for side := range byte(2) {
		rises[side] = sp.narrow(surpluses, side, 1)
		sp.narrow(surpluses, side, -1)
	}
	neighbour := byte(0) // the first debt's is the cut, which the function pays
	if n > 0 && n != sp.wide {
		neighbour = sp.toArg[sp.open[n-1]]
	}
	var parting [2]int
	if sp.rules.Order == logic.TicketOrder && n >= sp.wide {
		parting[neighbour^1] = 1
	}
	side := neighbour
	if rises[side^1]+parting[side^1] < rises[side] {
		side ^= 1
	}
	// Without order, it is enough to try the splits in which the function pays the last debts of a type.
	isTwin := n > 0 && sp.rules.Order == logic.AnyOrder && sp.goal.word[sp.open[n-1]].typ == sp.goal.word[at].typ
	for _, side := range [...]byte{side, side ^ 1} {
		if isTwin && side < neighbour {
			continue
		}
		sp.toArg[at] = side
		sp.narrow(surpluses, side, 1)
		if sp.hand(n+1, excess+rises[side], parted+parting[side]) {
			return true
		}
		sp.narrow(surpluses, side, -1)
	}
	return false
}

// narrow hands a debt to a side, or with sign -1 takes it back, and returns the rise in excess.
func (sp *splitter) narrow(surpluses []surplus, toArg byte, sign int32) (rise int) {
	for _, w := range surpluses {
		p := &sp.spans[sp.table.Types[w.atom].Index]
		rise -= p.excess()
		if (w.count > 0) == (toArg == 1) {
			p.low += sign * abs(w.count)
		} else {
			p.high -= sign * abs(w.count)
		}
		rise += p.excess()
	}
	return rise
}

// try solves both parts, the lighter first, since that fails sooner. Only the other is paid for the weight that it sheds.
func (sp *splitter) try(charge int) bool {
	defer sp.release(len(sp.stack))
	light, heavy := sp.parts(sp.goal, sp.cut, sp.toArg)
	if sp.weight(heavy) < sp.weight(light) {
		light, heavy = heavy, light
	}
	first := sp.task(light)
	firstPrice := charge + max(0, int(first.weight-sp.entry.weight))
	if sp.rulesOut(first, firstPrice) {
		return false
	}
	second := sp.task(heavy)
	secondPrice := (charge+sp.secondPartDiscount-1)/sp.secondPartDiscount + int(second.weight-sp.entry.weight)
	if sp.rulesOut(second, secondPrice) {
		return false
	}
	if !sp.solveFor(first, firstPrice) || !sp.solveFor(second, secondPrice) {
		return false
	}
	sp.entry.choice = int32(sp.cut)
	sp.entry.split = string(sp.toArg)
	return true
}

// rulesOut reports whether a part is already known to fail at its price, and then notes what the split would need.
func (sp *splitter) rulesOut(part task, price int) bool {
	isBeyond := part.isBeyond(sp.allowance - price)
	if isBeyond {
		sp.need = min(sp.need, plus(int(part.need), price))
	}
	return isBeyond
}

// solveFor solves a part with what its price leaves, or notes what the split would need.
func (sp *splitter) solveFor(part task, price int) bool {
	ok, need := sp.solve(part, sp.allowance-price)
	if !ok {
		sp.need = min(sp.need, plus(need, price))
	}
	return ok
}

// parts returns the goals for the function part and the last argument of g.
func (s *searcher) parts(g goal, cut int, toArg []byte) (fn, arg goal) {
	s.meter.Step(1 + len(g.word)/2)
	end := cut + 1
	if cut == noCut {
		end = len(g.word)
	}
	fn = goal{word: s.copyOf(g.word[:end]), head: g.head, args: g.args - 1}
	arg = goal{word: s.copyOf(g.word), typ: s.table.Args(g.word[g.head].typ)[g.args-1], head: noHead}
	for i := range arg.word {
		arg.word[i].owed = toArg[i] == 1
	}
	for i := range fn.word {
		fn.word[i].owed = i == cut || fn.word[i].owed && toArg[i] == 0
	}
	return fn, arg
}
