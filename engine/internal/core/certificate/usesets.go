package certificate

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// UseTable bounds what the terms of an atom can use, if their greatest variable is in the last place of a scope.
// Word, Pool and Atom index Types. A use counts the variables of the word, and then those of the pool.
type UseTable struct {
	Word []int   `json:"word"`
	Pool []int   `json:"pool"`
	Atom int     `json:"atom"`
	Uses [][]int `json:"uses"`
}

// pooledScope has a place for each variable of its word, and one for its pool, which is sorted.
type pooledScope struct{ word, pool []formula.ID }

func (s pooledScope) last() int { return len(s.word) + min(1, len(s.pool)) - 1 }

// use is a set of variables: bit 2i is the i-th of the word, and bit 2t+1 is the pooled one of type t.
type use = *big.Int

const useBytes = 48 // beside its bits

func (s pooledScope) bit(i int) int {
	if i < len(s.word) {
		return 2 * i
	}
	return pooledBit(s.pool[i-len(s.word)])
}

func pooledBit(t formula.ID) int { return 2*int(t) + 1 }

func (s pooledScope) variable(i int) use { return new(big.Int).SetBit(new(big.Int), s.bit(i), 1) }

// from is the set of the variables from the i-th on.
func (s pooledScope) from(i int) use {
	all := new(big.Int)
	for ; i < len(s.word)+len(s.pool); i++ {
		all.SetBit(all, s.bit(i), 1)
	}
	return all
}

type useChecker struct {
	meter  *budget.Meter
	table  *formula.Table
	exact  int
	bounds map[string][]use
}

// checkUseSets shows, by induction on terms, that each term uses no more than a set of its table. The formula is left with none.
func (c *Certificate) checkUseSets(m *budget.Meter, f *formula.Formula) error {
	k := useChecker{m, formula.NewTable(f), c.Exact, map[string][]use{}}
	types, err := c.readTypes(k.meter, k.table)
	if err != nil {
		return err
	}
	scopes := make([]pooledScope, len(c.Tables))
	for n, written := range c.Tables {
		scopes[n], err = k.read(types, written)
		if err != nil {
			return fmt.Errorf("table %d %w", n, err)
		}
	}
	if len(k.terms(pooledScope{}, k.table.Root)) > 0 {
		return errors.New("the tables leave room for a proof of the formula")
	}
	for n, s := range scopes {
		if len(k.additions(s, types[c.Tables[n].Atom])) > 0 {
			return fmt.Errorf("the set is not closed: the rule adds to table %d", n)
		}
	}
	return nil
}

func (k useChecker) read(types []formula.ID, written UseTable) (s pooledScope, err error) {
	isUnknown := func(i int) bool { return i < 0 || i >= len(types) }
	variables := slices.Concat(written.Word, written.Pool)
	if isUnknown(written.Atom) || slices.ContainsFunc(variables, isUnknown) {
		return s, errors.New("names a type that is not listed")
	}
	if len(variables) > maxItems || len(variables) == 0 {
		return s, fmt.Errorf("does not have from 1 to %d variables", maxItems)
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

func useKey(s pooledScope, atom formula.ID) string { return fmt.Sprint(s.word, s.pool, atom) }

// open assumes the antecedents of a type, and returns the variables that stand for them.
func (k useChecker) open(outer pooledScope, t formula.ID) (inner pooledScope, owed use) {
	inner, owed = pooledScope{slices.Clone(outer.word), outer.pool}, new(big.Int)
	for _, antecedent := range k.table.Args(t) {
		k.meter.Step(len(inner.pool) / comparisonsPerStep)
		if len(inner.word) < k.exact {
			inner.word = append(inner.word, antecedent)
			owed.SetBit(owed, inner.bit(len(inner.word)-1), 1)
		} else {
			inner.pool = slices.Compact(with(inner.pool, antecedent))
			owed.SetBit(owed, pooledBit(antecedent), 1)
		}
	}
	k.meter.Step(16 + 8*(len(inner.word)+len(inner.pool)))
	return inner, owed
}

// terms bounds the uses of the terms of a type whose greatest free variable is in the last place. A missing table bounds nothing.
func (k useChecker) terms(outer pooledScope, t formula.ID) (uses []use) {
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

func (k useChecker) includes(all, some use) bool {
	k.meter.Step(1 + len(some.Bits())/8)
	var rest big.Int
	return rest.AndNot(some, all).Sign() == 0
}

func (k useChecker) isBounded(u use, bounds []use) bool {
	return slices.ContainsFunc(bounds, func(bound use) bool { return k.includes(bound, u) })
}

// additions lists what the rule gives, on what the tables allow, and this table does not.
func (k useChecker) additions(s pooledScope, atom formula.ID) (uses []use) {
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
func (k useChecker) apply(s pooledScope, functions [][]use, arg formula.ID) [][]use {
	applied := make([][]use, len(functions))
	for place := range applied {
		upTo := s
		if place < len(s.word) {
			upTo = pooledScope{word: s.word[:place+1]}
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
