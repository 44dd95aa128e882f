package analysis

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// Edit replaces a span of the text.
type Edit struct {
	Span
	Text string
}

// Apply makes edits that do not overlap.
func Apply(text string, edits []Edit) string {
	var out strings.Builder
	at := 0
	for _, e := range slices.SortedStableFunc(slices.Values(edits), func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) }) {
		out.WriteString(text[at:e.Start])
		out.WriteString(e.Text)
		at = e.End
	}
	return out.String() + text[at:]
}

func insert(at int, text string) Edit { return Edit{Span{Start: at, End: at}, text} }

// newNames returns a source of names for theorems that the file does not have.
func (f *File) newNames() func() string {
	n := 0
	return func() string {
		for {
			n++
			name := "t" + strconv.Itoa(n)
			if _, taken := f.names[nameKey{terms, name}]; !taken && !f.axiomNames[name] {
				return name
			}
		}
	}
}

// newLine is a line break and the indentation of the statement.
func (f *File) newLine(it item) string {
	return grammar.LineEnd(f.Text) + strings.ReplaceAll(f.Text[f.lineStart(it.start):it.start], "\uFEFF", "")
}

// replace replaces a span of a statement. Comments that stood in it move above the statement.
func (f *File) replace(it item, span Span, prefix, text string) (edits []Edit) {
	var above strings.Builder
	for _, comment := range it.st.Comments {
		if span.Start <= comment.Start && comment.Start < span.End {
			above.WriteString(comment.Of(it.source) + f.newLine(it))
		}
	}
	prefix = above.String() + prefix
	if span.Start == 0 {
		text = prefix + text
	} else if prefix != "" {
		edits = append(edits, insert(it.start, prefix))
	}
	return append(edits, Edit{span.Shift(it.start), text})
}

// writeProof puts text in place of whatever follows the claim, and makes a theorem of a question.
// A derivation starts with a line break. An empty text gives no edit.
func (f *File) writeProof(it item, names func() string, text string) []Edit {
	if text == "" {
		return nil
	}
	text = f.unhide(it, text)
	span, prefix := Span{Start: it.st.ClaimEnd, End: it.st.End}, ""
	if it.st.Kind == grammar.Question {
		prefix = "theorem " + names() + " : "
	}
	if strings.HasPrefix(text, "\n") {
		text = strings.ReplaceAll(text, "\n", f.newLine(it))
		if !it.hasProof() {
			span = Span{Start: len(it.source), End: len(it.source)}
		}
	}
	return append(f.replace(it, span, prefix, withArguments(text, it.st.Parameters)), f.keepApart(it)...)
}

// keepApart outdents the next statement, if it would continue a term at the end of this one.
func (f *File) keepApart(it item) []Edit {
	index := f.at(it.start) + 1
	if it.hasProof() || index == len(f.items) {
		return nil
	}
	next, indent := f.items[index], f.Text[f.lineStart(it.start):it.start]
	if len(grammar.Split(indent+"def a = I"+f.Text[it.span().End:next.span().End])) > 1 {
		return nil
	}
	return []Edit{{Span{Start: f.lineStart(next.start), End: next.start}, strings.ReplaceAll(indent, "\uFEFF", "")}}
}

// withArguments applies a proof of the whole claim to the hypotheses that the claim names.
func withArguments(proof string, parameters []grammar.Name) string {
	term, isTerm := strings.CutPrefix(proof, " = ")
	if !isTerm || len(parameters) == 0 {
		return proof
	}
	if strings.Contains(term, ".") {
		term = "(" + term + ")"
	}
	for _, parameter := range parameters {
		term += " " + parameter.Text
	}
	return " = " + strings.TrimPrefix(term, "I ")
}

// styled writes the arrows of a text as the statement does, or else the file. It uses dots if the file does.
func (f *File) styled(it item, text string) string {
	if f.dots != noDots {
		text = withDots(text)
	}
	return strings.ReplaceAll(text, "->", cmp.Or(it.st.Arrow, f.arrow, "->"))
}

