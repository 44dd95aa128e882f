package semantic

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// alone returns a checker for a text that stands in no file.
func (o Options) alone(text string) *Checker {
	return &Checker{Checked: &Checked{Source: text, Syntax: new(grammar.Statement), Logic: o.logic()}, File: new(File)}
}

func syntaxFinding(err *grammar.Error) *Finding {
	return &Finding{err.Span, Error, err.Code, err.Message}
}

// ReadFormula reads a formula in any notation that a file may have.
func ReadFormula(dialect grammar.Dialect, text string) (*engine.Formula, *Finding) {
	tree, err := dialect.ParseFormula(text)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	return readLone(text, tree)
}

func readLone(text string, tree *grammar.Formula) (*engine.Formula, *Finding) {
	c := Options{}.alone(text)
	c.isLoneFormula = true
	if f := c.resolve(tree); f != nil {
		return f, nil
	}
	return nil, c.firstError()
}

// ReadRule reads a rule such as `A, B / C`. It has no name.
func ReadRule(text string) (engine.Rule, *Finding) {
	tree, err := grammar.Full.ParseRule(text)
	if err != nil {
		return engine.Rule{}, syntaxFinding(err)
	}
	f, fault := readLone(text, tree)
	if fault != nil {
		return engine.Rule{}, fault
	}
	premises, conclusion := partSequent(f, tree.Premises)
	return engine.Rule{Premises: premises, Conclusion: conclusion}, nil
}

func (c *Checker) firstError() *Finding {
	at := slices.IndexFunc(c.Findings, func(x Finding) bool { return x.Severity == Error })
	if at < 0 {
		return nil
	}
	return &c.Findings[at]
}

// ReadTerm reads a term in any notation that a file may have. It does not check the term's type.
func (o Options) ReadTerm(text string) (*engine.Term, *Finding) { return o.alone(text).readTerm() }

// ReadOpenTerm is [Options.ReadTerm] for a term in which an unknown name that starts in lower case is a free variable.
func (o Options) ReadOpenTerm(text string) (*engine.Term, *Finding) {
	c := o.alone(text)
	c.allowsFree = true
	return c.readTerm()
}

func (c *Checker) readTerm() (*engine.Term, *Finding) {
	tree, err := grammar.Full.ParseTerm(c.Source)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	w := c.build(tree)
	if fault := c.firstError(); fault != nil {
		return nil, fault
	}
	return w.root, nil
}

// isFree reports whether a name that is neither bound nor defined may stand as a free variable.
func (c *Checker) isFree(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return c.allowsFree && unicode.IsLower(first)
}

// PrincipalType reads a term and returns its principal type.
func (o Options) PrincipalType(text string) (*engine.Formula, *Finding) {
	tree, err := grammar.Full.ParseTerm(text)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	c := o.alone(text)
	c.admitConstants(tree)
	w := c.checkTerm(tree, nil)
	if fault := c.firstError(); fault != nil {
		return nil, fault
	}
	if len(w.Holes) > 0 {
		return nil, &Finding{w.Holes[0].Span, Error, CodeHole, "a term with a hole has no principal type"}
	}
	return w.Typing.Proof.Formula(), nil
}
