package grammar

import (
	"fmt"
	"slices"
	"strings"
)

// arrowFamily names the sign of which an arrow is a spelling. Writers use two families for two connectives.
func arrowFamily(arrow string) string {
	switch {
	case arrow == "⊃" || arrow == `\supset`:
		return "⊃"
	case strings.HasPrefix(arrow, "=") || slices.Contains([]string{"⇒", "⟹", "\uF0E8", `\Rightarrow`, `\Longrightarrow`, `\implies`}, arrow):
		return "⇒"
	case plainName(arrow) > 0:
		return strings.ToLower(arrow)
	default:
		return "→"
	}
}

func (st *Statement) warn(at Span, message string) {
	st.Warnings = append(st.Warnings, &Error{at, CodeSuspicious, message})
}

// doubt warns of notation in a well-formed part that probably does not mean what its writer took it to.
func (st *Statement) doubt(p *part) {
	st.doubtArrows(p)
	for i, t := range p.tokens[:max(0, len(p.tokens)-2)] {
		inTerm := p.tokens[0].kind == tEquals || p.tokens[0].kind == tBy || p.tokens[0].kind == tDef
		if t.kind == tOpen && t.text == "[" && p.tokens[i+1].kind == tIdent && p.tokens[i+2].kind == tClose && !inTerm {
			name := p.tokens[i+1].text
			st.warn(Span{t.Start, p.tokens[i+2].End}, fmt.Sprintf("square brackets only group, so this is `%.40s` itself and not a list of it", name))
		}
	}
}

func (st *Statement) doubtArrows(p *part) {
	var arrows []token
	for _, t := range p.tokens {
		if t.kind == tArrow {
			arrows = append(arrows, t)
		}
	}
	other := slices.IndexFunc(arrows, func(t token) bool {
		return t.text != arrows[0].text && arrowFamily(t.text) != arrowFamily(arrows[0].text)
	})
	if other < 0 {
		return
	}
	st.warn(arrows[other].Span, fmt.Sprintf(
		"this formula mixes the arrows `%s` and `%s`. Both are read as the one implication, and neither binds tighter", arrows[0].text, arrows[other].text))
	fix := Fix{Title: "Write each arrow as ->"}
	for _, t := range arrows {
		fix.Edits = append(fix.Edits, Name{t.Span, "->"})
	}
	st.Fixes = append(st.Fixes, fix)
}

// doubtGrouping warns of a formula whose arrows group to the left because of a dot.
func (st *Statement) doubtGrouping(f *Formula) {
	st.warn(f.Span, "in a formula with a dot the other arrows group to the left, so this is read as `(… -> …) -> …`. Brackets would say which is meant")
}
