package goals

import (
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/lambda"
	"github.com/tkt-lang/tkt/engine/internal/support/combinator"
)

// conditional is an implication in a place, or its contrapositive.
type conditional struct {
	from, to, implication id
	isContraposed         bool
}

func (s *search) conditionals(place id) (all []conditional) {
	for _, member := range s.conjuncts(place) {
		t := s.Types[member]
		if t.From == formula.None {
			continue
		}
		all = append(all, conditional{t.From, t.To, member, false})
		if s.has(formula.Negation) {
			all = append(all, conditional{s.Not(t.To), s.Not(t.From), member, true})
		}
	}
	return all
}

// apply is modus ponens with a conditional of the place that the variable x stands for.
func (s *search) apply(c conditional, x int, place id, antecedent *term) *term {
	major := s.coerce(lambda.Var(x), place, c.implication)
	if c.isContraposed {
		return lambda.By(combinator.Lemmas().MT, major, antecedent)
	}
	return lambda.App(major, antecedent)
}

// consequence follows from one place, and rests on nothing else. Its term is made from the variable of that place.
type consequence struct {
	formula id
	term    func(x int) *term
}

// enrichment returns a new consequent of a place whose antecedent is a theorem, or follows from the place itself.
func (s *search) enrichment(place id, charges int) *consequence {
	if !s.has(formula.Conjunction) {
		return nil
	}
	for _, c := range s.conditionals(place) {
		if s.Entails(place, c.to) {
			continue
		}
		var p *proved
		if s.rules.Order != logic.TicketOrder {
			p = s.prove(goal{wanted: c.from}, charges)
		}
		if p == nil && s.rules.Reuse && s.Entails(place, c.from) {
			p = s.prove(goal{[]id{place}, c.from}, charges)
		}
		if p == nil && s.affords(charges) {
			p = s.prove(goal{[]id{place}, c.from}, charges-1)
		}
		if p != nil {
			return &consequence{c.to, func(x int) *term { return s.apply(c, x, place, s.use(p, []*term{lambda.Var(x)}[:len(p.places)]...)) }}
		}
	}
	return nil
}

func (s *search) enrich(g goal, place int, more consequence, charges int) step {
	p := s.prove(g.with(place, s.And(g.places[place], more.formula)), charges)
	if p == nil {
		return nil
	}
	return func() *term {
		return s.use(p, variablesWith(len(g.places), place, lambda.By(combinator.Adj, lambda.Var(place), more.term(place)))...)
	}
}

// placeSet holds places of a goal, as bits.
type placeSet uint64

// mostPlaces bounds those of a goal whose subsets are tried.
const mostPlaces = 30

func (set placeSet) has(place int) bool { return set>>place&1 != 0 }

func (set placeSet) latest() int { return bits.Len64(uint64(set)) - 1 }

func (set placeSet) count() int { return bits.OnesCount64(uint64(set)) }

func among[T any](set placeSet, all []T) (some []T) {
	for place, item := range all {
		if set.has(place) {
			some = append(some, item)
		}
	}
	return some
}

// detachment is all that the conditionals of a major place give from some minor places.
type detachment struct {
	major       int
	minors      placeSet
	consequents []id
	term        func() *term
}

// detach replaces some places by what one of them gives from the others.
func (s *search) detach(g goal, charges int) step {
	if len(g.places) > mostPlaces {
		return nil
	}
	for major, place := range slices.Backward(g.places) {
		conditionals := s.conditionals(place)
		for minors := placeSet(1); minors < 1<<len(g.places) && len(conditionals) > 0; minors++ {
			s.meter.Step(1)
			left := charges
			isOutOfOrder := minors.latest() < major && s.rules.Order == logic.TicketOrder
			if isOutOfOrder || minors == 1<<major || minors.has(major) && !s.affords(charges) {
				continue
			}
			if minors.has(major) {
				left--
			}
			if found := s.goOn(g, s.detachment(g, conditionals, major, minors, left), left); found != nil {
				return found
			}
		}
	}
	return nil
}

func (s *search) detachment(g goal, conditionals []conditional, major int, minors placeSet, charges int) detachment {
	d := detachment{major: major, minors: minors}
	for _, c := range conditionals {
		premises := among(minors, g.places)
		last := len(premises) - 1
		isOlder := minors.latest() < major && s.rules.Order == logic.StrictOrder
		if isOlder && !lambda.IsNecessitive(s.Formula(c.from)) {
			premises[last] = s.implicationsOf(premises[last])
		}
		if premises[last] == formula.None {
			continue
		}
		p := s.prove(goal{premises, c.from}, charges)
		if p == nil {
			continue
		}
		earlier := d.term
		d.consequents = append(d.consequents, c.to)
		d.term = func() *term {
			terms := among(minors, variables(len(g.places)))
			terms[last] = s.coerce(terms[last], g.places[minors.latest()], premises[last])
			consequent := s.apply(c, major, g.places[major], s.use(p, terms...))
			if earlier == nil {
				return consequent
			}
			return lambda.By(combinator.Adj, earlier(), consequent)
		}
	}
	return d
}

// implicationsOf is the conjunction of those in a place, or None.
func (s *search) implicationsOf(place id) id {
	implications := slices.DeleteFunc(s.conjuncts(place), func(member id) bool { return !s.Is(formula.Implication, member) })
	if len(implications) == 0 {
		return formula.None
	}
	return s.And(implications...)
}

// goOn puts the consequents where the latest place that they rest on stood. Any of those places may stay, at a charge.
func (s *search) goOn(g goal, d detachment, charges int) step {
	if d.term == nil {
		return nil
	}
	used := d.minors | 1<<d.major
	everyPlace := placeSet(1)<<len(g.places) - 1
	for staying := placeSet(0); ; staying = (staying - used) & used {
		s.meter.Step(1)
		if staying == 0 || s.affords(max(0, charges-staying.count()+1)) {
			kept := everyPlace&^used | staying
			before := (kept & (1<<used.latest() - 1)).count()
			last := before
			if staying.has(used.latest()) && s.rules.Order != logic.AnyOrder {
				last++
			}
			for at := last; at >= before; at-- {
				if p := s.prove(goal{slices.Insert(among(kept, g.places), at, s.And(d.consequents...)), g.wanted}, charges-staying.count()); p != nil {
					return func() *term { return s.use(p, slices.Insert(among(kept, variables(len(g.places))), at, d.term())...) }
				}
			}
		}
		if staying == used || !s.rules.Reuse {
			return nil
		}
	}
}
