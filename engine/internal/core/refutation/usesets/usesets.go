// Package usesets refutes by bounds on the variables that a term can use, in T→ and TW→.
//
// The first few variables of a scope, its word, each have a place in ticket order. All later ones fall into its pool,
// which is one place with one variable for each type. The checker wants each table of bounds to hold all that a head
// and its arguments can use, if the arguments keep to their tables. By induction every term then keeps to its table.
// A proof uses all that it binds, so if no bound allows that, there is no proof.
package usesets

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// maxVariables bounds a scope.
const maxVariables = 63

// copiesPerStep is how many types of a list are copied in the time of one step.
const copiesPerStep = 32

// Sets is the evidence.
type Sets struct {
	Types  []*formula.Formula
	Exact  int // the length of a word, beyond which variables are pooled
	Tables []Bounds
}

// Bounds lists what the terms of an atom can use, if their greatest variable is in the last place of a scope.
// Word, Pool and Atom index Types. A use counts the variables of the word, and then those of the pool.
type Bounds struct {
	Word []int   `json:"word"`
	Pool []int   `json:"pool"`
	Atom int     `json:"atom"`
	Uses [][]int `json:"uses"`
}

// scope has a place for each variable of its word, and one for its pool, which is sorted.
type scope struct{ word, pool []formula.ID }

func (s scope) last() int { return len(s.word) + min(1, len(s.pool)) - 1 }

// use is a set of variables: bit 2i is the i-th of the word, and bit 2t+1 is the pooled one of type t.
type use = *big.Int

const useBytes = 48 // beside its bits

func (s scope) bit(i int) int {
	if i < len(s.word) {
		return 2 * i
	}
	return pooledBit(s.pool[i-len(s.word)])
}

func pooledBit(t formula.ID) int { return 2*int(t) + 1 }

func (s scope) variable(i int) use { return new(big.Int).SetBit(new(big.Int), s.bit(i), 1) }

// from is the set of the variables from the i-th on.
func (s scope) from(i int) use {
	all := new(big.Int)
	for ; i < len(s.word)+len(s.pool); i++ {
		all.SetBit(all, s.bit(i), 1)
	}
	return all
}

type checker struct {
	meter  *budget.Meter
	table  *formula.Table
	exact  int
	bounds map[string][]use
}

// Check returns nil only if f is no theorem of l.
func Check(m *budget.Meter, l *logic.Logic, f *formula.Formula, sets Sets) (err error) {
	if !logic.T().Includes(l) {
		return fmt.Errorf("a table of uses says nothing about %s", l.Title())
	}
	k := checker{meter: m, table: formula.NewTable(f), exact: sets.Exact, bounds: map[string][]use{}}
	types := k.table.AddAll(sets.Types)
	scopes := make([]scope, len(sets.Tables))
	for n, written := range sets.Tables {
		scopes[n], err = k.read(types, written)
		if err != nil {
			return fmt.Errorf("table %d %w", n, err)
		}
	}
	if len(k.terms(scope{}, k.table.Root)) > 0 {
		return errors.New("the tables leave room for a proof of the formula")
	}
	for n, s := range scopes {
		if len(k.additions(s, types[sets.Tables[n].Atom])) > 0 {
			return fmt.Errorf("the set is not closed: the rule adds to table %d", n)
		}
	}
	return nil
}

func (k checker) read(types []formula.ID, written Bounds) (s scope, err error) {
	isUnknown := func(i int) bool { return i < 0 || i >= len(types) }
	variables := slices.Concat(written.Word, written.Pool)
	if isUnknown(written.Atom) || slices.ContainsFunc(variables, isUnknown) {
		return s, errors.New("names a type that is not listed")
	}
	if len(variables) > maxVariables || len(variables) == 0 {
		return s, fmt.Errorf("does not have from 1 to %d variables", maxVariables)
	}
	for _, i := range written.Word {
		s.word = append(s.word, types[i])
	}
	for _, i := range written.Pool {
		s.pool = append(s.pool, types[i])
	}
	uses := []use{}
	for _, list := range written.Uses {
		u := new(big.Int)
		for _, i := range list {
			if i < 0 || i >= len(variables) {
				return s, errors.New("uses a variable that it does not have")
			}
			u.Or(u, s.variable(i))
		}
		k.meter.Claim(useBytes + len(u.Bits())*bits.UintSize/8)
		uses = append(uses, u)
	}
	slices.Sort(s.pool)
	k.bounds[useKey(s, types[written.Atom])] = uses
	return s, nil
}

