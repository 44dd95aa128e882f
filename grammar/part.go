package grammar

import (
	"fmt"
	"slices"
	"strings"
)

// MaxDepth bounds nested brackets and binders, which the parser reads by recursion.
const MaxDepth = 1000

// maxArrows is the engine's limit, applied here so that nothing larger is parsed. maxLeaves is its like for terms.
const (
	maxArrows = 100_000
	maxLeaves = 200_000
)

// part is a run of tokens that is parsed, or fails, as one.
type part struct {
	source string
	tokens []token
	inTerm bool
	dotted bool     // the formula has a dot, so its other arrows group to the left
	polish *Formula // the reading of the tPolish token
}

// prepare drops what has no meaning, and returns the first fault that needs no grammar to be seen.
func (p *part) prepare() *Error {
	p.tokens = slices.DeleteFunc(p.tokens, func(t token) bool { return t.kind == tComment || t.kind == tTrivia })
	type bracket struct {
		token
		depth int
	}
	var open []bracket
	var depth, arrows, leaves int
	inBinders := false
	for i, t := range p.tokens {
		switch t.kind {
		case tBad:
			return &Error{t.Span, CodeSyntax, t.text}
		case tRefused:
			return &Error{t.Span, CodeConnective, t.text}
		case tOpen:
			open, depth = append(open, bracket{t, depth}), depth+1
		case tClose:
			if len(open) == 0 {
				return &Error{t.Span, CodeSyntax, "this closing bracket has no opening one"}
			}
			last := open[len(open)-1]
			if bracketShape(last.text) != bracketShape(t.text) {
				return &Error{t.Span, CodeSyntax, fmt.Sprintf("the brackets do not match: `%s` is closed by `%s`", last.text, t.text)}
			}
			open, depth = open[:len(open)-1], last.depth
		case tArrow, tCall:
			arrows++
		case tDot:
			p.dotted = p.dotted || p.tokens[i-1].kind == tArrow
		case tIdent, tCombinator, tHole, tNumber:
			if leaves++; inBinders {
				depth++
			}
		default:
		}
		inBinders = t.kind == tLambda || inBinders && t.kind == tIdent
		switch {
		case depth > MaxDepth:
			return &Error{t.Span, CodeLimit, "this is past the limit of 1,000 nested brackets or binders"}
		case arrows > maxArrows:
			return tooManyArrows(t.Span)
		case leaves > maxLeaves+1:
			return &Error{t.Span, CodeLimit, "this is past the limit of 200,000 names in a term or a formula"}
		}
	}
	if len(open) > 0 {
		return &Error{open[len(open)-1].Span, CodeSyntax, "this bracket is never closed"}
	}
	return p.findPolish()
}

func tooManyArrows(at Span) *Error {
	return &Error{at, CodeLimit, "the formula is past the limit of 100,000 arrows"}
}

func bracketShape(text string) string {
	switch {
	case strings.ContainsAny(text, "[]") || strings.HasSuffix(text, "brack"):
		return "square"
	case strings.ContainsAny(text, "{}") || strings.HasSuffix(text, "brace"):
		return "curly"
	default:
		return "round"
	}
}

// explain says in words why the parser stopped at a token, or at the end.
func (p *part) explain(at int) *Error {
	var previous, here token // tBad, past either end
	inTerm, inBinders := p.inTerm, false
	for _, t := range p.tokens[:at] {
		inTerm = inTerm || t.kind == tBy || t.kind == tEquals && p.tokens[0].kind != tLet
		inBinders = t.kind == tLambda || inBinders && t.kind == tIdent
		previous = t
	}
	span := previous.Span
	if at < len(p.tokens) {
		here = p.tokens[at]
		span = here.Span
	}
	quote := func(t token) string { return fmt.Sprintf("`%.40s`", firstLine(t.Of(p.source))) }
	message := p.aboutStatement(previous, here)
	switch {
	case message != "":
	case inTerm:
		message = aboutTerm(previous, here, inBinders, p.tokens, quote)
	default:
		message = aboutFormula(previous, here, p.tokens[:at], quote)
	}
	return &Error{span, CodeSyntax, message}
}

