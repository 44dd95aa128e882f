package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/ide"
)

// positions converts between byte offsets and the protocol's positions. Nothing else does.
// It remembers its last answer, so that a walk along a long line stays linear; use a copy in each goroutine.
type positions struct {
	text   string
	starts []int // of the lines
	utf8   bool  // columns count bytes rather than UTF-16 units

	lastOffset, lastLine, lastColumn int
}

func newPositions(text string, inBytes bool) positions {
	starts := make([]int, 1, strings.Count(text, "\n")+1)
	for i := range len(text) {
		if c := text[i]; c == '\n' || c == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, i+1)
		}
	}
	return positions{text: text, starts: starts, utf8: inBytes}
}

func (p *positions) units(s string) (n int) {
	if p.utf8 {
		return len(s)
	}
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

func (p *positions) position(offset int) protocol.Position {
	line := sort.SearchInts(p.starts, offset+1) - 1
	switch {
	case line != p.lastLine:
		p.lastColumn = p.units(p.text[p.starts[line]:offset])
	case offset >= p.lastOffset:
		p.lastColumn += p.units(p.text[p.lastOffset:offset])
	default:
		p.lastColumn -= p.units(p.text[offset:p.lastOffset])
	}
	p.lastOffset, p.lastLine = offset, line
	return protocol.Position{Line: uint32(line), Character: uint32(p.lastColumn)}
}

// offset takes a place past the end of a line or of the text to be that end, and one inside a character to be its start.
func (p *positions) offset(at protocol.Position) int {
	if int64(at.Line) >= int64(len(p.starts)) {
		return len(p.text)
	}
	offset := p.starts[at.Line]
	for left := int64(at.Character); offset < len(p.text) && p.text[offset] != '\n' && p.text[offset] != '\r'; {
		_, n := utf8.DecodeRuneInString(p.text[offset:])
		left -= int64(p.units(p.text[offset : offset+n]))
		if left < 0 {
			break
		}
		offset += n
	}
	return offset
}

func (p *positions) rangeOf(span grammar.Span) protocol.Range {
	return protocol.Range{Start: p.position(span.Start), End: p.position(span.End)}
}

func (p *positions) span(r protocol.Range) grammar.Span {
	start, end := p.offset(r.Start), p.offset(r.End)
	return grammar.Span{Start: min(start, end), End: max(start, end)}
}

func (p *positions) edits(edits []ide.Edit) []protocol.TextEdit {
	var converted []protocol.TextEdit
	for _, e := range edits {
		converted = append(converted, protocol.TextEdit{Range: p.rangeOf(e.Span), NewText: e.Text})
	}
	return converted
}
