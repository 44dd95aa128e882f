package tptp

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine"
)

// reader turns clauses into axioms, rules and goals.
type reader struct {
	*Problem
	signature
	signs     map[function]string
	constants map[leaf]*engine.Formula

	// Of the clause that is being read:
	clause
	atoms  map[leaf]*engine.Formula
	madeUp int // how many of those needed another name
}

type function struct {
	symbol string
	arity  int
}

// leaf is a variable or a constant.
type leaf struct {
	symbol string
	binder *prefixRule
}

// add takes a clause for the rule of detachment, for another rule, for an axiom, or for goals that are denied to hold together.
func (r *reader) add(c clause) error {
	if rule := c.detachment(); rule != nil && *rule == r.signature {
		return nil
	}
	if len(c.conclusions()) > 1 {
		return refusal(c.at, "%s has several conclusions, so it is no rule", c.name)
	}
	r.clause = c
	r.atoms = map[leaf]*engine.Formula{}
	r.madeUp = 0
	var rule engine.Rule
	for _, l := range c.literals {
		if l.atom.symbol != r.predicate || len(l.atom.arguments) != 1 {
			return refusal(c.at, "%s has the predicate %s, and only %s of one formula is read", c.name, l.atom.symbol, r.predicate)
		}
		f, err := r.read(l.atom.arguments[0])
		switch {
		case err != nil:
			return err
		case l.isPositive:
			rule.Conclusion = f
		default:
			rule.Premises = append(rule.Premises, f)
		}
	}
	if rule.Conclusion == nil {
		r.Alternatives = append(r.Alternatives, rule.Premises)
	} else {
		r.Postulates = append(r.Postulates, rule)
	}
	return nil
}

func (r *reader) read(t *term) (*engine.Formula, error) {
	if t.arguments == nil {
		return r.readLeaf(t)
	}
	sign, err := r.signOf(function{t.symbol, len(t.arguments)})
	operands := make([]*engine.Formula, len(t.arguments))
	for i := 0; i < len(operands) && err == nil; i++ {
		operands[i], err = r.read(t.arguments[i])
	}
	if err != nil {
		return nil, err
	}
	return engine.Compound(sign, operands...), nil
}

// usualSigns has the signs by the number of their operands, each with the names that it usually has. In a problem a sign means only what the clauses say.
var usualSigns = map[int][]struct{ sign, names string }{
	1: {{"□", "necessarily necessary box l"}, {"~", "not n neg"}},
	2: {{"∘", "fusion"}, {"|", "or o a"}, {"&", "and k"}},
}

// signOf gives a function its usual sign if that is free, and otherwise the first that is.
func (r *reader) signOf(f function) (string, error) {
	if f == (function{r.arrow, 2}) {
		return "->", nil
	}
	if r.signs[f] != "" {
		return r.signs[f], nil
	}
	taken := slices.Collect(maps.Values(r.signs))
	for _, usual := range usualSigns[f.arity] {
		if !slices.Contains(taken, usual.sign) && (r.signs[f] == "" || slices.Contains(strings.Fields(usual.names), f.symbol)) {
			r.signs[f] = usual.sign
		}
	}
	if r.signs[f] == "" {
		return "", refusal(r.at, "%s has the connective %s, and beside the arrow there is room for two with one operand and three with two", r.name, f.symbol)
	}
	r.Legend = append(r.Legend, r.signs[f]+" is "+f.symbol)
	return r.signs[f], nil
}

// These leave out the names that tkt would read as something else, and those that are made up here.
var (
	plainAtom     = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[a-zA-Z][0-9]*$`) })
	plainConstant = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([a-z][0-9]*|[a-z_]{4,})$`) })
)

// readLeaf takes a name in an axiom or a rule for a constant, and one that stands only in goals for an atom.
func (r *reader) readLeaf(t *term) (*engine.Formula, error) {
	key := leaf{t.symbol, t.binder}
	switch isGoal := len(r.conclusions()) == 0; {
	case isGoal && t.isVariable:
		return nil, refusal(r.at, "the goal %s asks for some %s, and only constants are read there", r.name, t.symbol)
	case !t.isVariable && r.constants[key] != nil:
		return r.constants[key], nil
	case !t.isVariable && !isGoal:
		name := t.symbol
		if !plainConstant().MatchString(name) || name == "implies" || name == "entails" {
			name = fmt.Sprint("constant", len(r.constants)+1)
			r.Legend = append(r.Legend, name+" is "+t.symbol)
		}
		r.Constants = append(r.Constants, name)
		r.constants[key] = engine.Atom(name)
		return r.constants[key], nil
	case r.atoms[key] == nil:
		name := t.symbol
		isTaken := func(other *engine.Formula) bool { return other.String() == name }
		if !plainAtom().MatchString(name) || slices.ContainsFunc(slices.Collect(maps.Values(r.atoms)), isTaken) {
			r.madeUp++
			name = fmt.Sprint("atom", r.madeUp)
		}
		r.atoms[key] = engine.Atom(name)
	}
	return r.atoms[key], nil
}
