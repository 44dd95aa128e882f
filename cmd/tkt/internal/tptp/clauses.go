package tptp

import (
	"maps"
	"slices"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"
)

// clause is a disjunction.
type clause struct {
	at       lexer.Position
	name     string
	literals []literal
}

type literal struct {
	isPositive bool
	atom       *termRule
	scope      scope
}

// scope says what the quantifiers around a literal make of its variables.
type scope struct {
	// binders has the quantifier of each name, so that two variables of one name are told apart.
	binders      map[string]*prefixRule
	existentials map[*prefixRule]bool
	hasUniversal bool
}

// isVariable reports whether a term stands for all formulas. One that is existential is a constant.
func (s scope) isVariable(t *termRule) bool {
	return t.Arguments == nil && unicode.IsUpper(rune(t.Symbol[0])) && !s.existentials[s.binders[t.Symbol]]
}

// clausifier takes one formula apart, as far as that needs no new symbols.
type clausifier struct{ *inputRule }

func (c clausifier) formula(f *formulaRule, isPositive bool, s scope) ([][]literal, error) {
	if f.Links == nil {
		return c.unit(f.First, isPositive, s)
	}
	connective, units := f.Links[0].Connective, []*unitRule{f.First}
	for _, link := range f.Links {
		if link.Connective != connective || len(f.Links) > 1 && connective != "|" && connective != "&" {
			return nil, malformed(c.Pos, "%s needs brackets around %s or %s", c.Name, connective, link.Connective)
		}
		units = append(units, link.Unit)
	}
	negated, isKnown := map[string]int{"|": -1, "&": -1, "=>": 0, "<=": 1}[connective]
	if !isKnown {
		return nil, refusal(c.Pos, "%s has %s, which is outside condensed detachment", c.Name, connective)
	}
	isConjunction := isPositive == (connective == "&")
	var all [][]literal
	for i, u := range units {
		part, err := c.unit(u, isPositive != (i == negated), s)
		switch {
		case err != nil:
			return nil, err
		case isConjunction || all == nil:
			all = append(all, part...)
		case len(all) > 1 || len(part) > 1:
			return nil, refusal(c.Pos, "%s is neither a theorem, the rule of detachment nor a goal", c.Name)
		default:
			all[0] = append(all[0], part[0]...)
		}
	}
	return all, nil
}

func (c clausifier) unit(u *unitRule, isPositive bool, s scope) ([][]literal, error) {
	const mostVariables = 2000
	for _, prefix := range u.Prefixes {
		if prefix.Sign == "~" {
			isPositive = !isPositive
			continue
		}
		isUniversal := isPositive == (prefix.Sign == "!")
		if !isUniversal && s.hasUniversal {
			return nil, refusal(c.Pos, "in %s, %s depends on other variables", c.Name, prefix.Variables[0])
		}
		if len(s.binders)+len(prefix.Variables) > mostVariables {
			return nil, malformed(c.Pos, "%s is past the limit of 2,000 variables", c.Name)
		}
		s.binders, s.hasUniversal = maps.Clone(s.binders), s.hasUniversal || isUniversal
		s.existentials[prefix] = !isUniversal
		for _, name := range prefix.Variables {
			s.binders[name] = prefix
		}
	}
	if u.Group != nil {
		return c.formula(u.Group, isPositive, s)
	}
	return [][]literal{{{isPositive, u.Atom, s}}}, nil
}

var assumedRoles = []string{"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain", "negated_conjecture"}

func clausesOf(input *inputRule) ([]clause, error) {
	isConjecture := input.Role == "conjecture"
	if !isConjecture && !slices.Contains(assumedRoles, input.Role) {
		return nil, refusal(input.Pos, "%s has the role %s, which is not read", input.Name, input.Role)
	}
	top := scope{binders: map[string]*prefixRule{}, existentials: map[*prefixRule]bool{nil: isConjecture}}
	disjunctions, err := clausifier{input}.formula(input.Formula, !isConjecture, top)
	var all []clause
	for _, literals := range disjunctions {
		all = append(all, clause{input.Pos, input.Name, literals})
	}
	return all, err
}
