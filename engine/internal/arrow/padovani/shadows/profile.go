package shadows

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow"
	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// forest labels a blueprint that has no root, and whole is the slot of a blueprint's own covers.
const (
	forest = formula.None
	whole  = formula.None
)

// cover is a set of positions of a rival word onto which the leaves of a vertical compression can be mapped.
type cover struct {
	class
	set positions
}

// class is what two covers must share for one to stand in for the other.
type class struct {
	slot  formula.ID // whole, or t for a subtree labelled @t
	rival int32
	last  int32 // of the positions
}

func (c class) compare(d class) int {
	switch {
	case c.slot != d.slot:
		return int(c.slot - d.slot)
	case c.rival != d.rival:
		return int(c.rival - d.rival)
	default:
		return int(c.last - d.last)
	}
}

// profile is all that matters of a blueprint whose leaves are mapped into the word.
type profile struct {
	label    formula.ID
	used     positions
	covers   []cover // sorted by class; within one, none includes another
	obsolete bool
}

// saturation builds profiles from the leaves up.
type saturation struct {
	meter    *budget.Meter
	table    *arrow.Table
	word     Word
	atom     formula.ID
	rivals   []Word
	kept     map[[2]int][]*profile // by label and last position
	queue    [][]*profile          // by the number of positions that they leave unused
	done     map[formula.ID][]*profile
	labels   []formula.ID // the keys of done, in order
	scratch  []cover
	inner    bool // whether compressions below the root count
	survivor bool
	held     int
	end      int64 // the step at which its effort is spent
}

// Compresses reports whether every well-typed blueprint γ with root @atom and word ∈ F(γ) has a vertical
// compression from which one of the rivals can be extracted. If it runs out of effort it reports false.
func Compresses(m *budget.Meter, table *arrow.Table, word Word, atom formula.ID, rivals []Word, effort int64) bool {
	// Compressing at the root alone is often enough, and has far fewer profiles.
	const rootShare = 4
	return saturate(m, table, word, atom, rivals, rootShare*effort, false) || len(rivals) > 0 && saturate(m, table, word, atom, rivals, effort, true)
}

func saturate(m *budget.Meter, table *arrow.Table, word Word, atom formula.ID, rivals []Word, effort int64, inner bool) bool {
	s := &saturation{
		inner: inner, meter: m, table: table, word: word, atom: atom, rivals: rivals,
		kept: map[[2]int][]*profile{}, done: map[formula.ID][]*profile{}, queue: make([][]*profile, len(word)),
	}
	s.end = m.Steps() + effort
	defer func() { m.Hold(-s.held) }()
	for at, t := range word {
		if s.isOver() {
			return false
		}
		var covers []cover
		for j, rival := range rivals {
			for i, u := range rival {
				if u == t {
					covers = append(covers, cover{class{whole, int32(j), int32(i)}, single(i)})
				}
			}
		}
		m.Step(len(covers))
		s.add(t, single(at), covers)
	}
	for !s.isOver() {
		next := slices.IndexFunc(s.queue, func(waiting []*profile) bool { return len(waiting) > 0 })
		if next < 0 {
			return true
		}
		p := s.queue[next][0]
		s.queue[next] = s.queue[next][1:]
		if !p.obsolete {
			s.combine(p)
		}
	}
	return false
}

// isOver reports that the test cannot cut: a blueprint escapes it, or its effort is spent.
func (s *saturation) isOver() bool { return s.survivor || s.meter.Steps() >= s.end }

// combine puts p together with each profile that came before it, and with itself.
func (s *saturation) combine(p *profile) {
	if s.done[p.label] == nil {
		s.labels = append(s.labels, p.label)
	}
	s.done[p.label] = append(slices.DeleteFunc(s.done[p.label], func(q *profile) bool { return q.obsolete }), p)
	if p.label != forest {
		s.add(forest, p.used, p.covers)
	}
	for _, label := range s.labels {
		for _, q := range s.done[label] {
			if p.obsolete || s.isOver() {
				return
			}
			if q.obsolete {
				continue
			}
			s.meter.Step(1)
			// A forest grows by one tree at a time. Even one that adds no position counts: it may fit no rival.
			if (p.label == forest) != (q.label == forest) {
				s.add(forest, p.used.with(q.used), s.join(p, q, forest))
			}
			s.apply(p, q)
			s.apply(q, p)
		}
	}
}

