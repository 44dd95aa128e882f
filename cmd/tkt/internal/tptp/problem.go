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

// mostGoals bounds the conjectures of a problem, with the parts of each.
const mostGoals = 100

// Read reads a problem and the files that it includes, each through readFile.
// It returns a Problem for each goal. The whole is a theorem if each of them is.
func Read(path string, readFile func(path string) (string, error)) (problems []*Problem, err error) {
	inputs, err := (&includer{readFile: readFile}).read(path, nil)
	if err != nil {
		return nil, err
	}
	var assumed []clause
	var conjectures [][]clause // each of them negated
	for _, input := range inputs {
		clauses, err := clausesOf(input)
		switch {
		case err != nil:
			return nil, err
		case input.Role == "conjecture":
			conjectures = append(conjectures, clauses)
		default:
			assumed = append(assumed, clauses...)
		}
	}
	hasConjecture := conjectures != nil
	if !hasConjecture {
		conjectures = [][]clause{nil}
	}
	start := lexer.Position{Filename: path, Line: 1}
	for _, negated := range conjectures {
		q, err := readQuestion(start, slices.Concat(assumed, negated))
		if err != nil {
			return nil, err
		}
		for _, goal := range q.goals {
			problems = append(problems, &Problem{q.axioms, goal, hasConjecture})
		}
		if len(problems) > mostGoals {
			return nil, malformed(start, "the problem is past the limit of 100 goals")
		}
	}
	return problems, nil
}

// question is a set of clauses, which is unsatisfiable if all the goals follow from the axioms.
type question struct{ axioms, goals []*engine.Formula }

func readQuestion(start lexer.Position, clauses []clause) (*question, error) {
	at := slices.IndexFunc(clauses, func(c clause) bool { return c.detachment() != nil })
	if at < 0 {
		return nil, refusal(start, "the problem lacks the rule of condensed detachment")
	}
	q := new(question)
	rule := *clauses[at].detachment()
	for _, c := range clauses {
		if err := q.add(c, rule); err != nil {
			return nil, err
		}
	}
	if q.goals == nil {
		return nil, refusal(start, "the problem has no goal")
	}
	return q, nil
}

// signature is the symbols of "is a theorem" and of the arrow.
type signature struct{ predicate, arrow string }

// detachment returns the symbols of a clause ¬P(i(X, Y)) ∨ ¬P(X) ∨ P(Y), in any order; or nil.
func (c clause) detachment() *signature {
	const literals = 3
	var major, minor, conclusion *literal
	for _, l := range c.literals {
		switch {
		case len(c.literals) != literals || len(l.atom.arguments) != 1 || l.atom.symbol != c.literals[0].atom.symbol:
			return nil
		case l.isPositive:
			conclusion = &l
		case len(l.atom.arguments[0].arguments) == 2:
			major = &l
		default:
			minor = &l
		}
	}
	if major == nil || minor == nil || conclusion == nil {
		return nil
	}
	arrow := major.atom.arguments[0]
	isIn := func(t *term, l *literal) bool {
		other := l.atom.arguments[0]
		return t.isVariable && other.isVariable && t.symbol == other.symbol && t.binder == other.binder
	}
	from, to := arrow.arguments[0], arrow.arguments[1]
	if from.symbol == to.symbol || !isIn(from, minor) || !isIn(to, conclusion) {
		return nil
	}
	return &signature{major.atom.symbol, arrow.symbol}
}

// add takes a clause for the rule, for an axiom, or for goals that are denied to hold together.
func (q *question) add(c clause, symbols signature) error {
	if rule := c.detachment(); rule != nil && *rule == symbols {
		return nil
	}
	isGoal := !slices.ContainsFunc(c.literals, func(l literal) bool { return l.isPositive })
	switch {
	case !isGoal && len(c.literals) > 1:
		return refusal(c.at, "%s is a rule other than condensed detachment", c.name)
	case isGoal && q.goals != nil:
		return refusal(c.at, "%s is a second goal", c.name)
	}
	for _, l := range c.literals {
		if l.atom.symbol != symbols.predicate || len(l.atom.arguments) != 1 {
			return refusal(c.at, "%s has the predicate %s, and only %s of one formula is read", c.name, l.atom.symbol, symbols.predicate)
		}
		f, err := (&formulaReader{c, symbols.arrow, map[string]*engine.Formula{}}).read(l.atom.arguments[0])
		switch {
		case err != nil:
			return err
		case isGoal:
			q.goals = append(q.goals, f)
		default:
			q.axioms = append(q.axioms, f)
		}
	}
	return nil
}

// formulaReader reads a literal of a clause: an axiom has only variables, and a goal only constants.
type formulaReader struct {
	clause
	arrow string
	atoms map[string]*engine.Formula
}

// plainAtom leaves out the names that tkt would read as something else, and those that are made up here.
var plainAtom = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[a-zA-Z][0-9]*$`) })

func (r *formulaReader) read(t *term) (*engine.Formula, error) {
	l := r.literals[0]
	switch {
	case t.symbol == r.arrow && len(t.arguments) == 2:
		from, err := r.read(t.arguments[0])
		if err != nil {
			return nil, err
		}
		to, err := r.read(t.arguments[1])
		if err != nil {
			return nil, err
		}
		return engine.Imp(from, to), nil
	case t.arguments != nil:
		return nil, refusal(r.at, "%s has the connective %s, and only %s of two formulas is read", r.name, t.symbol, r.arrow)
	case l.isPositive && !t.isVariable:
		return nil, refusal(r.at, "the axiom %s has the constant %s, and only variables are read there", r.name, t.symbol)
	case !l.isPositive && t.isVariable:
		return nil, refusal(r.at, "the goal %s asks for some %s, and only constants are read there", r.name, t.symbol)
	case plainAtom().MatchString(t.symbol):
		return engine.Atom(t.symbol), nil
	case r.atoms[t.symbol] == nil:
		r.atoms[t.symbol] = engine.Atom(fmt.Sprint("atom", len(r.atoms)+1))
	}
	return r.atoms[t.symbol], nil
}