func (p *part) aboutStatement(previous, here token) string {
	switch {
	case previous.kind == tLet || previous.kind == tDef:
		return "a name is missing after `" + previous.text + "`"
	case previous.kind == tName && here.kind != tColon || previous.kind == tName && p.tokens[0].kind != tTheorem:
		return "`=` is missing after the name"
	case here.kind == tEquals && p.tokens[0].kind == tNontheorem:
		return "a nontheorem takes no proof"
	case here.kind == tProof:
		return "a theorem has a term or a derivation as its proof, not both"
	case previous.kind != tBad && slices.ContainsFunc(p.tokens[1:], func(t token) bool { return t.kind == tTurnstile && t.Start >= here.Start }) &&
		(here.kind == tTurnstile || here.kind == tComma):
		return "a turnstile may only stand in front; write hypotheses as antecedents"
	}
	return ""
}

func aboutTerm(previous, here token, inBinders bool, tokens []token, quote func(token) string) string {
	switch {
	case inBinders && (here.kind == tCombinator || here.kind == tHole):
		return quote(here) + " cannot be the name of a variable"
	case previous.kind == tLambda:
		return "a variable is missing after " + quote(previous)
	case inBinders:
		return "a dot is missing after the variables, as in `\\x y. x y`"
	case len(tokens) > 1 && tokens[1].kind == tMp:
		return "`mp` takes the numbers of two earlier steps"
	case here.kind == tArrow:
		return "an arrow belongs in a formula, and this is a term"
	case previous.kind == tBad && here.kind == tBad:
		return "a term is missing"
	case here.kind == tBad || here.kind == tClose:
		return "a term is missing after " + quote(previous)
	default:
		return "unexpected " + quote(here) + " in a term"
	}
}

// aboutGap explains two operands in a row. What is missing between them depends on how the line starts.
func aboutGap(previous, here token, before []token, quote func(token) string) string {
	message := "an arrow is missing between " + quote(previous) + " and " + quote(here)
	switch first := before[0].kind; {
	case first == tStep:
		return message + ", or else `by`"
	case first == tTheorem && here.text == "by":
		return "a theorem's proof follows `=`"
	case first == tTheorem && len(before) == 2:
		return message + "; a theorem's name is followed by `:`"
	default:
		return message
	}
}

func aboutFormula(previous, here token, before []token, quote func(token) string) string {
	afterOperand := previous.kind == tIdent || previous.kind == tClose || previous.kind == tPolish
	switch {
	case previous.kind == tIdent && previous.text == "by" && here.kind != tClose:
		return "a formula is missing before `by`"
	case previous.kind == tStop || here.kind == tStop && afterOperand:
		return "a dot stands just after an arrow, and any other stop at the very end"
	case afterOperand && (here.kind == tIdent || here.kind == tOpen || here.kind == tCall):
		return aboutGap(previous, here, before, quote)
	case afterOperand && here.kind == tClose:
		return "a comma and a second formula are missing"
	case afterOperand && here.kind == tEquals:
		return "unexpected " + quote(here) + ": only a `theorem` takes a proof, and only `let` and `def` give names"
	case afterOperand:
		return "unexpected " + quote(here) + " after a formula"
	case here.kind == tArrow && (previous.kind == tArrow || previous.kind == tDot):
		return "a formula is missing between the arrows"
	case previous.kind != tBad:
		return "a formula is missing after " + quote(previous)
	case here.kind == tBad:
		return "a formula is missing"
	case here.kind >= tLet && here.kind <= tNontheorem:
		return "a formula was expected, not a statement"
	default:
		return "a formula is missing before " + quote(here)
	}
}
