package views

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/sieve"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
)

// sifter finds the premises that fail in a model. A node with no goal stands for all that fail in the same one.
type sifter struct {
	sets   *typeset.Pool
	sieve  *sieve.Sieve
	known  map[string]*node // nil for a goal that passed
	nodes  map[*matrix.Model]*node
	models map[*node]*matrix.Model
	runs   []sieve.Run
	key    []byte
}

func newSifter(sets *typeset.Pool, blocks int) *sifter {
	return &sifter{
		sets: sets, sieve: sieve.New(sets.Meter, sets.Table, blocks),
		known: map[string]*node{}, nodes: map[*matrix.Model]*node{}, models: map[*node]*matrix.Model{},
	}
}

// refuted returns nil if g holds in every model, or if s is nil.
func (s *sifter) refuted(g goal) *node {
	const knownBytes = 80
	if s == nil {
		return nil
	}
	s.sets.Meter.Step(2 + len(g.word)/2)
	s.key = g.appendKey(s.key[:0])
	failed, isKnown := s.known[string(s.key)]
	if isKnown {
		return failed
	}
	s.runs = s.runs[:0]
	for _, it := range g.word {
		s.runs = append(s.runs, sieve.Run{Types: s.sets.Members(it.types), IsOwed: it.owed})
	}
	if model := s.sieve.Refute(s.runs, g.atom); model != nil {
		failed = s.nodeOf(model)
	}
	s.known[string(s.key)] = failed
	s.sets.Meter.Hold(knownBytes + len(s.key))
	return failed
}

func (s *sifter) nodeOf(model *matrix.Model) *node {
	if s.nodes[model] == nil {
		n := new(node)
		s.nodes[model], s.models[n] = n, model
	}
	return s.nodes[model]
}
