// Package exhaustion refutes by listing every proof, in BCK and the logics inside it.
//
// A theorem of such a logic has an η-long normal λ-term that uses no variable twice, and keeps the logic's discipline.
// Those terms are finitely many, since a head variable is spent and the types of its arguments are parts of its own.
// The checker lists them, keeping only which variables each uses, and wants none.
package exhaustion

import (
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine/internal/core/formula"
	"github.com/tkt-lang/tkt/engine/internal/core/logic"
	"github.com/tkt-lang/tkt/engine/internal/support/budget"
)

// usage has a byte for each variable of a word, which says whether a term uses it.
type usage string

const unused, used = ".", "x"

// only is the usage of one variable, in a word of some length.
func only(variable, length int) usage {
	return usage(strings.Repeat(unused, variable) + used + strings.Repeat(unused, length-variable-1))
}

func (u usage) greatest() int { return strings.LastIndex(string(u), used) }

type lister struct {
	meter      *budget.Meter
	discipline logic.Discipline
	table      *formula.Table
	known      map[string][]usage
}

// Check returns nil only if f is no theorem of l.
func Check(m *budget.Meter, l *logic.Logic, f *formula.Formula) error {
	if !logic.BCK().Includes(l) {
		return fmt.Errorf("exhaustion says nothing about %s", l.Title())
	}
	e := lister{meter: m, discipline: l.Discipline(), table: formula.NewTable(f), known: map[string][]usage{}}
	if len(e.terms(nil, e.table.Root)) > 0 {
		return errors.New("the formula is provable")
	}
	return nil
}

// goalKey is the same for two goals only if their words and their types are.
func goalKey(word []formula.ID, t formula.ID) string {
	key := binary.AppendUvarint(nil, uint64(t))
	for _, hypothesis := range word {
		key = binary.AppendUvarint(key, uint64(hypothesis))
	}
	return string(key)
}

// terms lists the usages of the terms of a type over a word.
func (e lister) terms(word []formula.ID, t formula.ID) []usage {
	key := goalKey(word, t)
	e.meter.Step(len(key))
	if all, ok := e.known[key]; ok {
		return all
	}
	inner := slices.Concat(word, e.table.Args(t))
	const bytesPerVariable = 24 // in the word, and in what is left of it for an argument
	held := budget.Frame + len(key) + bytesPerVariable*len(inner)
	e.meter.Hold(held)
	defer e.meter.Hold(-held)
	e.meter.Step(len(inner))
	found := map[usage]bool{}
	for head, headType := range inner {
		if e.table.Target(headType) != e.table.Target(t) {
			continue
		}
		bodies := map[usage]bool{only(head, len(inner)): true}
		for _, arg := range e.table.Args(headType) {
			bodies = e.apply(inner, bodies, arg)
		}
		for body := range bodies {
			usesAllItBinds := !strings.Contains(string(body[len(word):]), unused)
			if usesAllItBinds || e.discipline.Discard {
				found[body[:len(word)]] = true
			}
		}
	}
	e.meter.Hold(len(key) + len(found)*(len(word)+len(key)))
	e.known[key] = slices.Collect(maps.Keys(found))
	return e.known[key]
}

// apply gives each function every argument that can be made from the variables which it leaves.
func (e lister) apply(word []formula.ID, functions map[usage]bool, arg formula.ID) map[usage]bool {
	const entryBytes = 48
	applied := map[usage]bool{}
	defer func() { e.meter.Hold(-len(applied) * (entryBytes + len(word))) }()
	for fn := range functions {
		var left []formula.ID
		var places []int
		for i, t := range word {
			if fn[i] == unused[0] {
				left = append(left, t)
				places = append(places, i)
			}
		}
		for _, argument := range e.terms(left, arg) {
			e.meter.Step(len(word))
			both := []byte(fn)
			for i, place := range places {
				both[place] = argument[i]
			}
			isLater := usage(both).greatest() > fn.greatest()
			if (isLater || e.discipline.Order == logic.AnyOrder) && !applied[usage(both)] {
				e.meter.Hold(entryBytes + len(word))
				applied[usage(both)] = true
			}
		}
	}
	return applied
}
