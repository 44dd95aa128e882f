package tptp_test

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/tkt-lang/tkt/cmd/tkt/internal/tptp"
	"github.com/tkt-lang/tkt/engine"
)

func files(t testing.TB) map[string]string {
	archive, err := txtar.ParseFile("testdata/problems.txtar")
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]string{"deep.p": "% => 1,000 nested\ncnf(a,axiom," + strings.Repeat("(", 100_000)}
	for _, file := range archive.Files {
		all[file.Name] = string(file.Data)
	}
	return all
}

func read(all map[string]string, name string) ([]*tptp.Problem, error) {
	return tptp.Read(name, func(path string) (string, error) {
		if text, ok := all[filepath.ToSlash(path)]; ok {
			return text, nil
		}
		return "", fs.ErrNotExist
	})
}

// The first line of a problem has part of what reading it gives.
func TestProblems(t *testing.T) {
	all := files(t)
	for name, text := range all {
		first, _, _ := strings.Cut(text, "\n")
		want, isProblem := strings.CutPrefix(first, "% => ")
		if !isProblem {
			continue
		}
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			all[name] = strings.ReplaceAll(text, "\n", lineEnd)
			problems, err := read(all, name)
			got := fmt.Sprint(tptp.StatusOf(err), " ", err)
			for _, p := range problems {
				for _, goal := range slices.Concat(p.Alternatives...) {
					got += fmt.Sprint("; ", p.Postulates, " |- ", goal, " ", p.Status(engine.Provable, false), p.Constants, p.Legend)
				}
			}
			if !strings.Contains(got, want) {
				t.Errorf("%s: got %s, want %s", name, got, want)
			}
		}
		all[name] = text
	}
}

func FuzzRead(f *testing.F) {
	all := files(f)
	delete(all, "deep.p")
	for _, text := range all {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		all["fuzzed.p"] = text
		problems, _ := read(all, "fuzzed.p")
		for _, p := range problems {
			formulas := slices.Concat(p.Alternatives...)
			for _, postulate := range p.Postulates {
				formulas = append(formulas, postulate.Scheme())
			}
			for _, formula := range formulas {
				if back, err := engine.ParseFullFormula(formula.String()); err != nil || back.Shape() != formula.Shape() {
					t.Errorf("%s does not read back: %v", formula, err)
				}
			}
		}
	})
}
