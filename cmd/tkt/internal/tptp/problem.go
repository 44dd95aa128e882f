// Package tptp reads problems of condensed detachment in the TPTP languages CNF and FOF.
package tptp

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/tkt-lang/tkt/engine"
)

// Problem asks whether a goal follows from axioms by substitution and modus ponens.
type Problem struct {
	Axioms        []*engine.Formula
	Goal          *engine.Formula
	hasConjecture bool
}

// Status is the SZS word for a verdict.
func (p *Problem) Status(v engine.Verdict, isTimeUp bool) string {
	switch {
	case v == engine.Provable && p.hasConjecture:
		return "Theorem"
	case v == engine.Provable:
		return "Unsatisfiable"
	case v == engine.Unprovable && p.hasConjecture:
		return "CounterSatisfiable"
	case v == engine.Unprovable:
		return "Satisfiable"
	case isTimeUp:
		return "Timeout"
	default:
		return "GaveUp"
	}
}

type fault struct {
	at              lexer.Position
	status, message string
}

func (f *fault) Error() string { return fmt.Sprintf("%s:%d: %s", f.at.Filename, f.at.Line, f.message) }

func malformed(at lexer.Position, format string, args ...any) error {
	return &fault{at, "InputError", fmt.Sprintf(format, args...)}
}

// refusal is for good TPTP that is another kind of problem.
func refusal(at lexer.Position, format string, args ...any) error {
	return &fault{at, "Inappropriate", fmt.Sprintf(format, args...)}
}

// StatusOf is the SZS word for a problem that was not read.
func StatusOf(err error) string {
	if f, ok := errors.AsType[*fault](err); ok {
		return f.status
	}
	return "InputError"
}

// Read reads a problem and the files that it includes, each through readFile.
func Read(path string, readFile func(path string) (string, error)) (*Problem, error) {
	inputs, err := (&includer{readFile: readFile}).read(path, nil)
	if err != nil {
		return nil, err
	}
	p := new(Problem)
	var clauses []clause
	for _, input := range inputs {
		more, err := clausesOf(input)
		if err != nil {
			return nil, err
		}
		clauses, p.hasConjecture = append(clauses, more...), p.hasConjecture || input.Role == "conjecture"
	}
	start := lexer.Position{Filename: path, Line: 1}
	at := slices.IndexFunc(clauses, func(c clause) bool { return c.detachment() != nil })
	if at < 0 {
		return nil, refusal(start, "the problem lacks the rule of condensed detachment")
	}
	rule := *clauses[at].detachment()
	for _, c := range clauses {
		if err := p.add(c, rule); err != nil {
			return nil, err
		}
	}
	if p.Goal == nil {
		return nil, refusal(start, "the problem has no goal")
	}
	return p, nil
}

// signature is the symbols of "is a theorem" and of the arrow.
type signature struct{ predicate, arrow string }

// detachment returns the symbols of a clause ¬P(i(X, Y)) ∨ ¬P(X) ∨ P(Y), in any order; or nil.
func (c clause) detachment() *signature {
	const literals = 3
	var major, minor, conclusion *literal
	for _, l := range c.literals {
		switch {
		case len(c.literals) != literals || len(l.atom.Arguments) != 1 || l.atom.Symbol != c.literals[0].atom.Symbol:
			return nil
		case l.isPositive:
			conclusion = &l
		case len(l.atom.Arguments[0].Arguments) == 2:
			major = &l
		default:
			minor = &l
		}
	}
	if major == nil || minor == nil || conclusion == nil {
		return nil
	}
	arrow := major.atom.Arguments[0]
	isIn := func(t *termRule, l *literal) bool {
		other := l.atom.Arguments[0]
		return major.scope.isVariable(t) && l.scope.isVariable(other) && t.Symbol == other.Symbol && major.scope.binders[t.Symbol] == l.scope.binders[t.Symbol]
	}
	from, to := arrow.Arguments[0], arrow.Arguments[1]
	if from.Symbol == to.Symbol || !isIn(from, minor) || !isIn(to, conclusion) {
		return nil
	}
	return &signature{major.atom.Symbol, arrow.Symbol}
}

func (p *Problem) add(c clause, symbols signature) error {
	if rule := c.detachment(); rule != nil && *rule == symbols {
		return nil
	}
	l := c.literals[0]
	switch {
	case len(c.literals) > 1:
		return refusal(c.at, "%s is a rule other than condensed detachment", c.name)
	case l.atom.Symbol != symbols.predicate || len(l.atom.Arguments) != 1:
		return refusal(c.at, "%s has the predicate %s, and only %s of one formula is read", c.name, l.atom.Symbol, symbols.predicate)
	case !l.isPositive && p.Goal != nil:
		return refusal(c.at, "%s is a second goal", c.name)
	}
	f, err := (&formulaReader{c, symbols.arrow, map[string]*engine.Formula{}}).read(l.atom.Arguments[0])
	if l.isPositive {
		p.Axioms = append(p.Axioms, f)
	} else {
		p.Goal = f
	}
	return err
}

// formulaReader reads a clause of one literal: an axiom has only variables, and a goal only constants.
type formulaReader struct {
	clause
	arrow string
	atoms map[string]*engine.Formula
}

// plainAtom leaves out the names that tkt would read as something else, and those that are made up here.
var plainAtom = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[a-zA-Z][0-9]*$`) })

func (r *formulaReader) read(t *termRule) (*engine.Formula, error) {
	l := r.literals[0]
	switch {
	case t.Symbol == r.arrow && len(t.Arguments) == 2:
		from, err := r.read(t.Arguments[0])
		if err != nil {
			return nil, err
		}
		to, err := r.read(t.Arguments[1])
		if err != nil {
			return nil, err
		}
		return engine.Imp(from, to), nil
	case t.Arguments != nil:
		return nil, refusal(r.at, "%s has the connective %s, and only %s of two formulas is read", r.name, t.Symbol, r.arrow)
	case l.isPositive && !l.scope.isVariable(t):
		return nil, refusal(r.at, "the axiom %s has the constant %s, and only variables are read there", r.name, t.Symbol)
	case !l.isPositive && l.scope.isVariable(t):
		return nil, refusal(r.at, "the goal %s asks for some %s, and only constants are read there", r.name, t.Symbol)
	case plainAtom().MatchString(t.Symbol):
		return engine.Atom(t.Symbol), nil
	case r.atoms[t.Symbol] == nil:
		r.atoms[t.Symbol] = engine.Atom(fmt.Sprint("atom", len(r.atoms)+1))
	}
	return r.atoms[t.Symbol], nil
}
