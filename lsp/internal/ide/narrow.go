package ide

import (
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/grammar"
)

// FirstCharacter takes CRLF for one, since no position lies inside it.
func FirstCharacter(text string) string {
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

// Narrowed replaces old, which stands at an offset, but for what it shares with text at each end.
func Narrowed(at int, old, text string) Edit {
	for old != "" && FirstCharacter(old) == FirstCharacter(text) {
		shared := len(FirstCharacter(old))
		at += shared
		old, text = old[shared:], text[shared:]
	}
	for old != "" && lastCharacter(old) == lastCharacter(text) {
		shared := len(lastCharacter(old))
		old, text = old[:len(old)-shared], text[:len(text)-shared]
	}
	return Edit{Span: grammar.Span{Start: at, End: at + len(old)}, Text: text}
}
