package analysis

import (
	"slices"
	"strings"

	"github.com/tkt-lang/tkt/grammar"
)

// respellings offers the evident corrections of a statement's spelling.
func (o *offers) respellings() {
	for _, fix := range slices.Concat(o.it.st.Fixes, o.it.fixes, o.nearNames(), o.asProof()) {
		a := Action{Title: fix.Title, Fix: true}
		for _, edit := range fix.Edits {
			a.Edits = append(a.Edits, Edit{edit.Shift(o.it.start), edit.Text})
		}
		switch {
		case !o.helps(a.Edits):
		case o.it.faults().errors > 0:
			o.add(a) // the error may have hidden others
		default:
			o.offer(a)
		}
	}
}

// helps reports whether the file has fewer faults of spelling after the edits.
func (o *offers) helps(edits []Edit) bool {
	misspelt := func(f *File) (n int) {
		for _, finding := range f.Findings() {
			if slices.Contains([]string{CodeSyntax, CodeConnective, CodeSuspicious, CodeUnknownName, CodeDuplicateName}, finding.Code) {
				n++
			}
		}
		return n
	}
	return misspelt(o.edited(edits)) < misspelt(o.File)
}

// asProof makes a term on a line of its own the proof of the theorem above it.
func (o *offers) asProof() []grammar.Fix {
	if o.index == 0 || o.it.st.Kind != grammar.Question {
		return nil
	}
	above := o.items[o.index-1]
	if _, err := grammar.ParseTerm(o.it.source); err != nil || above.st.Kind != grammar.Theorem || above.hasProof() {
		return nil
	}
	return []grammar.Fix{{Title: "Make this the proof of the theorem above", Edits: []grammar.Name{{Text: "= "}}}}
}

// nearNames finds, for a name that is not defined, the one earlier name from which it differs by a slip.
func (o *offers) nearNames() (fixes []grammar.Fix) {
	const mostTried = 4
	for _, finding := range o.it.findings {
		space, isAboutName := map[string]namespace{CodeUnknownName: terms, CodeSuspicious: formulas}[finding.Code]
		word := finding.Of(o.it.source)
		if !isAboutName || !grammar.IsName(word) || len(fixes) == mostTried {
			continue
		}
		var near []string
		for key, index := range o.names {
			if key.space == space && index < o.index && isSlip(word, key.name) {
				near = append(near, key.name)
			}
		}
		if len(near) == 1 {
			fixes = append(fixes, grammar.Fix{Title: "Change to " + shorten(near[0], 60), Edits: []grammar.Name{{Span: finding.Span, Text: near[0]}}})
		}
	}
	return fixes
}

// isSlip reports whether two words differ only in case, in one letter, or in the order of two neighbours.
func isSlip(typed, meant string) bool {
	const shortest = 3 // any two shorter words are that near
	a, b := []rune(strings.ToLower(typed)), []rune(strings.ToLower(meant))
	if min(len(a), len(b)) < shortest {
		return false
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	isSwap := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return max(len(a), len(b)) <= 1 || isSwap
}
