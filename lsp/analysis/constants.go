package analysis

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// constantLetters is for [grammar.Letters].
const constantLetters = "BIWECKSP"

// constants describes each constant. One that a name can hide has a stand-in, which means the same without it.
var constants = map[string]struct{ axiom, rule, standIn string }{
	"B":  {"The axiom of prefixing", "B f g x ⟶ f (g x)", ""},
	"B'": {"The axiom of suffixing", "B' f g x ⟶ g (f x)", ""},
	"I":  {"The axiom of identity", "I x ⟶ x", ""},
	"W":  {"The axiom of contraction", "W f x ⟶ f x x", ""},
	"E":  {"The axiom of specialised assertion", "E f ⟶ f I", `(\f. f I)`},
	"C":  {"The axiom of permutation", "C f x y ⟶ f y x", `(\f x y. f y x)`},
	"K":  {"The axiom of weakening", "K x y ⟶ x", `(\x y. x)`},
	"S":  {"The axiom of self-distribution", "S f g x ⟶ f x (g x)", `(\f g x. f x (g x))`},
	"P":  {"Peirce's law", "", "D39"},
}

func isConstant(name string) bool { return constants[name].axiom != "" }

func describeConstant(l *engine.Logic, name string) string {
	if isAxiom(l, name) {
		return "An axiom that was added to the logic."
	}
	about := constants[name]
	if about.rule == "" {
		return about.axiom + ". It does not reduce."
	}
	return fmt.Sprintf("%s. It reduces by `%s`.", about.axiom, about.rule)
}

// typeOfConstant is for one that the logic has.
func typeOfConstant(l *engine.Logic, name string) *engine.Formula {
	proof, _ := l.Check(l.Constant(name), nil)
	return proof.Formula()
}

// constant is the term of a constant, which the logic may lack.
func (c *checker) constant(name grammar.Name) *engine.Term {
	if isAxiom(c.logic, name.Text) && name.Of(c.source) == name.Text {
		c.uses = append(c.uses, use{Span: name.Span, nameKey: nameKey{axioms, name.Text}, inRun: c.isInRun(name)})
	}
	if t := c.logic.Constant(name.Text); t != nil {
		return t
	}
	c.report(name.Span, Error, CodeForeignCombinator, c.logic.Elaborate(classical.Constant(name.Text), nil).Err.Message)
	return anything(name.Text)
}

// meansConstant reports whether a name that no binder hides is a constant. One of the logic's own is hidden only from above.
func (c *checker) meansConstant(name string) bool {
	if isAxiom(c.logic, name) {
		return true
	}
	if !isConstant(name) {
		return false
	}
	s := c.lookUp(nameKey{terms, name})
	return s == nil || (s == itself || s == later) && c.logic.Constant(name) != nil
}

// hidden lists the logic's constants whose names mean something else in the statement at index.
func (f *File) hidden(index int) []string {
	it := f.items[index]
	return slices.DeleteFunc(it.logic.Constants(), func(name string) bool {
		if isAxiom(it.logic, name) {
			return true
		}
		if it.binds(name) {
			return false
		}
		s := f.lookUp(nameKey{terms, name}, index)
		if s == nil || s == itself || s == later {
			return true
		}
		return s.broken == "" && s.proof != nil && it.logic.Elaborate(engine.Lemma(name, s.proof), typeOfConstant(it.logic, name)).Err == nil
	})
}

// unhide writes stand-ins for the hidden constants in a term, or in the reasons of a derivation.
func (f *File) unhide(it item, proof string) string {
	hidden := f.hidden(f.at(it.start))
	if len(hidden) == 0 {
		return proof
	}
	var edits []Edit
	isDerivation := strings.HasPrefix(proof, "\n")
	for at := range proof {
		word := grammar.WordAt(proof, at)
		isReason := strings.HasSuffix(proof[:at], " by ")
		if word.Start == at && slices.Contains(hidden, word.Of(proof)) && (isReason || !isDerivation) {
			edits = append(edits, Edit{word, constants[word.Of(proof)].standIn})
		}
	}
	return Apply(proof, edits)
}

// hides reports whether a constant of the statement's logic, or a variable that its claim binds, has the name.
func (it item) hides(name string) bool {
	return it.logic.Constant(name) != nil || it.binds(name)
}

func (it item) binds(name string) bool {
	return slices.ContainsFunc(it.st.Parameters, func(p grammar.Name) bool { return p.Text == name })
}

// bindsConstant reports whether a variable of the statement has the name of a constant, so that a found term would be ambiguous.
func (it item) bindsConstant() bool {
	return slices.ContainsFunc(it.uses, func(u use) bool { return u.space == variables && it.logic.Constant(u.name) != nil })
}

// constantList is "B, B', I and W" or the like.
func (c *checker) constantList() string { return cmp.Or(listed(c.logic.Constants()), "nothing") }
