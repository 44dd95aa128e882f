package grammar_test

import (
	"os"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/grammar"
)

func bracketed(f *grammar.Formula) string {
	switch {
	case f.Polish != nil:
		return bracketed(f.Polish)
	case f.From != nil:
		return "(" + bracketed(f.From) + " -> " + bracketed(f.To) + ")"
	case f.Right != nil:
		return "(" + bracketed(f.Left) + " " + f.Sign + " " + bracketed(f.Right) + ")"
	case f.Left != nil:
		return f.Sign + bracketed(f.Left)
	default:
		return f.Sign + f.Name.Text
	}
}

func TestConnectives(t *testing.T) {
	data, err := os.ReadFile("testdata/connectives.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		typed, means, _ := strings.Cut(row, "\t")
		step := "theorem : p & p\nproof\n  1. " + typed + "  by hyp\nqed"
		for _, text := range []string{typed, "theorem t : " + typed, grammar.Format(typed), step, strings.Replace(step, "by hyp", "&I 1, 2", 1)} {
			st := grammar.Full.Parse(strings.TrimSpace(text))
			var got string
			switch {
			case len(st.Errors) > 0:
				got = "error: " + st.Errors[0].Message
			case st.Steps != nil:
				got = bracketed(st.Steps[0].Formula)
			default:
				got = bracketed(st.Formula)
			}
			isBrokenStep := st.Steps != nil && strings.HasPrefix(means, "error")
			if !strings.HasPrefix(got, means) && !isBrokenStep {
				t.Errorf("%s: got %s, want %s", text, got, means)
			}
		}
	}
}

func TestTextbookRules(t *testing.T) {
	for reason, want := range map[string]string{
		"by &I 1 2": "&I 1 2", "1, 2 ∧I": "&I 1 2", "Conj 1 & 2": "&I 1 2", "(1 and 2, adj)": "&I 1 2", "& Elim: 1": "&E 1", "Simp. 1": "&E 1",
		"vI 2": "|I 2", `\lor I 2`: "|I 2", "by |E 1, 2-3, 4–5": "|E 1 2-3 4-5", "1,2,3,4,5 vE": "|E 1 2-3 4-5", "¬I 1-4": "~I 1-4", "RAA 1, 4": "RAA 1-4",
		"IP 1-4": "RAA 1-4", "↔E 1, 2": "<->E 1 2", "1, 2 MTT": "MT 1 2", "by DN 1": "DN 1", "⊥E 3": "X 3", "DeM 1": "DeM 1", "by IP 1": "", "by x1": "",
	} {
		st := grammar.Full.Parse("theorem : ~p\nproof\n  9. p & ~q   " + reason + "\nqed")
		got := ""
		if c := st.Steps[0].Citation; c != nil {
			got = c.Textbook
			for _, cited := range c.Cited {
				got += " " + strings.TrimSuffix(cited.First.Text+"-"+cited.Last.Text, "-")
			}
		}
		if got != want || len(st.Errors) > 0 || bracketed(st.Steps[0].Formula) != "(p & ~q)" {
			t.Errorf("%s: got %q, want %q; %v", reason, got, want, st.Errors)
		}
	}
}

func TestArgumentsAreNoReason(t *testing.T) {
	st := grammar.Full.Parse("theorem : p -> p\nproof\n  1. i(using,using)  :Axiom I\nqed")
	if got := bracketed(st.Steps[0].Formula); got != "(using -> using)" {
		t.Errorf("got %s", got)
	}
}

func TestAColumnOfALaTeXTableIsStillAReason(t *testing.T) {
	st := grammar.Full.Parse("theorem : p -> p\nproof\n  1. p -> p & I\nqed")
	if c := st.Steps[0].Citation; c == nil || c.Axiom != "I" {
		t.Errorf("got %v", c)
	}
}
