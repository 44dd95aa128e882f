//go:build linux

package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/internal/problems"
)

// outside reads a file of other people's cases. It has no rows unless TKT_OUTSIDE_CASES names their folder.
func outside(name string) [][]string {
	folder := os.Getenv("TKT_OUTSIDE_CASES")
	if folder == "" {
		return nil
	}
	return table(string(must(os.ReadFile(filepath.Join(folder, name)))))
}

// from gives a command its flags for axioms that are parted by " ; ".
func from(axioms string, args ...string) []string {
	args = append(args, "--logic", "none")
	for axiom := range strings.SplitSeq(axioms, " ; ") {
		args = append(args, "--axiom", axiom)
	}
	return args
}

func detachment() {
	rows := outside("detachment-all.tsv")
	var settled, provedByPeer, byPeerAlone int
	var theirs, ours time.Duration
	var ratios []float64
	for _, r := range rows {
		problem := problems.Read(r)
		o := run(1, "", "tkt", append([]string{"prove", "--json", "--timeout", "5s"}, problem.Arguments()...)...)
		isSettled := strings.Contains(o.output, `"unprovable"`) || !strings.Contains(o.output, `"undecided"`)
		if isSettled {
			settled++
		}
		took, isProved := askPeer(problem, 3)
		if !isProved {
			continue
		}
		provedByPeer++
		theirs += took
		ours += o.took
		ratios = append(ratios, ratio(o.took, took))
		if !isSettled {
			byPeerAlone++
		}
	}
	if rows != nil {
		row("Settled at 5 s on one core, `detachment-all.tsv`", "%d of %d problems", settled, len(rows))
		row("Proved by E at 3 s", "%d problems", provedByPeer)
		row("Of those, not settled by tkt", "%d problems", byPeerAlone)
		row("tkt's time over E's, on all of those together", "%.2f times", ratio(ours, theirs))
		row("The same for each, median", "%.2f times", median(len(ratios), func(i int) float64 { return ratios[i] }))
		row("The same, ninth decile", "%.1f times", worstTenth(ratios))
	}
}

func dProofs() {
	rows, checked := outside("d-proofs.tsv"), 0
	var ratios []float64
	for _, r := range rows {
		if strings.Contains(run(0, "theorem : "+r[1]+" = "+r[2], "tkt", from(r[0], "check", "-")...).output, " 0 errors") {
			checked++
		}
		if a := answers(run(0, "", "tkt", from(r[0], "prove", "--json", "--timeout", "1s", r[1])...))[0]; a.Witness != "" {
			ratios = append(ratios, float64(2*size(a.Witness)-1)/float64(len(r[2])))
		}
	}
	if rows != nil {
		row("Listed proofs that check, `d-proofs.tsv`", "%d of %d proofs", checked, len(rows))
		row("Its formulas proved at 1 s", "%d of %d formulas", len(ratios), len(rows))
		row("Length of the proof over the shortest known, median", "%.2f times", median(len(ratios), func(i int) float64 { return ratios[i] }))
		row("The same, ninth decile", "%.1f times", worstTenth(ratios))
	}
}

func bases() {
	rows := outside("bases.tsv")
	var builtIn, named, wrong int
	for _, r := range rows {
		lines := answers(run(0, "", "tkt", slices.Concat([]string{"basis", "--json", "--timeout", "30s"}, strings.Split(r[1], " ; "))...))
		if slices.ContainsFunc(engine.Logics(), func(l *engine.Logic) bool { return l.String() == r[0] }) {
			builtIn++
		}
		switch lines[len(lines)-1].Exactly {
		case r[0]:
			named++
		case "":
		default:
			wrong++
		}
	}
	if rows != nil {
		row("Sets for the eight logics that `tkt basis` names at 30 s, `bases.tsv`", "%d of %d sets", named, builtIn)
		row("Named wrongly", "%d sets", wrong)
	}
}

func matrices() {
	var settled, all int
	var longest time.Duration
	for _, r := range table(testdata("verdicts.tsv")) {
		if r[0] != "no-small-matrix" {
			continue
		}
		o := run(1, "", "tkt", "matrix", "--size", "5", r[1])
		all++
		longest = max(longest, o.took)
		if !strings.Contains(o.output, "ran out") {
			settled++
		}
	}
	row("Matrix of 5 values found or ruled out, group `no-small-matrix` of `verdicts.tsv`", "%d of %d formulas", settled, all)
	row("The slowest of those", "%.2f s", longest.Seconds())
}
