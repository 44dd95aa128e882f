package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// outsideRows reads a file of other people's cases, with its heading first.
func outsideRows(t *testing.T, name string) (rows [][]string) {
	folder := os.Getenv("TKT_OUTSIDE_CASES")
	if folder == "" {
		t.Skip("TKT_OUTSIDE_CASES names no folder of cases")
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
	}
	return rows
}

func TestRelevanceFromTheLiteratureIsSettledAndWrittenOut(t *testing.T) {
	rows := outsideRows(t, "relevance.tsv")
	for _, logic := range []string{"TW", "T", "E", "R"} {
		column := slices.Index(rows[0], logic)
		formulas, file := "", "logic full "+logic+"\n"
		for _, row := range rows[1:] {
			formula := row[len(row)-1]
			formulas += formula + "\n"
			if row[column] == "provable" {
				proof, _ := tkt(t, ".", "", "explain", "--as", "fitch", "--logic", "full "+logic, formula)
				file += proof
			}
		}
		output, _ := tkt(t, ".", formulas, "prove", "--json", "--certificate", "--logic", "full "+logic, "-")
		for i, line := range strings.Split(strings.TrimSpace(output), "\n") {
			var a struct{ Verdict string }
			if json.Unmarshal([]byte(line), &a) != nil || a.Verdict != rows[i+1][column] {
				t.Errorf("%s: %v is %s", logic, rows[i+1], a.Verdict)
			}
		}
		if report, code := tkt(t, ".", output, "verify", "-"); code != 0 {
			t.Errorf("%s: %s", logic, report)
		}
		if report, code := tkt(t, ".", file, "check", "--strict", "-"); code != 0 {
			t.Errorf("%s: %s", logic, report)
		}
	}
}
