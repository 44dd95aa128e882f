package analysis

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// alone returns a checker for a text that stands in no file.
func (o Options) alone(text string) *checker {
	return &checker{checked: &checked{source: text, st: new(grammar.Statement), logic: o.logic()}, file: new(File)}
}

func syntaxFinding(err *grammar.Error) *Finding {
	return &Finding{err.Span, Error, err.Code, err.Message}
}

// ReadFormula reads a formula in any notation that a file may have.
func ReadFormula(text string) (*engine.Formula, *Finding) {
	tree, err := grammar.ParseFormula(text)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	c := Options{}.alone(text)
	c.isLoneFormula = true
	if f := c.resolve(tree); f != nil {
		return f, nil
	}
	return nil, c.firstError()
}

// WriteFormula is f as text that [ReadFormula] reads back. It differs from f.String() only for a lone atom such as Cpq.
func WriteFormula(f *engine.Formula) string {
	text := f.String()
	if f.Arrows() > 0 {
		return text
	}
	if back, fault := ReadFormula(text); fault == nil && back.Arrows() == 0 {
		return text
	}
	end := strings.IndexAny(text+"_", "_'")
	return `(\mathit{` + text[:end] + "}" + text[end:] + ")"
}

func (c *checker) firstError() *Finding {
	at := slices.IndexFunc(c.findings, func(x Finding) bool { return x.Severity == Error })
	if at < 0 {
		return nil
	}
	return &c.findings[at]
}

// ReadTerm reads a term in any notation that a file may have. It does not check the term's type.
func ReadTerm(text string) (*engine.Term, *Finding) { return Options{}.ReadTerm(text) }

// ReadTerm is [ReadTerm] with these options.
func (o Options) ReadTerm(text string) (*engine.Term, *Finding) { return o.alone(text).readTerm() }

// ReadOpenTerm is [Options.ReadTerm] for a term in which an unknown name that starts in lower case is a free variable.
func (o Options) ReadOpenTerm(text string) (*engine.Term, *Finding) {
	c := o.alone(text)
	c.allowsFree = true
	return c.readTerm()
}

func (c *checker) readTerm() (*engine.Term, *Finding) {
	tree, err := grammar.ParseTerm(c.source)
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
func (c *checker) isFree(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return c.allowsFree && unicode.IsLower(first)
}

// PrincipalType reads a term and returns its principal type.
func PrincipalType(text string) (*engine.Formula, *Finding) { return Options{}.PrincipalType(text) }

// PrincipalType is [PrincipalType] with these options.
func (o Options) PrincipalType(text string) (*engine.Formula, *Finding) {
	tree, err := grammar.ParseTerm(text)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	c := o.alone(text)
	w := c.term(tree, nil)
	if fault := c.firstError(); fault != nil {
		return nil, fault
	}
	if len(w.holes) > 0 {
		return nil, &Finding{w.holes[0].Span, Error, CodeHole, "a term with a hole has no principal type"}
	}
	return w.typing.Proof.Formula(), nil
}
