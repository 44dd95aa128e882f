// Package tptp reads problems of condensed detachment in the TPTP languages CNF and FOF.
package tptp

import (
	"errors"
	"fmt"
	"slices"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/tkt-lang/tkt/engine"
)

// Problem asks whether goals follow from axioms and rules by substitution and modus ponens.
type Problem struct {
	Constants  []string
	Postulates []engine.Rule // without names, and with the constants as atoms
	// Alternatives has lists of goals. The problem is a theorem if all the goals of some list are.
	Alternatives [][]*engine.Formula
	// Legend says which sign stands for each function beside the arrow.
	Legend        []string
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
// It returns a Problem for each conjecture. The whole is a theorem if each of them is.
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
	goals := 0
	for _, negated := range conjectures {
		p, err := readProblem(start, slices.Concat(assumed, negated))
		if err != nil {
			return nil, err
		}
		p.hasConjecture = hasConjecture
		problems = append(problems, p)
		goals += len(slices.Concat(p.Alternatives...))
		if goals > mostGoals {
			return nil, malformed(start, "the problem is past the limit of 100 goals")
		}
	}
	return problems, nil
}

// readProblem reads a set of clauses. Without the rule of detachment the arrow stands in none of them, so modus ponens adds nothing.
func readProblem(start lexer.Position, clauses []clause) (*Problem, error) {
	var symbols signature
	if at := slices.IndexFunc(clauses, func(c clause) bool { return c.detachment() != nil }); at >= 0 {
		symbols = *clauses[at].detachment()
	} else if at := slices.IndexFunc(clauses, clause.isRule); at >= 0 {
		symbols.predicate = clauses[at].literals[0].atom.symbol
	} else {
		return nil, refusal(start, "the problem lacks the rule of condensed detachment")
	}
	r := reader{Problem: new(Problem), signature: symbols, signs: map[function]string{}, constants: map[leaf]*engine.Formula{}}
	// The goals come last, when it is known which of their names are constants.
	slices.SortStableFunc(clauses, func(a, b clause) int { return min(len(b.conclusions()), 1) - min(len(a.conclusions()), 1) })
	for _, c := range clauses {
		if err := r.add(c); err != nil {
			return nil, err
		}
	}
	if r.Alternatives == nil {
		return nil, refusal(start, "the problem has no goal")
	}
	return r.Problem, nil
}

func (c clause) conclusions() []literal {
	return slices.DeleteFunc(slices.Clone(c.literals), func(l literal) bool { return !l.isPositive })
}

func (c clause) isRule() bool { return len(c.literals) > 1 && len(c.conclusions()) == 1 }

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
