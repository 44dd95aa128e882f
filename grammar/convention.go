package grammar

import (
	"strings"
	"unicode"
)

const conventionKeyword = "convention"

// ConventionLine is the statement by which a file says that it groups arrows as Anderson and Belnap do.
const ConventionLine = conventionKeyword + " Anderson-Belnap"

// conventionName finds the name in a line of the shape `convention NAME`. In any other line, convention is a name like any other.
func conventionName(line string) (name Span, ok bool) { return directiveName(conventionKeyword, line) }

// isAndersonBelnap takes the name in any letter case, and with any dash or none.
func isAndersonBelnap(name string) bool {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
	joined := strings.Join(words, "")
	return joined == "andersonbelnap" || joined == "andersonandbelnap"
}

func (st *Statement) readConvention(name token) {
	if !isAndersonBelnap(name.text) {
		st.Errors = append(st.Errors, &Error{name.Span, CodeSyntax, "the only convention that a file can name is written `" + ConventionLine + "`"})
	}
}

// noteGrouping records what the convention would change in a formula that has just been built, or warns of what a dot has changed.
func (st *Statement) noteGrouping(p *part) {
	st.HasDot = st.HasDot || p.hasDot
	st.Chains = append(st.Chains, p.chains...)
	st.Warnings = append(st.Warnings, p.doubts...)
	p.chains, p.doubts = nil, nil
	if p.regrouped != nil && st.dialect&Dotted == 0 {
		st.warn(p.regrouped.Span, "in a formula with a dot the other arrows group to the left, so this is read as `(… -> …) -> …`. "+
			"Brackets would say which is meant, and so would the line `"+ConventionLine+"`")
	}
}
