package grammar

import (
	"slices"
	"strings"
)

// Citation is a justification as textbooks write it: modus ponens on two steps, a rule about hypotheses, or an axiom.
type Citation struct {
	Span
	Premises []Name // of modus ponens
	Axiom    string // its combinator, or empty if any axiom will do
	Rule     string // Hyp, Reit or Cp, if it is one of those
	Steps    []Name // that Reit or Cp cites; Cp may leave them out
}

const (
	modusPonens = "modus ponens"
	anyAxiom    = "axiom"
)

// citedRule knows the rules by their words, in lower case and joined, with → for any arrow.
var citedRule = spellings(map[string]string{
	modusPonens: "mp mpp modusponens ponens modusponendoponens detachment det condenseddetachment d cd app " +
		"→e e→ →elim elim→ →elimination impe impelim",
	Hyp:      "hyp hypothesis assume assumption assumed ass asm suppose premise",
	Reit:     "reit rep reiterate reiteration repeat repetition r",
	Cp:       "cp conditionalproof →i i→ →intro intro→ →introduction impi impintro",
	anyAxiom: "ax axiom axm a",
	"B":      "b prefixing",
	"B'":     "b' suffixing",
	"I":      "i identity",
	"W":      "w contraction",
	"E":      "e", "C": "c permutation", "K": "k weakening", "S": "s distribution selfdistribution", "P": "p peirce peirce'slaw",
})

// stepsCited says how many numbers a rule about hypotheses may have.
var stepsCited = map[string][]int{Hyp: {0}, Reit: {1}, Cp: {0, 2}}

// fillerWords may stand anywhere in a citation.
var fillerWords = strings.Fields(`by from and of on with using to line lines step steps rule instance schema \text \textrm \mathrm \mathsf \textsf \quad \qquad`)

// readCitation reads the span as a citation, or returns nil.
func readCitation(source string, span Span) *Citation {
	words, numbers, ok := citationParts(source, span)
	isBalanced := strings.Count(span.Of(source), "(") == strings.Count(span.Of(source), ")")
	if !ok || !isBalanced {
		return nil
	}
	rule, _ := citedRule(strings.Join(words, ""))
	if rule == modusPonens && len(numbers) == 2 {
		return &Citation{Span: span, Premises: numbers}
	}
	isTwoConstants := slices.Equal(words, []string{"c", "p"})
	if slices.Contains(stepsCited[rule], len(numbers)) && !isTwoConstants {
		return &Citation{Span: span, Rule: rule, Steps: numbers}
	}
	// Each book numbers its axioms in its own way, so the number in "Ax 2" says nothing.
	if rule == anyAxiom && (len(numbers) == 1 || len(numbers) == 0 && words[0] != "a") {
		return &Citation{Span: span}
	}
	words = slices.DeleteFunc(words, func(word string) bool { return word == "ax" || word == "axiom" })
	rule, _ = citedRule(strings.Join(words, ""))
	isAtom := len(words) == 1 && len(words[0]) == 1 && Letters(rule, "BIW") == nil && !strings.Contains(span.Of(source), rule)
	if Letters(rule, "BIWECKSP") == nil || len(numbers) > 0 || isAtom {
		return nil
	}
	return &Citation{Span: span, Axiom: rule}
}

func citationParts(source string, span Span) (words []string, numbers []Name, ok bool) {
	isLetter := func(r rune) bool { return 'a' <= r|' ' && r|' ' <= 'z' || isPrime(r) }
	for at := span.Start; at < span.End; {
		rest := source[at:span.End]
		n := 1
		switch {
		case arrowLength(rest) > 0:
			n = arrowLength(rest)
			words = append(words, "→")
		case isDigit(rest[0]):
			n = digits(rest)
			numbers = append(numbers, Name{Span{at, at + n}, rest[:n]})
		case strings.IndexByte(" \t,.;:()[]{}$&-", rest[0]) >= 0:
		case strings.HasPrefix(rest, "–") || strings.HasPrefix(rest, "—") || strings.HasPrefix(rest, "−"):
			n = len("–")
		case rest[0] == '\\' || prefixLength(rest, isLetter) > 0:
			n += prefixLength(rest[1:], isLetter)
			word := strings.ToLower(normal(rest[:n]))
			if !slices.Contains(fillerWords, word) {
				words = append(words, word)
			}
		case prefixLength(rest, isSpace) > 0 && rest[0] != '\n' && rest[0] != '\r':
			n = prefixLength(firstLine(rest), isSpace)
		default:
			return nil, nil, false
		}
		at += n
	}
	return words, numbers, true
}

// markCitations makes one token of the citation, if any, at the end of each step.
func markCitations(source string, tokens []token) []token {
	marked := make([]token, 0, len(tokens))
	for rest := tokens; len(rest) > 0; {
		var line []token
		line, rest = cutAt(rest, tStep, tQed)
		end := len(line)
		for end > 0 && (line[end-1].kind == tComment || line[end-1].kind == tStop) {
			end--
		}
		start := citationStart(source, line[:end])
		if start == 0 {
			marked = append(marked, line...)
			continue
		}
		marked = append(marked, line[:start]...)
		marked = append(marked, token{Span: Span{line[start].Start, line[end-1].End}, kind: tCitation})
		marked = append(marked, line[end:]...)
	}
	return marked
}

// citationStart returns the index of the first token of a step's citation, or 0.
func citationStart(source string, line []token) int {
	const mostTokens = 16
	if len(line) < 3 || line[0].kind != tStep {
		return 0
	}
	end := line[len(line)-1].End
	by := slices.IndexFunc(line, func(t token) bool { return t.kind == tBy })
	if by > 0 && isOwnReason(line[by+1:]) {
		return 0
	}
	claim := 1 + slices.IndexFunc(line[1:], func(t token) bool { return t.kind != tBar })
	for i := max(claim+1, len(line)-mostTokens); i < len(line) && (by < 0 || i <= by+1); i++ {
		afterClaim := line[i-1].kind.endsOperand() && line[i-1].text != "by" || line[i-1].kind == tTrivia
		isLooseArrow := i == by-1 && line[i].kind == tArrow // "p -> by I" lacks a formula, and does not cite →I
		canStart := i == by+1 || afterClaim && !isLooseArrow && i != by && line[i].kind != tStop && line[i].kind != tClose && line[i].kind != tTrivia
		if !canStart || readCitation(source, Span{line[i].Start, end}) == nil {
			continue
		}
		if by < 0 && isFormula(source[line[claim].Start:end]) {
			return 0
		}
		return i
	}
	return 0
}

// isOwnReason reports whether what follows "by" is `mp 1 2`, or a term without names, which the grammar reads itself.
func isOwnReason(reason []token) bool {
	if len(reason) > 0 && reason[0].kind == tMp {
		tree, _ := parseReason(append([]token{{kind: tBy}}, withoutSilent(reason)...))
		return tree != nil
	}
	return !slices.ContainsFunc(reason, func(t token) bool { return slices.Contains([]tokenKind{tIdent, tBinder, tComma, tArrow}, t.kind) })
}

func isFormula(text string) bool {
	_, err := ParseFormula(text)
	return err == nil
}
