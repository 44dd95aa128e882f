package analysis

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
)

// rework adds steps to a derivation. They get numbers that are free, and at the end all are renumbered and given their bars.
type rework struct {
	*checker
	it    item
	edits []Edit // within the statement
	last  int    // the number that was given last
}

func newRework(c *checker) *rework {
	return &rework{checker: c, it: c.file.items[c.index], last: len(c.lines)}
}

func (r *rework) newNumber() string {
	for {
		r.last++
		if number := strconv.Itoa(r.last); r.numbered[number] == nil {
			return number
		}
	}
}

// spelling returns the first name of a rule that no def above hides, or "" if all are hidden.
func (f *File) spelling(index int, names ...string) string {
	for _, name := range names {
		if !f.isDefinedAbove(name, index) {
			return name
		}
	}
	return ""
}

func (f *File) hyp(index int) string {
	return f.spelling(index, grammar.Hyp, "assume", "assumption", "hypothesis", "hyp,") // which is no term, so nothing hides it
}

// reit cites a step by its number alone if the rule's names are hidden.
func (r *rework) reit(number string) string {
	return strings.TrimSpace(r.file.spelling(r.index, grammar.Reit, "rep") + " " + number)
}

// insert puts a step in front of another.
func (r *rework) insert(before *line, number string, f *engine.Formula, reason string) {
	text := number + ". " + r.file.styled(r.it, f.String()) + "  by " + reason
	r.edits = append(r.edits, insert(before.step.Start, text+r.file.newLine(r.it)+"  "))
}

// add is insert with a new number, which it returns.
func (r *rework) add(before *line, f *engine.Formula, reason string) string {
	number := r.newNumber()
	r.insert(before, number, f, reason)
	return number
}

// justify gives a reason to a step whose reason is a hole, or is missing.
func (r *rework) justify(hole node, reason string) {
	if hole.Start == hole.End {
		reason = "  by " + reason
	}
	r.edits = append(r.edits, Edit{hole.Span, reason})
}

var digitRun = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\d+`) })

// renumbered changes the numbers that a reason cites, and leaves the digits in the name of an axiom.
func renumbered(reason string, numberOf func(place string) string) string {
	rule, cited, cites := strings.Cut(reason, " ")
	if !cites {
		return reason
	}
	return rule + " " + digitRun().ReplaceAllStringFunc(cited, numberOf)
}

// closeHole writes the steps that the engine has found for a hole inside a subproof.
func (r *rework) closeHole(hole innerHole, way engine.Way) {
	numbers := map[string]string{}
	for _, step := range way.Steps {
		numbers[strconv.Itoa(step.Number)] = r.newNumber()
	}
	numberOf := func(place string) string {
		if number, isNew := numbers[place]; isNew {
			return number
		}
		at, _ := strconv.Atoi(place)
		return r.lines[at-1].step.Number.Text
	}
	for _, step := range way.Steps {
		reason := r.file.unhide(r.it, renumbered(step.Reason, numberOf))
		if reason == grammar.Hyp {
			reason = r.file.hyp(r.index)
		}
		if hole.isWhole && step.Number == way.Result && step.Before == hole.place {
			r.justify(hole.node, reason)
			return
		}
		r.insert(r.lines[step.Before-1], numberOf(strconv.Itoa(step.Number)), step.Formula, reason)
	}
	result := numberOf(strconv.Itoa(way.Result))
	if hole.isWhole {
		r.justify(hole.node, r.reit(result))
	} else {
		r.edits = append(r.edits, fillHole(r.source, hole.node, strings.Join(append([]string{result}, way.Arguments...), " ")))
	}
}

// closeHoles closes those that are wanted and can be, and counts them.
func (r *rework) closeHoles(isWanted func(innerHole) bool) (count int) {
	for i, hole := range r.innerHoles {
		if r.innerVerdict(i) == engine.Provable && isWanted(hole) {
			r.closeHole(hole, r.closing.Ways[i])
			count++
		}
	}
	return count
}

// result is the statement after the edits, renumbered and with its proof laid out.
func (r *rework) result() string {
	source := Apply(r.source, r.edits)
	unnumbered := r.file.checkAs(r.index, source)
	proof := unnumbered.st.Proof
	source = Apply(source, unnumbered.renumbering())
	return source[:proof.Start] + strings.ReplaceAll(r.file.laidOut(r.index, source[proof.Start:]), "\n", r.file.newLine(r.it))
}

// laidOut formats a derivation, from "proof" on, with LF as its line end.
func (f *File) laidOut(index int, derivation string) string {
	const header = "theorem p\n"
	text := grammar.FormatBelow(header+derivation, func(name string) bool { return f.isDefinedAbove(name, index) })
	return strings.TrimSuffix(strings.TrimPrefix(text, header), "\n")
}

// checkAs checks another text in the place of a statement.
func (f *File) checkAs(index int, source string) *checker {
	return f.check(index, source, f.parse(source))
}

// becoming is the edit that turns a statement into another text. It starts at the first line that differs.
func (it item) becoming(source string) []Edit {
	same := 0
	for same < min(len(source), len(it.source)) && source[same] == it.source[same] {
		same++
	}
	same = strings.LastIndexByte(source[:same], '\n') + 1
	return []Edit{{Span{Start: it.start + same, End: it.span().End}, source[same:]}}
}

// finished is the edit of a rework that is meant to complete steps.
func (r *rework) finished() []Edit { return r.it.becoming(r.result()) }

// renumbering numbers the steps from 1, by edits within the statement. It gives none if a number may name no earlier step.
func (c *checked) renumbering() (edits []Edit) {
	if !c.st.Derived || c.formula == nil || c.has(CodeSyntax, CodeConnective, CodeUnknownName, CodeForwardReference, CodeCircularReference, CodeLimit) || len(c.findings) == mostFindings {
		return nil
	}
	numbers := map[Span]string{}
	for i, step := range c.st.Steps {
		numbers[step.Number.Span] = strconv.Itoa(i + 1)
	}
	for _, u := range c.uses {
		if u.space == steps && numbers[u.binder] != u.name {
			edits = append(edits, Edit{u.Span, numbers[u.binder]})
		}
	}
	return edits
}

// renumber offers to number the steps from 1. A Fitch proof is also laid out, so that its bars stay in line.
func (o *offers) renumber() {
	edits := shifted(o.it.renumbering(), o.it.start)
	if len(edits) > 0 && o.it.isFitch {
		edits = o.it.becoming(newRework(o.checked()).result())
	}
	o.offer(Action{Title: "Renumber the steps", Edits: edits})
}

// shifted moves edits by so many bytes.
func shifted(edits []Edit, by int) []Edit {
	edits = slices.Clone(edits)
	for i := range edits {
		edits[i].Span = edits[i].Shift(by)
	}
	return edits
}
