package finder

import (
	"fmt"
	"math"
	"slices"

	"github.com/tkt-lang/tkt/engine/internal/support/sat"
)

// relation has a literal for each tuple of values, with the last value as the lowest digit.
type relation struct {
	literals  []sat.Literal
	isDefined map[bool]bool // of a composition: by whether it is denied where it is used
}

func (s *search) newRelation(arity int, newLiteral func() sat.Literal) *relation {
	r := &relation{literals: make([]sat.Literal, int(math.Pow(float64(s.size), float64(arity)))), isDefined: map[bool]bool{}}
	for i := range r.literals {
		r.literals[i] = newLiteral()
	}
	return r
}

// fact says that some variables stand in a relation, or that they do not.
type fact struct {
	*relation
	variables []variable
	isDenied  bool
	isCell    bool // the last variable is a function of the others
}

func (f fact) denied() fact {
	f.isDenied = !f.isDenied
	return f
}

func variablesOf(facts []fact) (all []variable) {
	for _, f := range facts {
		for _, v := range f.variables {
			if !slices.Contains(all, v) {
				all = append(all, v)
			}
		}
	}
	return all
}

// forbid adds a clause for each way to give the variables values.
func (s *search) forbid(facts ...fact) {
	variables := variablesOf(facts)
	strides := make([][]int, len(variables)) // of each variable, in the literals of each fact
	for i, v := range variables {
		for _, f := range facts {
			strides[i] = append(strides[i], f.stride(v, s.size))
		}
	}
	places := make([]int, len(facts))
	clause := make([]sat.Literal, len(facts))
	var assign func(strides [][]int)
	assign = func(strides [][]int) {
		if len(strides) == 0 {
			for i := range facts {
				clause[i] = facts[i].literal(places[i]).Not()
			}
			s.Require(clause...)
			return
		}
		for range s.size {
			assign(strides[1:])
			for i, stride := range strides[0] {
				places[i] += stride
			}
		}
		for i, stride := range strides[0] {
			places[i] -= stride * s.size
		}
	}
	assign(strides)
}

func (f *fact) literal(place int) sat.Literal {
	if f.isDenied {
		return f.literals[place].Not()
	}
	return f.literals[place]
}

func (f fact) stride(v variable, size int) (stride int) {
	for _, other := range f.variables {
		stride *= size
		if other == v {
			stride++
		}
	}
	return stride
}

// composition is a relation with a cell's value in one of its places. Rules that have the same one share it.
type composition struct {
	table, outer *relation
	places       string
}

// mostInBothDirections is the most places of a composition that is defined by an equivalence, which propagates better than the implication that is needed.
const mostInBothDirections = 3

// compose returns a fact about a cell's operands that says what another says about its value.
func (s *search) compose(cell, outer fact) fact {
	last := len(cell.variables) - 1
	var spelled []variable
	for _, v := range outer.variables {
		if v == cell.variables[last] {
			spelled = append(spelled, cell.variables[:last]...)
		} else {
			spelled = append(spelled, v)
		}
	}
	composed := fact{variables: variablesOf([]fact{{variables: spelled}}), isDenied: outer.isDenied}
	key := composition{table: cell.relation, outer: outer.relation}
	for _, v := range slices.Concat(cell.variables, outer.variables) {
		key.places += fmt.Sprint(slices.Index(composed.variables, v), " ")
	}
	if s.compositions[key] == nil {
		s.compositions[key] = s.newRelation(len(composed.variables), s.Implied)
	}
	composed.relation = s.compositions[key]
	s.define(composed, cell, outer)
	if len(composed.variables) <= mostInBothDirections {
		s.define(composed.denied(), cell, outer.denied())
	}
	return composed
}

func (s *search) define(composed, cell, outer fact) {
	if !composed.isDefined[composed.isDenied] {
		composed.isDefined[composed.isDenied] = true
		s.forbid(cell, outer, composed.denied())
	}
}
