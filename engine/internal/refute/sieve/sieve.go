// Package sieve tests a goal of a search against many models of T→ at once. It is a filter, as intuit is.
//
// A term whose free variables have the types A₁ … Aₙ, oldest first, gives the theorem A₁ → … → Aₙ → G.
// So a goal has no term if some model designates that for no choice of variables that the goal allows.
// Each model is a bit of a machine word, and a block of them is evaluated together.
package sieve

import (
	"math/bits"
	"math/rand/v2"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/refute/matrix"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// mostTypes bounds the tables that are worth a sieve, since each block holds every type.
const mostTypes = 1000

const (
	modelsPerBlock = 64
	mostValues     = 5 // of a listed matrix
)

// models is a set of the models of a block.
type models = uint64

// values gives each model a set of values: by value, the models that have it.
type values [mostValues]models

// implication says what a type's arrow to each value is.
type implication [mostValues]values

type block struct {
	models     []*matrix.Model
	designated values
	value      []values // by type
	implies    []implication
}

// Run is variables that follow one another: one or more of a single type if it is owed, and otherwise any number.
type Run struct {
	Types  []formula.ID
	IsOwed bool
}

// Sieve holds models for the types of one table. It starts with none.
type Sieve struct {
	meter  *budget.Meter
	table  *formula.Table
	random *rand.Rand
	drawn  map[string]bool
	blocks []*block
	isFull bool
}

// New returns an empty sieve. Its draws are seeded, so they are the same on every machine.
func New(m *budget.Meter, table *formula.Table) *Sieve {
	return &Sieve{meter: m, table: table, isFull: len(table.Types) > mostTypes}
}

// Blocks counts them.
func (s *Sieve) Blocks() int { return len(s.blocks) }

// Grow adds models until there are so many blocks, or no new model is found.
func (s *Sieve) Grow(blocks int) {
	const typeBytes = 8*mostValues*(1+mostValues) + modelsPerBlock
	types := len(s.table.Types)
	for len(s.blocks) < blocks && !s.isFull {
		if s.random == nil {
			s.random, s.drawn = rand.New(rand.NewPCG(1, 1)), map[string]bool{}
		}
		s.meter.Hold(types * typeBytes)
		b := &block{value: make([]values, types), implies: make([]implication, types)}
		for len(b.models) < modelsPerBlock && !s.isFull {
			s.drawInto(b)
		}
		s.blocks = append(s.blocks, b)
	}
}

// drawInto adds a new model, or else finds the sieve full. It favours the first matrices of the list, which refute most.
func (s *Sieve) drawInto(b *block) {
	const tries = 100
	matrices := matrix.Of(logic.T)
	assigned := make([]uint8, len(s.table.Types))
	for range tries {
		s.meter.Step(2 + len(s.table.Atoms)/2)
		at := s.random.IntN(1 + s.random.IntN(len(matrices)))
		key := []byte{byte(at)}
		for _, atom := range s.table.Atoms {
			assigned[atom] = uint8(s.random.IntN(matrices[at].Size))
			key = append(key, assigned[atom])
		}
		if !s.drawn[string(key)] {
			s.drawn[string(key)] = true
			s.meter.Step(len(assigned) / 3)
			matrices[at].Evaluate(s.table, assigned)
			b.add(&matrix.Model{Matrix: matrices[at], Values: assigned})
			return
		}
	}
	s.isFull = true
}

func (b *block) add(model *matrix.Model) {
	bit, x := models(1)<<len(b.models), model.Matrix
	b.models = append(b.models, model)
	for _, v := range x.DesignatedValues() {
		b.designated[v] |= bit
	}
	for t, v := range model.Values {
		b.value[t][v] |= bit
		for to, whole := range x.Imp[v][:x.Size] {
			b.implies[t][to][whole] |= bit
		}
	}
}

// Refute returns a model that shows that no term of the type has its free variables in these runs, or nil.
// It passes over the first so many blocks.
func (s *Sieve) Refute(word []Run, t formula.ID, passedOver int) *matrix.Model {
	const implicationsPerStep = 2
	for _, b := range s.blocks[passedOver:] {
		refuting, work := b.refuting(word, t)
		s.meter.Step(1 + work/implicationsPerStep)
		if refuting != 0 {
			return b.models[bits.TrailingZeros64(refuting)]
		}
	}
	return nil
}

// refuting also counts the implications that it evaluates.
// By contraction, a type that is assumed twice running gives no greater value than once.
func (b *block) refuting(word []Run, t formula.ID) (refuting models, work int) {
	possible := b.value[t]
	for i := len(word) - 1; i >= 0; i-- {
		run := word[i]
		for isGrowing := true; isGrowing; {
			before := possible
			for _, assumed := range run.Types {
				b.implies[assumed].apply(&possible, !run.IsOwed)
			}
			work += len(run.Types)
			isGrowing = len(run.Types) > 1 && possible != before
		}
	}
	refuting = 1<<len(b.models) - 1
	for v := range possible {
		refuting &^= possible[v] & b.designated[v]
	}
	return refuting, work
}

// apply puts the type in front of each of the values. If it is optional, they stay as well.
func (a *implication) apply(possible *values, isOptional bool) {
	v0, v1, v2, v3, v4 := possible[0], possible[1], possible[2], possible[3], possible[4]
	if !isOptional {
		*possible = values{}
	}
	for whole := range possible {
		possible[whole] |= v0&a[0][whole] | v1&a[1][whole] | v2&a[2][whole] | v3&a[3][whole] | v4&a[4][whole]
	}
}