// asLambda is what follows a claim whose proof is a λ-term.
func (f *File) asLambda(it item, p *engine.Proof) string {
	text, err := p.Export(engine.AsLambda)
	if err != nil || !readable(text) {
		return ""
	}
	return " = " + strings.ReplaceAll(text, `\`, f.lambdaSign(it))
}

// lambdaSign is λ in a file that has one, or that writes its arrows in Unicode.
func (f *File) lambdaSign(it item) string {
	if strings.Contains(f.Text, "λ") || f.styled(it, "->")[0] >= utf8.RuneSelf {
		return "λ"
	}
	return `\`
}

// asFitch is what follows a claim whose proof is an exported Fitch proof. Its atoms are those of the claim.
func (f *File) asFitch(index int, text string, err error) string {
	text = strings.ReplaceAll(f.styled(f.items[index], text), "  by hyp\n", "  by "+f.hyp(index)+"\n")
	if err != nil || len(grammar.Parse("theorem p\n"+text).Errors) > 0 {
		return ""
	}
	return "\n" + f.laidOut(index, text)
}

// asTerm is what follows a claim whose proof is a term.
func asTerm(p *engine.Proof) string {
	if p == nil || !readable(p.String()) {
		return ""
	}
	return " = " + p.String()
}

// readable reports whether a term is within the limits of the language.
func readable(term string) bool {
	if inBrowser && bracketDepth(term) > deepestInBrowser {
		return false
	}
	if len(term) < grammar.MaxDepth {
		return true
	}
	_, err := grammar.ParseTerm(term)
	return err == nil
}

// asDerivation is what follows a claim whose proof is a derivation. Its atoms keep clear of the file's lets.
func (f *File) asDerivation(index int, p *engine.Proof) string {
	text, err := p.Export(engine.AsDerivation)
	if err != nil {
		return ""
	}
	var renames []Edit
	header := "theorem p\n"
	for _, step := range grammar.Parse(header + text).Steps {
		if step.Broken {
			return ""
		}
		var walk func(tree *grammar.Formula)
		walk = func(tree *grammar.Formula) {
			if tree.From != nil {
				walk(tree.From)
				walk(tree.To)
			} else if name := f.freeAtom(tree.Name.Text); name != tree.Name.Text {
				renames = append(renames, Edit{tree.Name.Shift(-len(header)), name})
			}
		}
		walk(step.Formula)
	}
	return "\n" + f.laidOut(index, f.styled(f.items[index], Apply(text, renames)))
}

func (f *File) freeAtom(name string) string {
	for {
		if _, taken := f.names[nameKey{formulas, name}]; !taken {
			return name
		}
		name += "'"
	}
}

// fillHoles replaces the holes of a group.
// With checked, it first tries to justify a step by those before it.
func (f *File) fillHoles(index int, group holeGroup, checked func() *checker) (edits []Edit) {
	it := f.items[index]
	if group.step != nil {
		reason := strings.Join(group.terms, "")
		if checked != nil {
			reason = cmp.Or(checked().justify(group.step), reason)
		}
		if reason != "" && readable(reason) {
			return f.replace(it, Span{Start: group.step.ClaimEnd, End: group.step.End}, "", "  by "+f.unhide(it, reason))
		}
		return nil
	}
	if it.bindsConstant() {
		return nil
	}
	for i, text := range group.terms {
		edit := fillHole(it.source, group.holes[i], f.unhide(it, text))
		if !readable(edit.Text) {
			return nil
		}
		edits = append(edits, edit)
	}
	return shifted(edits, it.start)
}

// fillHole replaces a hole of a statement, with brackets and spaces where its neighbours need them.
func fillHole(source string, hole node, text string) Edit {
	if !hole.bare && strings.Contains(text, " ") {
		text = "(" + text + ")"
	}
	word := grammar.WordAt(source, hole.name.Start)
	if word.Start < hole.name.Start && source[hole.name.Start-1] != '_' {
		text = " " + text
	}
	if word.End > hole.name.End {
		text += " "
	}
	return Edit{hole.name.Span, text}
}
