package lsp

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/internal/plaintext"
	"github.com/tkt-lang/tkt/lsp/internal/ide"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

func (s *server) Formatting(ctx context.Context, _ *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	snap, lines := about(ctx)
	edits := []protocol.TextEdit{}
	if len(snap.text) > semantic.MaxFileBytes || plaintext.IsBinary(snap.text) {
		return edits, nil
	}
	return append(edits, lines.edits(layoutEdits(snap.text, grammar.Format(snap.text)))...), nil
}

// layoutEdits turns one text into another that has the same words, by edits that leave the words and so the cursor alone.
// For any other two texts the edits are still right, but not small.
func layoutEdits(before, after string) (edits []ide.Edit) {
	for at := 0; at < len(before) || after != ""; {
		old, tidy := nextPiece(before[at:], after)
		if old != tidy {
			edits = append(edits, narrowed(at, old, tidy))
		}
		at += len(old)
		after = after[len(tidy):]
	}
	return edits
}

// nextPiece returns the layout that each text starts with, or if neither has any, a character of each.
func nextPiece(before, after string) (old, tidy string) {
	old = leadingLayout(before)
	tidy = leadingLayout(after)
	if old != "" || tidy != "" {
		return old, tidy
	}
	return firstCharacter(before), firstCharacter(after)
}

func leadingLayout(text string) string {
	isLayout := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune("|│┃∣", r)
	}
	return text[:len(text)-len(strings.TrimLeftFunc(text, isLayout))]
}

// firstCharacter takes CRLF for one, since no position lies inside it.
func firstCharacter(text string) string {
	if strings.HasPrefix(text, "\r\n") {
		return "\r\n"
	}
	_, size := utf8.DecodeRuneInString(text)
	return text[:size]
}

func lastCharacter(text string) string {
	if strings.HasSuffix(text, "\r\n") {
		return "\r\n"
	}
	_, size := utf8.DecodeLastRuneInString(text)
	return text[len(text)-size:]
}

// narrowed replaces old, which stands at an offset, but for what it shares with tidy at each end.
func narrowed(at int, old, tidy string) ide.Edit {
	for old != "" && firstCharacter(old) == firstCharacter(tidy) {
		shared := len(firstCharacter(old))
		at += shared
		old, tidy = old[shared:], tidy[shared:]
	}
	for old != "" && lastCharacter(old) == lastCharacter(tidy) {
		shared := len(lastCharacter(old))
		old, tidy = old[:len(old)-shared], tidy[:len(tidy)-shared]
	}
	return ide.Edit{Span: grammar.Span{Start: at, End: at + len(old)}, Text: tidy}
}
