package search

import "github.com/tkt-lang/tkt/engine/internal/lambda"

// unnamed is the id of a variable that simplify has just bound.
const unnamed = -1

// build follows the choices that proved g. The variables in scope are those below depth.
func (s *searcher) build(g goal, depth int) *lambda.Term {
	defer s.release(len(s.stack))
	s.meter.Hold(128)
	if g.head == noHead {
		return s.buildAbstraction(g, depth)
	}
	if g.args == 1 {
		arg := goal{word: g.word, typ: s.table.Args(g.word[g.head].typ)[0], head: noHead}
		return lambda.App(lambda.Var(int(g.word[g.head].id)), s.build(arg, depth))
	}
	e := s.entry(g)
	fn, arg := s.parts(g, int(e.choice), []byte(e.split))
	return lambda.App(s.build(fn, depth), s.build(arg, depth))
}

func (s *searcher) buildAbstraction(g goal, depth int) *lambda.Term {
	g, done := s.simplify(g)
	inner := depth
	for i := range g.word {
		if g.word[i].id == unnamed {
			g.word[i].id = int32(inner)
			inner++
		}
	}
	if done {
		return lambda.Lams(depth, inner-depth, lambda.Var(int(g.word[len(g.word)-1].id)))
	}
	return lambda.Lams(depth, inner-depth, s.build(s.headed(g, int(s.entry(g).choice)), inner))
}
