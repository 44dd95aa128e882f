package search

import "github.com/tkt-lang/tkt/engine/internal/lambda"

// build follows the choices that proved g. The variables in scope are those below depth.
func (s *searcher) build(g goal, depth int) *lambda.Term {
	defer s.release(len(s.stack))
	s.meter.Hold(lambda.NodeBytes)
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
	next := int32(depth)
	g, leaf := s.simplify(g, &next)
	inner := int(next)
	if leaf != noLeaf {
		return lambda.Lams(depth, inner-depth, lambda.Var(int(leaf)))
	}
	e := s.entry(g)
	if e.lemma != nil {
		return lambda.Lams(depth, inner-depth, s.write(e.lemma, s.variablesFor(g, e), inner))
	}
	return lambda.Lams(depth, inner-depth, s.build(s.headed(g, int(e.choice)), inner))
}
