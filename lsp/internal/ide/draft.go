package ide

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/semantic"
)

// rework adds steps to a derivation. They get numbers that are free, and at the end all are renumbered and given their bars.
type rework struct {
	*semantic.Checker
	it    semantic.Item
	edits []Edit // within the statement
	last  int    // the number that was given last
}

func newRework(c *semantic.Checker) *rework {
	return &rework{Checker: c, it: c.File.Items[c.Index], last: len(c.Lines)}
}

func (r *rework) newNumber() string {
	for {
		r.last++
		if number := strconv.Itoa(r.last); r.Numbered[number] == nil {
			return number
		}
	}
}

// ruleSpelling returns the first name of a rule that no def above hides, or "" if all are hidden.
func ruleSpelling(f *semantic.File, index int, names ...string) string {
	for _, name := range names {
		if !f.IsDefinedAbove(name, index) {
			return name
		}
	}
	return ""
}

func hypSpelling(f *semantic.File, index int) string {
	return ruleSpelling(f, index, grammar.Hyp, "assume", "assumption", "hypothesis", "hyp,") // which is no term, so nothing hides it
}

// reit cites a step by its number alone if the rule's names are hidden.
func (r *rework) reit(number string) string {
	return strings.TrimSpace(ruleSpelling(r.File, r.Index, grammar.Reit, "rep") + " " + number)
}

// insert puts a step in front of another.
func (r *rework) insert(before *semantic.Line, number string, f *engine.Formula, reason string) {
	text := number + ". " + inFileStyle(r.File, r.it, f.String()) + "  by " + reason
	r.edits = append(r.edits, insert(before.Syntax.Start, text+newLine(r.File, r.it)+"  "))
}

// add is insert with a new number, which it returns.
func (r *rework) add(before *semantic.Line, f *engine.Formula, reason string) string {
	number := r.newNumber()
	r.insert(before, number, f, reason)
	return number
}

// justify gives a reason to a step whose reason is a hole, or is missing.
func (r *rework) justify(hole semantic.Node, reason string) {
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
func (r *rework) closeHole(hole semantic.InnerHole, way engine.Way) {
	numbers := map[string]string{}
	for _, step := range way.Steps {
		numbers[strconv.Itoa(step.Number)] = r.newNumber()
	}
	numberOf := func(place string) string {
		if number, isNew := numbers[place]; isNew {
			return number
		}
		at, _ := strconv.Atoi(place)
		return r.Lines[at-1].Syntax.Number.Text
	}
	for _, step := range way.Steps {
		reason := unhide(r.File, r.it, renumbered(step.Reason, numberOf))
		if reason == grammar.Hyp {
			reason = hypSpelling(r.File, r.Index)
		}
		if hole.IsWhole && step.Number == way.Result && step.Before == hole.Place {
			r.justify(hole.Node, reason)
			return
		}
		r.insert(r.Lines[step.Before-1], numberOf(strconv.Itoa(step.Number)), step.Formula, reason)
	}
	result := numberOf(strconv.Itoa(way.Result))
	if hole.IsWhole {
		r.justify(hole.Node, r.reit(result))
	} else {
		r.edits = append(r.edits, fillHole(r.Source, hole.Node, strings.Join(append([]string{result}, way.Arguments...), " ")))
	}
}

// closeHoles closes those that are wanted and can be, and counts them.
func (r *rework) closeHoles(isWanted func(semantic.InnerHole) bool) (count int) {
	for i, hole := range r.InnerHoles {
		if r.InnerVerdict(i) == engine.Provable && isWanted(hole) {
			r.closeHole(hole, r.Closing.Ways[i])
			count++
		}
	}
	return count
}

// result is the statement after the edits, renumbered and with its proof laid out.
func (r *rework) result() string {
	source := Apply(r.Source, r.edits)
	unnumbered := r.File.CheckAs(r.Index, source)
	proof := unnumbered.Syntax.Proof
	source = Apply(source, renumberingEdits(unnumbered.Checked))
	return source[:proof.Start] + strings.ReplaceAll(laidOut(r.File, r.Index, source[proof.Start:]), "\n", newLine(r.File, r.it))
}

// laidOut formats a derivation, from "proof" on, with LF as its line end.
func laidOut(f *semantic.File, index int, derivation string) string {
	const header = "theorem p\n"
	text := grammar.FormatBelow(header+derivation, func(name string) bool { return f.IsDefinedAbove(name, index) })
	return strings.TrimSuffix(strings.TrimPrefix(text, header), "\n")
}

// editsToBecome is the edit that turns a statement into another text. It starts at the first line that differs.
func editsToBecome(it semantic.Item, source string) []Edit {
	same := 0
	for same < min(len(source), len(it.Source)) && source[same] == it.Source[same] {
		same++
	}
	same = strings.LastIndexByte(source[:same], '\n') + 1
	return []Edit{{grammar.Span{Start: it.Start + same, End: it.Span().End}, source[same:]}}
}

// finished is the edit of a rework that is meant to complete steps.
func (r *rework) finished() []Edit { return editsToBecome(r.it, r.result()) }

// renumberingEdits numbers the steps from 1, by edits within the statement. It gives none if a number may name no earlier step.
func renumberingEdits(c *semantic.Checked) (edits []Edit) {
	if !c.Syntax.Derived || c.Formula == nil || c.Has(semantic.CodeSyntax, semantic.CodeConnective, semantic.CodeUnknownName, semantic.CodeForwardReference, semantic.CodeCircularReference, semantic.CodeLimit) || len(c.Findings) == semantic.MostFindings {
		return nil
	}
	numbers := map[grammar.Span]string{}
	for i, step := range c.Syntax.Steps {
		numbers[step.Number.Span] = strconv.Itoa(i + 1)
	}
	for _, u := range c.Uses {
		if u.Space == semantic.StepSpace && numbers[u.Binder] != u.Name {
			edits = append(edits, Edit{u.Span, numbers[u.Binder]})
		}
	}
	return edits
}

// renumber offers to number the steps from 1. A Fitch proof is also laid out, so that its bars stay in line.
func (o *offers) renumber() {
	edits := shifted(renumberingEdits(o.it.Checked), o.it.Start)
	if len(edits) > 0 && o.it.IsFitch {
		edits = editsToBecome(o.it, newRework(o.checked()).result())
	}
	o.offer(Action{Title: "Renumber the steps", Edits: edits})
}
