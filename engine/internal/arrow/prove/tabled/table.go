package tabled

import (
	"math"
	"slices"
	"sort"

	"github.com/tkt-lang/tkt/engine/internal/support/bitset"
)

// term is a variable, an application or an abstraction, with the set of its free variables.
type term struct {
	uses  bitset.Set
	count int   // of uses
	size  int   // in variables, written out
	goal  *goal // that it meets, unless it is a function part

	fn, arg        *term
	body           *term
	first, binders int // the variable, or those that are bound
}

func variable(x int) *term { return &term{uses: bitset.Single(x), count: 1, size: 1, first: x} }

const wordBytes = 8 // of a set

// bytes is about what a term keeps alive, with its function parts.
func (t *term) bytes() (n int) {
	const termBytes = 112
	for ; t != nil; t = t.fn {
		n += termBytes + wordBytes*len(t.uses)
	}
	return n
}

// sizeOf is the size of a term with these parts, written out. It saturates.
func sizeOf(fn, arg *term) int { return min(fn.size+arg.size, math.MaxInt32/2) }

// isBetter prefers more variables, and then older ones, which have fewer chances left to be used.
func (t *term) isBetter(other *term) bool {
	if t.count != other.count {
		return t.count > other.count
	}
	return t.uses.StartsEarlier(other.uses)
}

// termList is terms in the order of their class, and within one the best first.
type termList []*term

// class is what a term's place may depend on, beside using as much as it can.
func (s *searcher) class(t *term) int {
	if s.ordered {
		return t.uses.Greatest()
	}
	return 0
}

// offer adds a copy of t to a table of g, unless a term of its class uses as much, or enough are better.
func (s *searcher) offer(g *goal, terms *termList, t term) bool {
	class := s.class(&t)
	start := sort.Search(len(*terms), func(i int) bool { return s.class((*terms)[i]) >= class })
	end := start
	for end < len(*terms) && s.class((*terms)[end]) == class {
		end++
	}
	peers, isNew := s.insert(g, (*terms)[start:end:end], t)
	if isNew {
		*terms = slices.Replace(*terms, start, end, peers...)
	}
	return isNew
}

// insert is offer for a list in which class does not count. It leaves the old list as it is.
func (s *searcher) insert(g *goal, peers termList, t term) (termList, bool) {
	s.meter.Step(2 + len(peers)*(1+len(t.uses)/4))
	if slices.ContainsFunc(peers, func(peer *term) bool { return peer.uses.Includes(t.uses) }) {
		return peers, false
	}
	place := sort.Search(len(peers), func(i int) bool { return t.isBetter(peers[i]) })
	if place >= s.width {
		s.narrowed[g] = true
		return peers, false
	}
	s.meter.Step(4)
	kept := new(term)
	*kept = t
	kept.uses = slices.Clone(t.uses)
	s.scratchBytes += wordBytes * len(t.uses)
	s.meter.Hold(wordBytes * len(t.uses))
	peers = slices.DeleteFunc(slices.Concat(peers[:place], termList{kept}, peers[place:]), func(peer *term) bool { return peer != kept && t.uses.Includes(peer.uses) })
	if len(peers) > s.width {
		s.narrowed[g] = true
	}
	return peers[:min(len(peers), s.width)], true
}

// apply gives each argument to the best of the functions that may take it.
func (s *searcher) apply(g *goal, functions, arguments termList) (applied termList) {
	var older termList // the best of those of a lower class
	next := 0
	for _, arg := range arguments {
		for ; next < len(functions) && s.class(functions[next]) < s.class(arg); next++ {
			older, _ = s.insert(g, older, *functions[next])
		}
		end := next
		for end < len(functions) && s.class(functions[end]) == s.class(arg) {
			end++
		}
		for _, candidates := range [...]termList{older, functions[next:end]} {
			for _, fn := range candidates {
				s.buffer = bitset.Union(s.buffer, fn.uses, arg.uses)
				s.offer(g, &applied, term{uses: s.buffer, count: s.buffer.Count(), size: sizeOf(fn, arg), fn: fn, arg: arg})
			}
		}
	}
	return applied
}
