package fold

import (
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/lambda"
)

// region is the part of a term that connects all uses of two variables.
type region struct {
	older, newer int
	top          *place
	spine        map[*lambda.Term]bool
}

// hole is a part that hangs off a region, and has a later variable.
type hole struct {
	term     *lambda.Term // abstracted over the variables that the region binds
	greatest int
	name     int
}

// merges offers to put one variable for the region of two, for those that are closest together and nearest the front.
func (f *folder) merges(s *survey, longestSpine int) (steps []*step) {
	var regions []region
	distance := func(r region) int { return len(r.spine) + 2*r.newer }
	for newer := 1; newer < min(window, s.variables); newer++ {
		for older := range newer {
			longest := longestSpine
			if len(regions) >= mergesPriced {
				longest = distance(regions[mergesPriced-1]) - 2*newer
			}
			if r, ok := f.connect(s, older, newer, longest); ok {
				regions = append(regions, r)
				slices.SortStableFunc(regions, func(a, b region) int { return distance(a) - distance(b) })
			}
		}
	}
	const furthest = 3 // times the nearest
	for _, r := range regions[:min(len(regions), mergesPriced)] {
		if distance(r) <= furthest*distance(regions[0]) {
			next := f.merge(s, r, true)
			if next == nil {
				next = f.merge(s, r, false)
			}
			steps = append(steps, next)
		}
	}
	return steps
}

// connect finds a region, unless its spine is too long.
func (f *folder) connect(s *survey, older, newer, longest int) (r region, ok bool) {
	if len(s.uses[older]) == 0 || len(s.uses[newer]) == 0 {
		return r, false
	}
	r = region{older, newer, s.uses[older][0], map[*lambda.Term]bool{s.uses[older][0].term: true}}
	for _, p := range slices.Concat(s.uses[older], s.uses[newer]) {
		for p != r.top && (!r.spine[p.term] || p.depth <= r.top.depth) {
			f.meter.Step(2)
			if len(r.spine) >= longest {
				return r, false
			}
			if p.depth > r.top.depth {
				r.spine[p.term] = true
				p = p.parent
			} else {
				r.top = r.top.parent
				r.spine[r.top.term] = true
			}
		}
	}
	return r, true
}

// merge cuts a region out, as a closed function of the early variables in it and of its holes. Those come in the order of
// their greatest variables, which keeps the order on both sides of the cut, unless equal ones are taken for one.
func (f *folder) merge(s *survey, r region, unite bool) *step {
	var holes []hole
	var absorbed [window]int // uses of each early variable
	var cut func(t *lambda.Term, scope int) *lambda.Term
	cut = func(t *lambda.Term, scope int) *lambda.Term {
		switch {
		case r.spine[t] && t.Kind == lambda.Application:
			return lambda.App(cut(t.Fn, scope), cut(t.Arg, scope))
		case r.spine[t] && t.Kind == lambda.Abstraction:
			return lambda.Lam(t.Var, cut(t.Body, scope+1))
		}
		f.meter.Step(t.Size() / 2)
		free := freeVariables(t, scope)
		firstLocal, _ := slices.BinarySearch(free, r.top.scope)
		if firstLocal == 0 || free[firstLocal-1] <= r.newer {
			countUses(t, absorbed[:r.newer])
			return t
		}
		h := hole{abstracted(free[firstLocal:], t), free[firstLocal-1], s.size() + len(holes)}
		if at := slices.IndexFunc(holes, func(other hole) bool { return unite && other.greatest == h.greatest && isSame(other.term, h.term) }); at >= 0 {
			return lambda.Var(holes[at].name)
		}
		holes = append(holes, h)
		return applied(lambda.Var(h.name), free[firstLocal:])
	}
	body := cut(r.top.term, r.top.scope)
	slices.SortStableFunc(holes, func(a, b hole) int { return a.greatest - b.greatest })
	st := &step{variables: r.newer + 1, jointUses: freeVariables(body, r.newer+1), saves: r.top.size - 1}
	parameters := slices.Clone(st.jointUses)
	call := lambda.Var(r.newer)
	for _, h := range holes {
		parameters = append(parameters, h.name)
		call = lambda.App(call, h.term)
		st.saves -= h.term.Size()
	}
	st.joint = tidy(abstracted(parameters, body))
	if !isWorthCutting(st.joint.Size(), s.size()) || !f.keepsRules(st.joint) {
		return nil
	}
	with := map[*lambda.Term]*lambda.Term{r.top.term: call}
	var kept []int
	for x, uses := range s.uses[:r.newer] {
		if len(uses) > absorbed[x] {
			kept = append(kept, x)
			st.arguments = append(st.arguments, lambda.Var(x))
		}
	}
	st.saves += r.newer - len(kept)
	st.rest = func() *lambda.Term {
		return abstracted(kept, lambda.Lams(r.newer, s.variables-r.newer, s.replaced(with)))
	}
	return st
}

// isWorthCutting keeps the work on the two sides of a cut from doubling at each step.
func isWorthCutting(part, whole int) bool { return 4*part <= 3*whole }

func countUses(t *lambda.Term, uses []int) {
	if t.Kind == lambda.Variable && t.Var < len(uses) {
		uses[t.Var]++
	}
	for _, part := range t.Children() {
		countUses(part, uses)
	}
}
