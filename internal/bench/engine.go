//go:build linux

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/internal/problems"
)

// groupSize is the number of theorems in each group of a set.
const groupSize = 100

func size(term string) int { return len(strings.Fields(term)) }

func shortest() {
	rows, n := table(testdata("shortest.tsv")), 0
	for i, a := range answers(run(0, column(rows, 0), "tkt", "prove", "--json", "-")) {
		if size(a.Witness) == size(rows[i][2]) {
			n++
		}
	}
	row("Proofs of the shortest size, `shortest.tsv`", "%d of %d formulas", n, len(rows))
}

func theoremSets(yield func(string, [][]string) bool) {
	_ = yield("`theorems.tsv`", table(testdata("theorems.tsv"))) && yield("fresh cases", fresh("T"))
}

func fresh(logic string) [][]string {
	return table(run(0, "", "formulas", "theorems", "2026", logic).output)
}

func theorems() {
	for name, rows := range theoremSets {
		var ratios []float64

		for i, a := range answers(run(0, column(rows, 1), "tkt", "prove", "--json", "--timeout", "1s", "-")) {
			if a.Witness != "" {

				ratios = append(ratios, float64(size(a.Witness))/float64(size(rows[i][2])))
			}
		}
		row("Proved at 1 s, "+name, "%d of %d formulas", len(ratios), len(rows))
		row("Size of the proof over that of the generating term, median", "%.2f times", median(len(ratios), func(i int) float64 { return ratios[i] }))
		row("The same, ninth decile", "%.2f times", worstTenth(ratios))
	}
}

// problemIn asks for a theorem from the axioms and rules of a logic.
func problemIn(l *engine.Logic, goal string) problems.Problem {
	p := problems.Problem{Goals: []string{goal}}
	for _, name := range l.Constants() {
		postulate, _ := l.Postulate(name)
		if postulate.Premises == nil {
			p.Axioms = append(p.Axioms, postulate.String())
		} else {
			p.Rules = append(p.Rules, postulate.String())
		}
	}
	return p
}

func peer() {
	race("T", "T→, `theorems.tsv`", table(testdata("theorems.tsv"))[:groupSize])
}

// askPeer gives the E prover so many seconds.
func askPeer(problem problems.Problem, seconds int) (took time.Duration, isProved bool) {
	o := run(1, problem.TPTP(), "eprover", "--auto", "--silent", fmt.Sprint("--cpu-limit=", seconds))
	return o.took, strings.Contains(o.output, "Proof found")
}

// race gives the E prover and tkt a second for each theorem.
func race(logic, name string, rows [][]string) {
	prove := []string{"prove", "--logic", logic, "--json", "--timeout", "1s"}
	var theirs, apart time.Duration
	proved := 0
	for _, r := range rows {
		took, isProved := askPeer(problemIn(must(engine.LogicNamed(logic)), r[1]), 1)
		theirs += min(took, time.Second)
		if isProved {
			proved++
		}
		apart += run(1, "", "tkt", append(prove, r[1])...).took
	}
	ours := run(1, column(rows, 1), "tkt", append(prove, "-")...)
	row(name+": proved by E", "%d of %d formulas", proved, len(rows))
	row(name+": proved by tkt", "%d of %d formulas", strings.Count(ours.output, `"witness"`), len(rows))
	row(name+": E's time over tkt's, as one batch", "%.0f times", ratio(theirs, ours.took))
	row(name+": the same, with a process for each formula", "%.0f times", ratio(theirs, apart))
}

func batch() {
	all := run(0, "", "formulas", "all", "6").output
	timed := func(cores int, program string, args ...string) time.Duration {
		return median(3, func(int) time.Duration { return run(cores, all, program, args...).took })
	}
	base, one := timed(1, must(os.Executable()), "echo"), timed(1, "tkt", "prove", "-")
	row("Deciding all formulas of 6 arrows, on one core", "%.1f s", one.Seconds())
	row("That over only parsing and printing them", "%.1f times", ratio(one, base))
	row("That over deciding them on all cores", "%.1f times", ratio(one, timed(0, "tkt", "prove", "-")))
	few, many := run(0, all, "tkt", "prove", "-"), run(0, strings.Repeat(all, 10), "tkt", "prove", "-")
	row("Peak memory for those formulas", "%.0f MiB", few.mib)
	row("Peak memory for ten times as many lines, over that", "%.2f times", many.mib/few.mib)
}

func startUp() {
	var version time.Duration
	row("Start-up to the first verdict, over `--version`", "%.2f times", median(101, func(int) float64 {
		version = run(0, "", "tkt", "--version").took
		return ratio(run(0, "", "tkt", "prove", "(p -> q -> r) -> (p -> q) -> p -> r").took, version)
	}))
	row("`tkt --version`", "%.1f ms", milliseconds(version))
	var bytes int64
	for _, name := range slices.Concat(must(filepath.Glob("engine/internal/arrow/prove/index/tables/*")), must(filepath.Glob("engine/internal/arrow/refute/matrices/lists/*"))) {
		bytes += must(os.Stat(name)).Size()
	}
	row("Tables in the binary", "%.2f MB", float64(bytes)/1e6)
}

func memoryLimit() {
	o := run(0, testdata("slow.txt")+testdata("slow.txt"), "tkt", "prove", "--json", "--timeout", "0", "-")
	row("Peak memory with no time limit, `slow.txt` twice at once", "%.0f MiB", o.mib)
}

func shadows() {
	all := run(0, "", "formulas", "all", "6").output
	auto := answers(run(0, all, "tkt", "prove", "--json", "-"))
	var undecided, wrong int
	for i, a := range answers(run(0, all, "tkt", "prove", "--json", "--method", "shadows", "-")) {
		if a.Verdict == "undecided" {
			undecided++
		} else if a.Verdict != auto[i].Verdict {
			wrong++
		}
	}
	row("Undecided by `--method shadows` at 5 s, all formulas of 6 arrows", "%d of %d formulas", undecided, len(auto))
	row("Decided by it otherwise than by the default method", "%d formulas", wrong)
}
