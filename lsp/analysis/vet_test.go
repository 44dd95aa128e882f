package analysis_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tkt-lang/tkt/lsp/analysis"
)

// faults counts the errors of a file, and its warnings about the text.
func faults(f *analysis.File) (errors, warnings int) {
	for _, x := range f.Findings() {
		switch {
		case x.Severity == analysis.Error:
			errors++
		case x.Severity == analysis.Warning && x.Code != analysis.CodeUndecided:
			warnings++
		}
	}
	return errors, warnings
}

// everyEdit lists the actions on each line, the hints that can be accepted, and what --fix writes.
func everyEdit(t *testing.T, f *analysis.File) (all []analysis.Action) {
	at := 0
	for line := range strings.Lines(f.Text) {
		if !strings.HasPrefix(line, " ") {
			all = append(all, f.Actions(analysis.Span{Start: at, End: at})...)
		}
		at += len(line)
	}
	for _, hint := range f.Hints(f.Whole()) {
		if hint.Edits != nil {
			all = append(all, analysis.Action{Title: "The hint " + hint.Label, Edits: hint.Edits})
		}
	}
	if edits, _ := f.ProveAll(t.Context()); edits != nil {
		all = append(all, analysis.Action{Title: "Prove everything", Edits: edits})
	}
	return all
}

// harm describes the first edit that changes nothing, or leaves the file with more faults.
func harm(t *testing.T, text string) string {
	f := settle(t, text)
	errors, warnings := faults(f)
	for _, a := range everyEdit(t, f) {
		edited := analysis.Apply(text, a.Edits)
		after := settle(t, edited)
		errorsAfter, warningsAfter := faults(after)
		isWorse := errorsAfter > errors || errorsAfter == errors && warningsAfter > warnings
		if edited == text || isWorse && !strings.HasSuffix(a.Title, "(a dead end)") {
			return fmt.Sprintf("%s turns\n%s\ninto\n%s\n%v", a.Title, text, edited, after.Findings())
		}
	}
	return ""
}

func TestHiddenNamesStillLeaveAProofToWrite(t *testing.T) {
	for _, text := range []string{
		"logic none\naxiom k : p -> q -> p\ntheorem t (h : p) : q -> p",
		"logic R\ntheorem t (h : p) (h : p -> q) : q",
		"axiom m : p -> p -> p\ntheorem t (m : p) : p -> p",
		"theorem f : (p -> q -> r) -> (p -> q) -> p -> r = B (B (B W) (B' B')) B'\ntheorem t (f : a -> b -> c) (g : a -> b) : a -> c",
		"axiom hyp : p -> p -> p\ntheorem t (hyp : p) : p -> p",
		// A proof by the lemma would be shorter, but could not be used in T.
		"logic R\ntheorem s : (p -> q -> r) -> (p -> q) -> p -> r = B (B W) (B B C)\ntheorem u : (p -> p -> p) -> (p -> p) -> p -> p\nlogic T\ndef v = u",
	} {
		if found := harm(t, text); found != "" {
			t.Error(found)
		}
		f := settle(t, text)
		edits, count := f.ProveAll(t.Context())
		if left := settle(t, analysis.Apply(text, edits)).Findings(); count != 1 || len(left) > 0 {
			t.Errorf("%s: %d were written, which left %v", text, count, left)
		}
		for _, hint := range f.Hints(f.Whole()) {
			if strings.HasPrefix(hint.Label, "provable") && hint.Edits == nil {
				t.Errorf("%s: the hint inserts nothing", text)
			}
		}
	}
}

func TestConversionsRespectAnAxiomNamedLikeARule(t *testing.T) {
	text := "axiom hyp : p -> p -> p\ntheorem : p -> p -> p = hyp\n"
	if found := harm(t, text); found != "" {
		t.Error(found)
	}
	offered := fmt.Sprint(everyEdit(t, settle(t, text)))
	if !strings.Contains(offered, "Convert to a numbered derivation") {
		t.Errorf("only these are offered: %s", offered)
	}
}