func useKey(s scope, atom formula.ID) string { return fmt.Sprint(s.word, s.pool, atom) }

// open assumes the antecedents of a type, and returns the variables that stand for them.
func (k checker) open(outer scope, t formula.ID) (inner scope, owed use) {
	inner = scope{word: slices.Clone(outer.word), pool: slices.Clone(outer.pool)}
	owed = new(big.Int)
	for _, antecedent := range k.table.Args(t) {
		k.meter.Step(len(inner.pool) / copiesPerStep)
		if len(inner.word) < k.exact {
			inner.word = append(inner.word, antecedent)
			owed.SetBit(owed, inner.bit(len(inner.word)-1), 1)
		} else {
			if at, isPooled := slices.BinarySearch(inner.pool, antecedent); !isPooled {
				inner.pool = slices.Insert(inner.pool, at, antecedent)
			}
			owed.SetBit(owed, pooledBit(antecedent), 1)
		}
	}
	k.meter.Step(16 + 8*(len(inner.word)+len(inner.pool)))
	return inner, owed
}

// terms bounds the uses of the terms of a type whose greatest free variable is in the last place. A missing table bounds nothing.
func (k checker) terms(outer scope, t formula.ID) (uses []use) {
	inner, owed := k.open(outer, t)
	bodies, isListed := k.bounds[useKey(inner, k.table.Target(t))]
	if !isListed {
		bodies = []use{inner.from(0)}
	}
	for _, body := range bodies {
		free := new(big.Int).And(body, outer.from(0))
		reachesLast := outer.last() < 0 || new(big.Int).And(free, outer.from(outer.last())).Sign() != 0
		if k.includes(body, owed) && reachesLast {
			uses = append(uses, free)
		}
	}
	return uses
}

func (k checker) includes(all, some use) bool {
	k.meter.Step(1 + len(some.Bits())/8)
	var rest big.Int
	return rest.AndNot(some, all).Sign() == 0
}

func (k checker) isBounded(u use, bounds []use) bool {
	return slices.ContainsFunc(bounds, func(bound use) bool { return k.includes(bound, u) })
}

// additions lists what the rule gives, on what the tables allow, and this table does not.
func (k checker) additions(s scope, atom formula.ID) (uses []use) {
	bounds := k.bounds[useKey(s, atom)]
	for head, t := range slices.Concat(s.word, s.pool) {
		if k.table.Target(t) != atom {
			continue
		}
		byPlace := make([][]use, s.last()+1)
		byPlace[min(head, s.last())] = []use{s.variable(head)}
		for _, arg := range k.table.Args(t) {
			byPlace = k.apply(s, byPlace, arg)
		}
		uses = append(uses, slices.DeleteFunc(byPlace[s.last()], func(u use) bool { return k.isBounded(u, bounds) })...)
	}
	return uses
}

// apply takes the uses of functions, by the place of their greatest variable, and gives each an argument that is no older.
func (k checker) apply(s scope, functions [][]use, arg formula.ID) [][]use {
	applied := make([][]use, len(functions))
	for place := range applied {
		upTo := s
		if place < len(s.word) {
			upTo = scope{word: s.word[:place+1]}
		}
		for _, argument := range k.terms(upTo, arg) {
			for _, fn := range slices.Concat(functions[:place+1]...) {
				if both := new(big.Int).Or(fn, argument); !k.isBounded(both, applied[place]) {
					applied[place] = append(applied[place], both)
				}
			}
		}
	}
	return applied
}
