package search

import "github.com/tkt-lang/tkt/engine/internal/core/formula"

// splitter divides the debts of an application between its function part and its last argument.
type splitter struct {
	*searcher
	goal      goal
	entry     *entry
	allowance int
	need      int

	cut    int    // the greatest variable of the function part
	charge int    // for the cut
	open   []int  // the debts that may go either way
	toArg  []byte // by position: 1 if the argument pays it
	spans  []span // by atom
}

// span follows one atom while debts are handed out. The argument's surplus of it will
// end between low and high, and the two parts' surpluses will add up to total.
type span struct{ low, high, total int32 }

// excess is half the least imbalance that the split can still add on this atom.
func (p span) excess() int {
	return int(max(0, p.low-max(0, p.total), min(0, p.total)-p.high))
}

func (s *searcher) chooseSplit(g goal, e *entry, allowance int) (bool, int) {
	sp := splitter{searcher: s, goal: g, entry: e, allowance: allowance, need: never, toArg: make([]byte, len(g.word)), spans: make([]span, len(s.table.Atoms))}
	last := len(g.word) - 1
	for _, owed := range [...]bool{true, false} {
		for cut := last; cut >= g.head; cut-- {
			if owed != (g.word[cut].owed && cut < last) {
				continue
			}
			sp.cut, sp.charge = cut, 0
			if !owed {
				sp.charge = s.scales.reuse(g, g.word[cut].typ)
			}
			if sp.charge > allowance {
				sp.need = min(sp.need, sp.charge)
			} else if sp.hand(0, sp.prepare()) {
				return true, 0
			}
		}
	}
	return false, sp.need
}

// prepare hands out the debts that the cut leaves no choice about, and returns the excess so far.
func (sp *splitter) prepare() (excess int) {
	g := sp.goal
	sp.meter.Step(2 + len(g.word) + len(sp.spans)/4)
	clear(sp.spans)
	add := func(t formula.ID, sign int32, toFn, toArg bool) {
		for _, w := range sp.scales.of(t) {
			p, n := &sp.spans[sp.table.Types[w.atom].Index], sign*w.count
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
	add(g.word[sp.cut].typ, 1, true, false)
	sp.open = sp.open[:0]
	for i := len(g.word) - 1; i >= 0; i-- {
		sp.toArg[i] = 0
		switch it := g.word[i]; {
		case it.owed && (i > sp.cut || i == len(g.word)-1):
			sp.toArg[i] = 1
			add(it.typ, 1, false, true)
		case it.owed && i < sp.cut:
			sp.open = append(sp.open, i)
			add(it.typ, 1, true, true)
		}
	}
	for _, p := range sp.spans {
		excess += p.excess()
	}
	return excess
}

// hand tries both ways of handing out each open debt from the n-th on, the cheaper way first.
// The cost so far is the excess, and one for each debt that went the other way from its neighbour.
func (sp *splitter) hand(n, cost int) bool {
	charge := sp.charge + cost
	if charge > sp.allowance {
		sp.need = min(sp.need, charge)
		return false
	}
	if n == len(sp.open) {
		return sp.try(charge)
	}
	at := sp.open[n]
	weights := sp.scales.of(sp.goal.word[at].typ)
	sp.meter.Step(1 + len(weights))
	var rises [2]int
	for side := range byte(2) {
		rises[side] = sp.narrow(weights, side, 1)
		sp.narrow(weights, side, -1)
	}
	side := byte(0) // the first debt's neighbour is the cut, which the function pays
	if n > 0 {
		side = sp.toArg[sp.open[n-1]]
	}
	rises[side^1]++
	if rises[side^1] < rises[side] {
		side ^= 1
	}
	for range 2 {
		sp.toArg[at] = side
		sp.narrow(weights, side, 1)
		if sp.hand(n+1, cost+rises[side]) {
			return true
		}
		sp.narrow(weights, side, -1)
		side ^= 1
	}
	return false
}

// narrow hands a debt to a side, or with sign -1 takes it back, and returns the rise in excess.
func (sp *splitter) narrow(weights []weight, toArg byte, sign int32) (rise int) {
	for _, w := range weights {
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

// try solves both parts, the smaller first, since that fails sooner.
func (sp *splitter) try(charge int) bool {
	defer sp.release(len(sp.stack))
	first, second := sp.parts(sp.goal, sp.cut, sp.toArg)
	if sp.size(second) < sp.size(first) {
		first, second = second, first
	}
	for _, part := range [...]goal{first, second} {
		if ok, more := sp.solve(part, sp.allowance-charge); !ok {
			sp.need = min(sp.need, charge+more)
			return false
		}
	}
	sp.entry.choice, sp.entry.split = int32(sp.cut), string(sp.toArg)
	return true
}

// parts returns the goals for the function part and the last argument of g.
func (s *searcher) parts(g goal, cut int, toArg []byte) (fn, arg goal) {
	s.meter.Step(1 + len(g.word)/2)
	fn = goal{word: s.copyOf(g.word[:cut+1]), head: g.head, args: g.args - 1}
	arg = goal{word: s.copyOf(g.word), typ: s.table.Args(g.word[g.head].typ)[g.args-1], head: noHead}
	for i := range arg.word {
		arg.word[i].owed = toArg[i] == 1
	}
	for i := range fn.word {
		fn.word[i].owed = i == cut || fn.word[i].owed && toArg[i] == 0
	}
	return fn, arg
}

// size counts the atoms that g must account for.
func (s *searcher) size(g goal) (n int) {
	for _, it := range g.word {
		if it.owed {
			n += 1 + s.table.Formula(it.typ).Arrows()
		}
	}
	if g.head == noHead {
		return n + 1 + s.table.Formula(g.typ).Arrows()
	}
	for _, arg := range s.table.Args(g.word[g.head].typ)[:g.args] {
		n += 1 + s.table.Formula(arg).Arrows()
	}
	return n
}