// apply makes @t(fn, arg). In an η-long term an argument is an abstraction, whose blueprint is a forest, unless its type is an atom.
func (s *saturation) apply(fn, arg *profile) {
	if fn.label == forest || s.table.IsAtom(fn.label) || fn.used.last() > arg.used.last() {
		return
	}
	t := s.table.Types[fn.label]
	if s.table.IsAtom(t.From) && arg.label != t.From || !s.table.IsAtom(t.From) && arg.label != forest {
		return
	}
	covers := s.join(fn, arg, t.To)
	if t.To == s.atom {
		if slices.ContainsFunc(covers, func(c cover) bool { return c.slot == whole && c.set == before(len(s.rivals[c.rival])) }) {
			return
		}
		s.survivor = s.survivor || fn.used.with(arg.used) == before(len(s.word))
	}
	s.add(t.To, fn.used.with(arg.used), covers)
}

// join returns the covers of @label(left, right), or of their forest. They last until its next call.
func (s *saturation) join(left, right *profile, label formula.ID) []cover {
	all := s.scratch[:0]
	put := func(c cover) {
		c.slot = whole
		all = append(all, c)
		c.slot = label
		if label != forest && s.inner {
			all = append(all, c)
		}
	}
	first := 0
	for _, a := range left.covers {
		if a.slot != whole || s.meter.Steps()+int64(len(all)) >= s.end {
			break
		}
		for first < len(right.covers) && right.covers[first].slot == whole && right.covers[first].rival < a.rival {
			first++
		}
		for _, b := range right.covers[first:] {
			if b.slot != whole || b.rival != a.rival {
				break
			}
			if label == forest || a.last <= b.last {
				put(cover{class{whole, a.rival, max(a.last, b.last)}, a.set.with(b.set)})
			}
		}
	}
	for _, side := range [...]*profile{left, right} {
		for _, c := range side.covers {
			switch c.slot {
			case whole:
			case label:
				put(c) // the vertical compression of Definition 3.6
			default:
				all = append(all, c)
			}
		}
	}
	s.meter.Step(2 + 2*len(all))
	s.scratch = all
	return s.maximal(all)
}

func (s *saturation) maximal(covers []cover) []cover {
	slices.SortFunc(covers, func(a, b cover) int {
		if a.class != b.class {
			return a.compare(b.class)
		}
		return b.set.compare(a.set)
	})
	kept := covers[:0]
	peers := 0
	for _, c := range covers {
		if len(kept) > 0 && kept[peers].class != c.class {
			peers = len(kept)
		}
		s.meter.Step((len(kept) - peers) / 8)
		if !slices.ContainsFunc(kept[peers:], func(k cover) bool { return k.set.includes(c.set) }) {
			kept = append(kept, c)
		}
	}
	return kept
}

// within reports whether each of some is included in one of others, of its class.
func within(some, others []cover) bool {
	for _, c := range some {
		for len(others) > 0 && others[0].compare(c.class) < 0 {
			others = others[1:]
		}
		for i := 0; ; i++ {
			if i == len(others) || others[i].class != c.class {
				return false
			}
			if others[i].set.includes(c.set) {
				break
			}
		}
	}
	return true
}

// add keeps a profile unless another uses as much of the word and covers no more.
func (s *saturation) add(label formula.ID, used positions, covers []cover) {
	key := [2]int{int(label), used.last()}
	peers := s.kept[key]
	s.meter.Step(1 + len(peers)*(1+len(covers)/16))
	if slices.ContainsFunc(peers, func(q *profile) bool { return q.used.includes(used) && within(q.covers, covers) }) {
		return
	}
	p := &profile{label: label, used: used, covers: slices.Clone(covers)}
	s.kept[key] = append(slices.DeleteFunc(peers, func(q *profile) bool {
		q.obsolete = used.includes(q.used) && within(covers, q.covers)
		return q.obsolete
	}), p)
	unused := len(s.word) - used.count()
	s.queue[unused] = append(s.queue[unused], p)
	const profileBytes, coverBytes = 88, 32
	bytes := profileBytes + coverBytes*len(covers)
	s.held += bytes
	s.meter.Hold(bytes)
}
