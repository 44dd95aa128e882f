package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tkt-lang/tkt/internal/problems"
)

func TestMatricesAreCountedAsMaGICDid(t *testing.T) {
	for _, row := range outsideRows(t, "magic-counts.tsv")[1:] {
		if len(row[3]) > len("999") {
			continue // the benchmark has the others
		}
		logic := map[string]string{"full": "full " + row[0], "arrow": row[0]}[row[1]]
		if count, _ := tkt(t, ".", "", "matrix", "--count", "--logic", logic, "--size", row[2]); count != row[3]+"\n" {
			t.Errorf("%v: %s", row, count)
		}
	}
}

func TestRelevanceFromTheLiteratureIsSettledInTheLibrarysLogics(t *testing.T) {
	rows := outsideRows(t, "relevance.tsv")
	for _, logic := range []string{"B", "DW", "RM"} {
		column := slices.Index(rows[0], logic)
		formulas := ""
		for _, row := range rows[1:] {
			formulas += row[len(row)-1] + "\n"
		}
		output, _ := tkt(t, ".", formulas, "prove", "--json", "--certificate", "--logic", logic, "-")
		for i, line := range strings.Split(strings.TrimSpace(output), "\n") {
			var a struct{ Verdict string }
			if want := rows[i+1][column]; json.Unmarshal([]byte(line), &a) != nil || a.Verdict != want && want != "open" {
				t.Errorf("%s: %v is %s", logic, rows[i+1], a.Verdict)
			}
		}
		if report, code := tkt(t, ".", output, "verify", "-"); code != 0 {
			t.Errorf("%s: %s", logic, report)
		}
	}
}

func TestEachDetachmentProblemCanBePut(t *testing.T) {
	for _, row := range outsideRows(t, "detachment-all.tsv")[1:] {
		problem := problems.Read(row)
		path := filepath.Join(t.TempDir(), row[0]+".p")
		if err := os.WriteFile(path, []byte(problem.TPTP()), 0o600); err != nil {
			t.Fatal(err)
		}
		wrongCode := map[string]int{"provable": exitNo, "unprovable": 0}
		for _, args := range [][]string{problem.Arguments(), {"--tptp", path}} {
			output, code := tkt(t, ".", "", append([]string{"prove", "--timeout", "20ms"}, args...)...)
			if wrong, isKnown := wrongCode[row[2]]; code == 2 || isKnown && code == wrong {
				t.Errorf("%s: %s", row[0], output)
			}
		}
	}
}
