package analysis

import (
	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// alone returns a checker for a text that stands in no file.
func alone(text string) *checker {
	return &checker{checked: &checked{source: text}, file: new(File)}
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
	c := alone(text)
	if f := c.resolve(tree); f != nil {
		return f, nil
	}
	return nil, &c.findings[0]
}

// PrincipalType reads a term and returns its principal type.
func PrincipalType(text string) (*engine.Formula, *Finding) {
	tree, err := grammar.ParseTerm(text)
	if err != nil {
		return nil, syntaxFinding(err)
	}
	c := alone(text)
	w := c.term(tree, nil)
	if len(c.findings) > 0 {
		return nil, &c.findings[0]
	}
	if len(w.holes) > 0 {
		return nil, &Finding{w.holes[0].Span, Error, CodeHole, "a term with a hole has no principal type"}
	}
	return w.typing.Proof.Formula(), nil
}
