package grammar

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tBad tokenKind = iota // its text is a message
	tRefused
	tComment
	tTrivia
	tLet
	tDef
	tTheorem
	tNontheorem
	tProof
	tQed
	tBy
	tMp
	tName // that a statement defines
	tStep // the number in front of a step
	tIdent
	tPolish
	tCall
	tAssertion
	tCombinator
	tHole
	tNumber
	tArrow
	tDot // after an arrow, or after binders
	tStop
	tOpen
	tClose
	tComma
	tColon
	tEquals
	tTurnstile
	tLambda
)

type token struct {
	Span
	kind tokenKind
	text string
}

// maxTokens is more than any statement within the other limits has, and bounds the memory for one.
const maxTokens = 1_000_000

var keyword = spellings(map[tokenKind]string{tLet: "let", tDef: "def", tTheorem: "theorem lemma", tNontheorem: "nontheorem"})

// scanner cuts one statement into tokens. Words are keywords only where no name could stand.
type scanner struct {
	source    string
	at        int
	tokens    []token
	first     tokenKind // of the statement
	previous  tokenKind
	started   bool
	inTerm    bool
	inProof   bool
	inBinders bool
	lineStart bool
	depth     int
}

func scan(source string, inTerm bool) []token {
	s := scanner{source: source, inTerm: inTerm, started: inTerm, tokens: make([]token, 0, min(len(source)/2+1, 1024))}
	for {
		gap := prefixLength(source[s.at:], isSpace)
		s.lineStart = s.lineStart || strings.ContainsAny(source[s.at:s.at+gap], "\r\n")
		if s.at += gap; s.at == len(source) {
			return s.tokens
		}
		if len(s.tokens) >= maxTokens {
			return append(s.tokens, token{Span{s.at, len(source)}, tBad, "the statement is too long"})
		}
		s.next(source[s.at:])
	}
}

func (s *scanner) emit(kind tokenKind, n int, text string) {
	s.tokens = append(s.tokens, token{Span{s.at, s.at + n}, kind, text})
	s.at += n
	switch kind {
	case tComment, tTrivia:
		return
	case tOpen:
		s.depth++
	case tClose:
		s.depth--
	case tStep:
		s.inTerm, s.depth = false, 0
	case tEquals:
		s.inTerm = s.inTerm || s.first != tLet
	default:
	}
	if !s.started {
		s.first = kind
	}
	s.inBinders = kind == tLambda || s.inBinders && (kind == tIdent || kind == tCombinator || kind == tHole)
	s.previous, s.started, s.lineStart = kind, true, false
}

func (s *scanner) next(rest string) {
	if rest[0] == '#' {
		s.emit(tComment, len(trimComment(firstLine(rest))), "")
	} else if number, n := stepNumber(rest); n > 0 && s.inProof && (s.lineStart || s.previous == tProof) && (s.depth <= 0 || rest[n-1] != ')') {
		s.emit(tStep, n, number)
	} else if n := arrowLength(rest); n > 0 {
		s.emit(tArrow, n, rest[:n])
	} else if s.inTerm {
		s.term(rest)
	} else if name, n := atomName(rest); n > 0 {
		s.word(name, n, skipSpace(rest[n:]))
	} else {
		s.symbol(rest)
	}
}

// trimComment drops only ASCII blanks. If the file's encoding was guessed wrongly,
// what looks like another kind of space may be the last byte of a letter.
func trimComment(comment string) string { return strings.TrimRight(comment, " \t") }

func firstLine(s string) string {
	if end := strings.IndexAny(s, "\r\n"); end >= 0 {
		return s[:end]
	}
	return s
}

func skipSpace(s string) string { return s[prefixLength(s, isSpace):] }

func digits(s string) int { return prefixLength(s, func(r rune) bool { return '0' <= r && r <= '9' }) }

// stepNumber reads "1.", "1)", "1:" or "(1)".
func stepNumber(s string) (number string, n int) {
	if inner, ok := strings.CutPrefix(s, "("); ok {
		if n = digits(inner); n > 0 && strings.HasPrefix(inner[n:], ")") {
			return inner[:n], n + 2
		}
	}
	if n = digits(s); n == 0 || n == len(s) || strings.IndexByte(".):", s[n]) < 0 {
		return "", 0
	}
	return s[:n], n + 1
}

// statementKeyword tells whether a statement that starts with the word, and goes on with after, starts with a keyword.
func statementKeyword(word, after string) (tokenKind, bool) {
	kind, ok := keyword(strings.ToLower(word))
	return kind, ok && arrowLength(after) == 0
}

func (s *scanner) word(name string, n int, after string) {
	lower := strings.ToLower(name)
	afterOperand := s.previous == tIdent || s.previous == tClose || s.previous == tStop
	kind, isKeyword := tIdent, false
	if !s.started {
		kind, isKeyword = statementKeyword(name, after)
	}
	switch {
	case isKeyword:
		s.emit(kind, n, lower)
	case s.previous == tLet || s.previous == tDef || (s.previous == tTheorem || s.previous == tNontheorem) && strings.HasPrefix(after, ":"):
		s.emit(tName, n, name)
	case lower == "qed" && s.inProof && (afterOperand || s.lineStart):
		s.emit(tQed, n, lower)
	case lower == "proof" && !s.inProof && s.first == tTheorem && (afterOperand || s.lineStart && firstLine(s.source[s.at+n:]) == "" && after != ""):
		s.beginProof(n)
	case lower == "by" && s.inProof && afterOperand:
		s.emit(tBy, n, lower)
		s.inTerm = true
	case name == "_":
		s.emit(tBad, n, "a hole stands for a term, not for a formula")
	default:
		s.operand(name, n, after, afterOperand)
	}
}

