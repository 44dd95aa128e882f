package views

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/support/memo"
)

// Stars with more types only make a goal easier. So among views with the same debts, one that holds settles
// all those that have the types which it drew on, and one that fails settles all those that have no other types.

// family is the views of a level that have the same debts and atom. In a table too large for masks, each view is a family of its own.
type family struct {
	lemmas []lemma
	open   []outline // that have been tried, and had not held when they were last looked at
}

// star is one of a view, with the number of debts before it.
type star struct {
	types typeset.Mask
	debts int
}

// lemma is a view that holds, cut down to the types that it drew on.
type lemma struct {
	stars   []star
	support typeset.Mask
}

type outline struct {
	stars []star
	*node
}

// fitsIn reports whether each star can be sent, in order, to one of the others that has its types and the same debts before it.
func fitsIn(some, others []star) bool {
	at := 0
	for _, s := range some {
		for at < len(others) && (others[at].debts != s.debts || !others[at].types.Includes(s.types)) {
			at++
		}
		if at == len(others) {
			return false
		}
	}
	return true
}

// familyOf also appends the stars of a view to a list.
func (l *level) familyOf(g goal, stars []star) (*family, []star) {
	const familyBytes = 96 + memo.SlotBytes
	debts := 0
	key := memo.Fingerprint(0).With(uint64(g.atom))
	for _, it := range g.word {
		switch {
		case it.owed:
			debts++
			key = key.With(2 * uint64(it.types))
		case l.sets.HasExactMasks():
			stars = append(stars, star{l.sets.Mask(it.types), debts})
		default:
			key = key.With(2*uint64(it.types) + 1)
		}
	}
	f, isNew := l.families.Get(key)
	if isNew {
		l.meter.Hold(familyBytes)
	}
	return f, stars
}

const (
	starBytes          = 24
	comparisonsPerStep = 8
)

// learn keeps a view that has come to hold.
func (l *level) learn(g goal) {
	f, stars := l.familyOf(g, nil)
	for i := range stars {
		stars[i].types = stars[i].types.Intersection(g.support)
	}
	stars = slices.DeleteFunc(stars, func(s star) bool { return s.types == typeset.Mask{} })
	l.meter.Step(2 + len(f.lemmas)/comparisonsPerStep)
	l.meter.Hold(2 * starBytes * (1 + len(stars)))
	f.lemmas = slices.DeleteFunc(f.lemmas, func(other lemma) bool { return fitsIn(stars, other.stars) })
	f.lemmas = append(f.lemmas, lemma{stars, g.support})
}

// recall returns the support of a lemma by which a view holds, if there is one.
func (l *level) recall(f *family, stars []star) (support typeset.Mask, holds bool) {
	for i, known := range slices.Backward(f.lemmas) {
		if fitsIn(known.stars, stars) {
			l.meter.Step(1 + (len(f.lemmas)-i)/comparisonsPerStep)
			return known.support, true
		}
	}
	l.meter.Step(1 + len(f.lemmas)/comparisonsPerStep)
	return support, false
}

// easier returns a view that has not come to hold, and has all the types of some stars; or nil.
func (l *level) easier(f *family, stars []star) *node {
	l.meter.Step(1 + len(f.open)/comparisonsPerStep)
	f.open = slices.DeleteFunc(f.open, func(o outline) bool { return o.Holds() })
	for _, o := range slices.Backward(f.open) {
		if fitsIn(stars, o.stars) {
			return o.node
		}
	}
	return nil
}
