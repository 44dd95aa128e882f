package grammar

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// The rules of a [Citation] that are about hypotheses.
const (
	Hyp  = "hyp"
	Reit = "reit"
	Cp   = "cp"
)

// mostBars is the engine's limit on nested subproofs. Past it the formatter writes none.
const mostBars = 200

// barLength is the length of the bar that s starts with, or 0. A turnstile is none.
func barLength(s string) int {
	r, n := utf8.DecodeRuneInString(s)
	if !strings.ContainsRune("|│┃∣", r) {
		return 0
	}
	if kind, _ := symbolKind(s[:symbolLength(s)]); kind == tTurnstile {
		return 0
	}
	return n
}

// bar scans a bar between the number of a step and its formula.
func (s *scanner) bar(rest string) bool {
	if s.previous != tStep || barLength(rest) == 0 {
		return false
	}
	s.emit(tBar, barLength(rest), "")
	return true
}

// readBars notes the bars of a step, whose first token is its number.
func (step *Step) readBars(line []token) {
	step.BarsAt = Span{line[0].End, line[0].End}
	for _, t := range line[1:] {
		if t.kind != tBar {
			return
		}
		step.Bars, step.BarsAt.End = step.Bars+1, t.End
	}
}

// Rule returns Hyp, Reit or Cp if that justifies the step, and otherwise "". A name for which isDefined holds hides the rule.
func (step *Step) Rule(isDefined func(name string) bool) string {
	if step.Citation == nil || step.Term != nil && step.Term.isWhollyDefined(isDefined) {
		return ""
	}
	return step.Citation.Rule
}

func (t *Term) isWhollyDefined(isDefined func(string) bool) bool {
	if t.Kind == Identifier {
		return isDefined(t.Name.Text)
	}
	return !slices.ContainsFunc(t.Items, func(item *Term) bool { return !item.isWhollyDefined(isDefined) })
}

// depths counts the subproofs that each step is in. It returns nil for a derivation that has neither a subproof nor a bar.
func depths(steps []*Step, isDefined func(string) bool) []int {
	all, depth, isPlain := make([]int, len(steps)), 0, true
	for i, step := range steps {
		switch step.Rule(isDefined) {
		case Hyp:
			depth++
		case Cp:
			depth = max(0, depth-1)
		}
		all[i] = depth
		isPlain = isPlain && depth == 0 && step.Bars == 0
	}
	if isPlain {
		return nil
	}
	return all
}

// margin is what the formatter writes in front of the formulas of a Fitch proof.
type margin struct {
	depths []int
	bar    string
	width  int // of the numbers, which end in one column so that the bars line up
}

func newMargin(st *Statement, source string, isDefined func(string) bool) margin {
	const leastWidth = len("  1.")
	m := margin{depths: depths(st.Steps, isDefined), bar: " |", width: leastWidth}
	for _, step := range slices.Backward(st.Steps) {
		m.width = max(m.width, 1+step.BarsAt.Start-step.Start)
		if step.Bars > 0 {
			last, _ := utf8.DecodeLastRuneInString(step.BarsAt.Of(source))
			m.bar = " " + string(last)
		}
	}
	return m
}

func (m margin) isTooDeep() bool { return m.depths != nil && slices.Max(m.depths) > mostBars }

// before is the number of the step at an index, with its bars.
func (m margin) before(index int, number string) string {
	return strings.Repeat(" ", max(0, m.width-len(number))) + number + strings.Repeat(m.bar, m.depths[index])
}
