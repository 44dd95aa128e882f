package ide

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// TokenTypes names the types of a [Token] as the protocol does. The first few are in the order of [grammar.Class].
var TokenTypes = []string{"keyword", "operator", "comment", "macro", "number", "type", "function", "typeParameter", "parameter"}

// Token is a span to be coloured.
type Token struct {
	grammar.Span
	Type    int
	Defines bool
}

// Tokens lists the semantic tokens in the order of the text.
func Tokens(f *semantic.File) (all []Token) {
	visitPieces(f, func(span grammar.Span, it *semantic.Item) {
		first := len(all)
		for _, h := range grammar.Highlights(span.Of(f.Text)) {
			all = append(all, Token{Span: h.Shift(span.Start), Type: int(h.Class)})
		}
		if it == nil {
			return
		}
		for _, u := range it.Uses {
			switch {
			case u.Space == semantic.AxiomSpace && u.Gives:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassCombinator), true})
			case u.Space == semantic.ConstantSpace:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassCombinator), u.Gives})
			case u.Space == semantic.LogicSpace || u.Space == semantic.MatrixSpace:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassNumber) + 1 + int(semantic.FormulaSpace), u.Gives})
			case u.Space != semantic.StepSpace && u.Space != semantic.AxiomSpace:
				all = append(all, Token{u.Shift(span.Start), int(grammar.ClassNumber) + 1 + int(u.Space), u.Gives})
			}
		}
		for _, constant := range it.Constants {
			all = append(all, Token{Span: constant.Shift(span.Start), Type: int(grammar.ClassCombinator)})
		}
		for _, citation := range it.Citations {
			all = append(all, citationTokens(citation, *it)...)
		}
		slices.SortFunc(all[first:], func(a, b Token) int { return cmp.Compare(a.Start, b.Start) })
	})
	return all
}

// citationTokens colours a rule's name, where it comes first, and its numbers.
func citationTokens(citation *grammar.Citation, it semantic.Item) (all []Token) {
	name := citation.Span
	for _, number := range citation.Steps {
		name.End = min(name.End, number.Start)
		all = append(all, Token{Span: number.Shift(it.Start), Type: int(grammar.ClassNumber)})
	}
	name.End = name.Start + len(strings.TrimSpace(name.Of(it.Source)))
	if name.Start < name.End {
		all = append(all, Token{Span: name.Shift(it.Start), Type: int(grammar.ClassKeyword)})
	}
	return all
}
