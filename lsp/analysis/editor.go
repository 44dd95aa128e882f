package analysis

import (
	"context"
	"slices"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/ide"
)

// Hover describes what is at the offset, in Markdown. Text from the file appears only as code.
func (f *File) Hover(ctx context.Context, offset int) (markdown string, span Span) {
	return ide.Hover(ctx, f.inner(), offset)
}

// Explain decides the formula of the statement or step at the offset. The result is nil if there is none.
// An axiom is decided in the logic of the others.
func (f *File) Explain(ctx context.Context, offset int, limit time.Duration) (*engine.Result, *engine.Why) {
	return ide.Explain(ctx, f.inner(), offset, limit)
}

// CompletionKind tells completions apart.
type CompletionKind int

// The kinds of completion.
const (
	Keyword CompletionKind = iota
	FormulaName
	TermName
	Variable
)

// Completion is a word that may be typed.
type Completion struct {
	Label  string
	Kind   CompletionKind
	Detail string
}

// Complete lists what may replace the word at the offset, the best first. In a term, that is what has a fitting type.
func (f *File) Complete(offset int) (all []Completion, word Span) {
	found, word := ide.Complete(f.inner(), offset)
	return convert(found, func(c ide.Completion) Completion {
		return Completion{Label: c.Label, Kind: CompletionKind(c.Kind), Detail: c.Detail}
	}), word
}

// Occurrence is a place where a name stands.
type Occurrence struct {
	Span
	Defines bool
}

// Occurrences lists the places of the name at the offset, in the order of the text. An atom's are those in its statement.
func (f *File) Occurrences(offset int) []Occurrence {
	return convert(ide.Occurrences(f.inner(), offset), func(o ide.Occurrence) Occurrence { return Occurrence{Span: o.Span, Defines: o.Defines} })
}

// Symbol is an entry of the outline.
type Symbol struct {
	Span
	Name   string
	NameAt Span
	Kind   grammar.Kind
	Detail string
}

// Symbols lists the statements other than questions.
func (f *File) Symbols() []Symbol {
	return convert(ide.Outline(f.inner()), func(s ide.Symbol) Symbol { return Symbol(s) })
}

// Fold is a run of lines that can be hidden behind its first.
type Fold struct {
	Span
	Comment bool
}

// Folds lists the statements and the blocks of comments that have more than one line.
func (f *File) Folds() []Fold {
	return convert(ide.Folds(f.inner()), func(x ide.Fold) Fold { return Fold(x) })
}

// TokenTypes names the types of a [Token] as the protocol does. The first few are in the order of [grammar.Class].
var TokenTypes = slices.Clone(ide.TokenTypes)

// Token is a span to be coloured.
type Token struct {
	Span
	Type    int
	Defines bool
}

// Tokens lists the semantic tokens in the order of the text.
func (f *File) Tokens() []Token {
	return convert(ide.Tokens(f.inner()), func(t ide.Token) Token { return Token(t) })
}
