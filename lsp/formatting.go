package lsp

import (
	"context"
	"strings"
	"unicode"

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
			edits = append(edits, ide.Narrowed(at, old, tidy))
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
	return ide.FirstCharacter(before), ide.FirstCharacter(after)
}

func leadingLayout(text string) string {
	isLayout := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune("|│┃∣", r)
	}
	return text[:len(text)-len(strings.TrimLeftFunc(text, isLayout))]
}