func (s *scanner) beginProof(n int) {
	s.emit(tProof, n, "proof")
	s.inProof, s.inTerm = true, false
}

// operand emits an atom, or a word that means a connective where it stands.
func (s *scanner) operand(name string, n int, after string, afterOperand bool) {
	var meaning string
	var called bool
	if afterOperand {
		// In spaced Polish notation, v is an atom.
		if name != "v" || s.tokens[len(s.tokens)-1].kind == tClose || !s.mayBePolish() {
			meaning, _ = infixWord(strings.ToLower(name))
		}
	} else if called = strings.HasPrefix(after, "(") || strings.HasPrefix(after, "["); called {
		meaning, _ = callWord(strings.ToLower(name))
	} else if name == "not" && plainName(after) > 0 && !strings.HasPrefix(after, "by") {
		meaning = "negation"
	}
	switch {
	case meaning == "implication" && called:
		s.emit(tCall, n, name)
	case meaning == "implication":
		s.emit(tArrow, n, name)
	case meaning == "assertion" && s.previous != tArrow && s.depth == 0:
		s.emit(tAssertion, n, name)
	case meaning == "" || meaning == "assertion":
		s.emit(tIdent, n, name)
	default:
		s.emit(tRefused, n, refusal(meaning))
	}
}

// mayBePolish reports whether one of the last few identifiers in a row starts with C.
func (s *scanner) mayBePolish() bool {
	for i := len(s.tokens) - 1; i >= max(0, len(s.tokens)-64) && s.tokens[i].kind == tIdent; i-- {
		if s.tokens[i].text[0] == 'C' {
			return true
		}
	}
	return false
}

func (s *scanner) term(rest string) {
	for _, lambda := range [...]string{`\lambda `, `\`, "λ"} {
		if strings.HasPrefix(rest, lambda) {
			s.emit(tLambda, len(strings.TrimSpace(lambda)), strings.TrimSpace(lambda))
			return
		}
	}
	if n := digits(rest); n > 0 {
		s.emit(tNumber, n, rest[:n])
		return
	}
	word, _, _ := strings.Cut(rest[:plainName(rest)], "λ")
	after := skipSpace(rest[len(word):])
	switch letters := Letters(word, "BIW"); {
	case word == "":
		s.symbol(rest)
	case letters != nil:
		for _, letter := range letters[:min(len(letters), maxTokens)] {
			kind := tCombinator
			if letter.Text == "_" {
				kind = tHole
			}
			s.emit(kind, letter.End-letter.Start, letter.Text)
		}
	case s.inProof && strings.EqualFold(word, "qed"):
		s.emit(tQed, len(word), "qed")
	case s.first == tTheorem && !s.inProof && s.lineStart && strings.EqualFold(word, "proof"):
		s.beginProof(len(word))
	case s.previous == tBy && strings.EqualFold(word, "mp") && digits(after) > 0 && !startsStep(rest[len(word):]):
		s.emit(tMp, len(word), "mp")
	default:
		s.emit(tIdent, len(word), normal(word))
	}
}

// startsStep reports whether s is the end of a line and then a step.
func startsStep(s string) bool {
	gap := prefixLength(s, isSpace)
	_, n := stepNumber(s[gap:])
	return n > 0 && strings.ContainsAny(s[:gap], "\r\n")
}

func (s *scanner) symbol(rest string) {
	n := symbolLength(rest)
	text := rest[:n]
	kind, known := symbolKind(text)
	name, refused := connective(text)
	r, _ := utf8.DecodeRuneInString(rest)
	switch {
	case text == "." && (s.previous == tArrow || s.inBinders):
		s.emit(tDot, n, text)
	case known:
		s.emit(kind, n, text)
	case strings.HasPrefix(rest, `\ `):
		s.emit(tTrivia, 2, `\ `)
	case strings.HasPrefix(rest, "<-") && !refused || r == '←' || r == '⊂':
		s.emit(tBad, n, "arrows point to the right")
	case text == "-" && s.at > 0 && plainName(rest[1:]) > 0 && WordAt(s.source, s.at).Start < s.at:
		s.emit(tBad, n, "a name cannot have `-` in it, and an arrow is `->`")
	case text == "-" && (s.previous == tIdent || s.previous == tClose) || strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "//"):
		s.emit(tBad, n, fmt.Sprintf("unexpected `%s`: an arrow is `->`, and a comment starts with `#`", text))
	case refused && !s.inTerm:
		s.emit(tRefused, n, refusal(name))
	case r == '\\' && n > 1:
		s.emit(tBad, n, fmt.Sprintf("the LaTeX command `%.40s` has no meaning here", text))
	case isDigit(rest[0]):
		s.emit(tBad, digits(rest), "a name starts with a letter, and a numbered step stands between `proof` and `qed`")
	case unicode.IsGraphic(r) && r != utf8.RuneError && r != '`' && !unicode.IsMark(r):
		s.emit(tBad, n, fmt.Sprintf("unexpected `%c`", r))
	default:
		s.emit(tBad, n, fmt.Sprintf("unexpected character %U", r))
	}
}