// awkwardFile draws its names from few, so that they clash with each other, with constants and with rules.
func awkwardFile(t *rapid.T) string {
	pick := func(options ...string) string { return rapid.SampledFrom(options).Draw(t, "option") }
	name := func() string {
		return pick("f", "x", "h", "hyp", "cp", "mp", "reit", "C", "K", "S", "t1", "A1", "D1", "p")
	}
	claim := func() string {
		parts := rapid.SampledFrom([][]string{
			{"p", "p"}, {"p", "p", "p"}, {"p", "q", "p"}, {"p", "(p -> q)", "q"}, {"(p -> p)", "p", "p"}, {"(p -> q)", "(q -> r)", "p", "r"},
			{"(p -> q -> r)", "(p -> q)", "p", "r"}, {"(p -> p -> p)", "(p -> p)", "p", "p"},
		}).Draw(t, "claim")
		bound := rapid.IntRange(0, len(parts)-1).Draw(t, "parameters")
		text := ""
		for _, antecedent := range parts[:bound] {
			text += fmt.Sprintf(" (%s : %s)", name(), antecedent)
		}
		return text + " : " + strings.Join(parts[bound:], " -> ")
	}
	var lines []string
	for range rapid.IntRange(2, 6).Draw(t, "statements") {
		lines = append(lines, pick(
			"logic "+pick("T", "R", "BCK", "J", "none"), "axiom "+name()+" : "+pick("p -> p -> p", "p -> q -> p"),
			"def "+name()+" = "+pick("I", "W B", name()), "let "+pick("p", "q", "r")+" = a -> a",
			"theorem "+name()+claim(), "theorem "+name()+claim()+" = "+pick("_", "I", "B _", name()), "nontheorem "+name()+claim(),
			pick("p -> p", "p -> q -> p", "p -> (p -> q) -> q"),
		))
	}
	return strings.Join(lines, "\n") + "\n"
}

func TestNoEditMakesAFileWorse(outer *testing.T) {
	rapid.Check(outer, func(t *rapid.T) {
		for range 4 {
			if found := harm(outer, awkwardFile(t)); found != "" {
				t.Fatal(found)
			}
		}
	})
}

func TestActionsStopWhenTheyAreCancelled(t *testing.T) {
	f := settle(t, "theorem : (p -> q) -> p -> q = _")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if late := f.ActionsContext(cancelled, f.Whole()); len(late) > 0 || len(f.Actions(f.Whole())) == 0 {
		t.Errorf("got %v", late)
	}
}

func TestALongProofGetsFewMoves(t *testing.T) {
	for steps, want := range map[int]int{20: 12, 4000: 1} {
		text := "theorem : (p -> p) -> p -> p\nproof\n1. p -> p by hyp\n2. p by hyp\n"
		for n := 3; n < steps; n++ {
			text += fmt.Sprintf("%d. p by mp 1 %d\n", n, n-1)
		}
		f := settle(t, text+"0. p by _\n01. p -> p by cp\n02. (p -> p) -> p -> p by cp\nqed")
		titles := fmt.Sprint(f.Actions(analysis.Span{Start: len(text), End: len(text)}))
		if strings.Count(titles, "Use step") != want || !strings.Contains(titles, "Finish the proof") {
			t.Errorf("%d steps get %d moves", steps, strings.Count(titles, "Use step"))
		}
	}
}

func TestPastItsDeadlineProveAllWritesOnlySoManyTerms(t *testing.T) {
	open := "theorem : p -> p\nproof\n1. p by hyp\n2. p by _\n3. p -> p by cp\nqed\n"
	f := settle(t, open+strings.Repeat("theorem : p -> p\n", 1500))
	late, cancel := context.WithTimeout(t.Context(), 0)
	defer cancel()
	_, few := f.ProveAll(late)
	_, all := f.ProveAll(t.Context())
	if few != 1000 || all != 1501 {
		t.Errorf("%d are written late, and %d in time", few, all)
	}
}
