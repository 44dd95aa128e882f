package views

import (
	"github.com/tkt-lang/tkt/engine/internal/arrow/refute/sieve"
	"github.com/tkt-lang/tkt/engine/internal/arrow/typeset"
	"github.com/tkt-lang/tkt/engine/internal/hilbert/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/fixpoint"
)

// sifter finds the premises that fail in a model. A node with no goal stands for all that fail in the same one.
type sifter struct {
	sets   *typeset.Pool
	sieve  *sieve.Sieve
	nodes  map[*matrix.Model]*node
	models map[*node]*matrix.Model
	runs   []sieve.Run
}

func newSifter(sets *typeset.Pool, blocks int) *sifter {
	return &sifter{
		sets: sets, sieve: sieve.New(sets.Meter, sets.Table, blocks),
		nodes: map[*matrix.Model]*node{}, models: map[*node]*matrix.Model{},
	}
}

// refuted returns nil if g holds in every model, or if s is nil.
func (s *sifter) refuted(g goal) *node {
	if s == nil {
		return nil
	}
	s.runs = s.runs[:0]
	for _, it := range g.word {
		s.runs = append(s.runs, sieve.Run{Types: s.sets.Members(it.types), IsOwed: it.owed})
	}
	if model := s.sieve.Refute(s.runs, g.atom); model != nil {
		return s.nodeOf(model)
	}
	return nil
}

func (s *sifter) nodeOf(model *matrix.Model) *node {
	if s.nodes[model] == nil {
		s.nodes[model] = fixpoint.Refuted(goal{})
		s.models[s.nodes[model]] = model
	}
	return s.nodes[model]
}
