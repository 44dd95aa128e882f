package detach

import "slices"

// subgoal is a formula any instance of which would give its parent.
type subgoal struct {
	shape    shape
	parent   *subgoal
	by       *theorem
	isMajor  bool  // by is the minor premise
	length   int32 // of the rest of the proof
	discount int32 // on that, in its weight
}

// finish returns the proof of the goal, given one of the subgoal.
func (g *subgoal) finish(proof *theorem) *theorem {
	for ; g.parent != nil; g = g.parent {
		if g.isMajor {
			proof = detached(proof, g.by)
		} else {
			proof = detached(g.by, proof)
		}
	}
	return proof
}

// regress works back from a goal, with the theorems that a saturation has.
type regress struct {
	*Saturation
	retreat
	seen     *trie
	queue    queue[*subgoal]
	best     *theorem
	longest  int32 // that would be an improvement
	end      int   // of the steps
	bytes    int
	expanded int // subgoals
}

// retreat says which subgoals a regress prefers, and which it makes.
type retreat struct {
	// A subgoal weighs so much for each cell, and one more for each axiom in the rest of the proof.
	perSubgoalCell int
	// The n-th subgoal is tried with the first majorPremises + reach/n theorems.
	majorPremises, reach int
	// minorPremises is how many theorems A are tried in the subgoal A → G, which fits every goal G.
	minorPremises int
	// growth is how many more cells a minor premise may have than its conclusion.
	growth int
	// unifies looks for theorems that have an instance in common with a subgoal, and not only for those that are more general.
	unifies bool
}

const allTheorems = 1 << 30

var retreatForAnyProof = retreat{perSubgoalCell: 2, majorPremises: allTheorems, minorPremises: 2, growth: mostCells, unifies: true}

// newRegress looks for proofs of up to a length, in about so many steps.
func (s *Saturation) newRegress(how retreat, longest int32, steps int) *regress {
	return &regress{Saturation: s, retreat: how, seen: newTrie(), longest: longest, end: s.spent + steps}
}

// run returns the shortest proof that it finds from the subgoals that were added, or nil.
func (r *regress) run() *theorem {
	defer func() { r.meter.Hold(-r.bytes) }()
	for r.spent < r.end {
		g, ok := r.queue.pop()
		if !ok {
			break
		}
		if r.unifies {
			r.close(g)
		}
		r.expand(g)
	}
	return r.best
}

// add passes over nil.
func (r *regress) add(g *subgoal) {
	if g == nil {
		return
	}
	isSeen := r.seen.generalisations(g.shape, g.length, anyEntry)
	if !isSeen {
		g.shape = slices.Clone(g.shape)
		bytes := theoremBytes + 2*len(g.shape) + trieNodeBytes*r.seen.insert(g.shape, 0, g.length)
		r.bytes += bytes
		r.meter.Hold(bytes)
		r.queue.push(g, r.perSubgoalCell*len(g.shape)+min(int(g.length-g.discount), mostCells))
		r.index.generalisations(g.shape, r.longest-g.length, func(entry int32) bool { return r.closes(g, r.kept[entry]) })
	}
	r.index.work += r.seen.work
	r.seen.work = 0
}

func (r *regress) closes(g *subgoal, t *theorem) bool {
	r.best = g.finish(t)
	r.longest = r.best.length - 1
	r.index.bound = r.longest - g.length
	return false
}

// close looks for a theorem that has an instance in common with the subgoal.
func (r *regress) close(g *subgoal) {
	r.index.unifiables(g.shape, r.longest-g.length, func(entry int32) bool {
		r.start(g.shape, r.kept[entry].shape)
		if r.unify(inFirst(0), wholeSecond) {
			r.closes(g, r.kept[entry])
		}
		r.charge()
		return r.spent > r.end
	})
	r.charge()
}

func (r *regress) expand(g *subgoal) {
	r.expanded++
	for i, t := range r.active[:min(len(r.active), r.majorPremises+r.reach/r.expanded)] {
		if g.length+t.length >= r.longest {
			continue
		}
		r.add(r.minorFor(g, t))
		if i < r.minorPremises {
			r.add(majorFor(g, t))
		}
		r.charge()
	}
	for _, rule := range r.rules {
		if rule.lacks == 1 && g.length+rule.length < r.longest {
			r.add(r.minorFor(g, rule))
			r.charge()
		}
	}
}

// minorFor is what a major premise needs to give g, or nil. Its shape lasts until the next unification.
func (r *regress) minorFor(g *subgoal, major *theorem) *subgoal {
	r.start(major.shape, g.shape)
	if !major.shape[0].isArrow() || !r.unify(inFirst(major.shape.consequent(0)), wholeSecond) {
		return nil
	}
	antecedent := r.read(inFirst(1), min(mostCells, len(g.shape)+r.growth))
	if antecedent == nil {
		return nil
	}
	return &subgoal{shape: antecedent, parent: g, by: major, length: g.length + major.length, discount: g.discount}
}

// majorFor is what gives g with a minor premise, or nil if that is too large.
func majorFor(g *subgoal, minor *theorem) *subgoal {
	if len(minor.shape)+len(g.shape) >= mostCells {
		return nil
	}
	return &subgoal{shape: implication(minor.shape, g.shape), parent: g, by: minor, isMajor: true, length: g.length + minor.length, discount: g.discount}
}

// implication keeps the variables of its parts apart.
func implication(from, to shape) shape {
	whole := slices.Concat(shape{cell(1 + len(from) + len(to))}, from, to)
	var shift cell
	for _, c := range from {
		if c.isVariable() {
			shift = min(shift, c-1)
		}
	}
	for i, c := range to {
		if c.isVariable() {
			whole[1+len(from)+i] += shift
		}
	}
	return whole
}

// WorkBack spends about so many steps on a goal that has no proof yet.
func (s *Saturation) WorkBack(g *Goal, steps int) {
	if g.best != nil || g.shape == nil {
		return
	}
	r := s.newRegress(retreatForAnyProof, 2*mostLength, steps)
	r.add(&subgoal{shape: g.shape})
	if found := r.run(); found != nil {
		g.offer(found)
	}
}
