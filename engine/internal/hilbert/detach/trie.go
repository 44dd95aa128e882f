package detach

import "math"

// anyCost is a bound that every entry is within.
const anyCost = math.MaxInt32

// trie is a discrimination tree. It keeps, for each shape, the entry that costs least.
type trie struct {
	nodes []trieNode // the root first
	work  int        // nodes visited

	// The query in progress:
	query  shape
	values []shape // of the variables on the path
	bound  int32
	visit  func(entry int32) bool
}

type trieNode struct {
	label          cell
	child, sibling int32 // zero if there is none; under a whole shape, child is the entry
	least          int32 // the cost of the cheapest entry below
}

// trieNodeBytes includes room to grow.
const trieNodeBytes = 24

func anyEntry(int32) bool { return true }

func newTrie() *trie { return &trie{nodes: []trieNode{{least: anyCost}}} }

// insert returns the number of nodes that it added.
func (t *trie) insert(s shape, entry, cost int32) int {
	at := int32(0)
	before := len(t.nodes)
	for len(t.values) < len(s) {
		t.values = append(t.values, nil)
	}
	for _, c := range s {
		t.nodes[at].least = min(t.nodes[at].least, cost)
		at = t.childOf(at, c.label())
	}
	if cost < t.nodes[at].least {
		t.nodes[at].child, t.nodes[at].least = entry, cost
	}
	t.work += len(s)
	return len(t.nodes) - before
}

// childOf adds a new child last, since the older entries are the more general.
func (t *trie) childOf(parent int32, label cell) int32 {
	link := &t.nodes[parent].child
	for ; *link != 0; link = &t.nodes[*link].sibling {
		if t.nodes[*link].label == label {
			return *link
		}
	}
	child := int32(len(t.nodes))
	*link = child
	t.nodes = append(t.nodes, trieNode{label: label, least: anyCost})
	return child
}

func (t *trie) start(query shape, bound int32, visit func(entry int32) bool) {
	t.query = query
	t.bound = bound
	t.visit = visit
}

// generalisations visits the entries within the bound of which the query is an instance, until visit is content.
func (t *trie) generalisations(query shape, bound int32, visit func(entry int32) bool) (isContent bool) {
	t.start(query, bound, visit)
	return t.generalise(0, 0, 0)
}

// generalise goes on from a node, whose path has so many variables and matches the query up to a place.
func (t *trie) generalise(node int32, at int, variables cell) bool {
	if at == len(t.query) {
		return t.visit(t.nodes[node].child)
	}
	part := t.query.part(at)
	for next := t.nodes[node].child; next != 0; next = t.nodes[next].sibling {
		t.work++
		var isContent bool
		switch n := &t.nodes[next]; {
		case n.least > t.bound:
		case !n.label.isVariable():
			isContent = n.label == part[0].label() && t.generalise(next, at+1, variables)
		case -n.label == variables:
			t.values[variables] = part
			isContent = t.generalise(next, at+len(part), variables+1)
		default:
			isContent = t.values[-n.label].equals(part) && t.generalise(next, at+len(part), variables)
		}
		if isContent {
			return true
		}
	}
	return false
}

// unifiables visits the entries within the bound that unify with the query, and some that do not, until visit is content.
func (t *trie) unifiables(query shape, bound int32, visit func(entry int32) bool) {
	t.start(query, bound, visit)
	t.overlap(0, 0, 0, 0)
}

// overlap is like generalise. First it passes over so many formulas of the path, for which the query has a variable.
func (t *trie) overlap(node int32, at int, variables cell, skipped int) bool {
	if skipped == 0 && at == len(t.query) {
		return t.visit(t.nodes[node].child)
	}
	if skipped == 0 && t.query[at].isVariable() {
		at++
		skipped = 1
	}
	for next := t.nodes[node].child; next != 0; next = t.nodes[next].sibling {
		t.work++
		if t.nodes[next].least <= t.bound && t.overlapChild(next, at, variables, skipped) {
			return true
		}
	}
	return false
}

var anyShape = shape{0}

func (t *trie) overlapChild(node int32, at int, variables cell, skipped int) bool {
	label := t.nodes[node].label
	isNew := label == -variables
	switch {
	case skipped > 0 && label.isCompound():
		return t.overlap(node, at, variables, skipped+1)
	case skipped > 0 && isNew:
		t.values[variables] = anyShape
		return t.overlap(node, at, variables+1, skipped-1)
	case skipped > 0:
		return t.overlap(node, at, variables, skipped-1)
	case !label.isVariable():
		return label == t.query[at].label() && t.overlap(node, at+1, variables, 0)
	}
	part := t.query.part(at)
	if isNew {
		t.values[variables] = part
		return t.overlap(node, at+len(part), variables+1, 0)
	}
	return !clashes(t.values[-label], part) && t.overlap(node, at+len(part), variables, 0)
}

// has reports whether there is an entry of this very shape within the bound.
func (t *trie) has(s shape, bound int32) bool {
	at := int32(0)
	for _, c := range s {
		at = t.nodes[at].child
		for label := c.label(); at != 0 && t.nodes[at].label != label; at = t.nodes[at].sibling {
			t.work++
		}
		t.work++
		if at == 0 {
			return false
		}
	}
	return t.nodes[at].least <= bound
}
