//go:build linux

package main

import (
	"fmt"
	"log"
	"math"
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

// record is a formula with the length of its shortest known D-proof from some axioms.
type record struct {
	axioms, formula string
	length          int
}

var recordFiles = []string{"d-proofs.tsv", "principia.tsv"}

func records(file string) (all []record) {
	const principia = "p -> q -> p ; (p -> q -> r) -> (p -> q) -> p -> r ; (~p -> ~q) -> q -> p"
	for _, r := range outside(file) {
		if file == "principia.tsv" {
			r = []string{principia, r[2], r[3]}
		}
		all = append(all, record{r[0], r[1], len(r[2])})
	}
	return all
}

// over is the length of the proof that a command prints over the record, or 0 if it prints none.
func (r record) over(args ...string) float64 {
	found := answers(run(1, "", "tkt", from(r.axioms, args...)...))
	if len(found) == 0 || found[0].Witness == "" {
		return 0
	}
	length := 2*size(found[0].Witness) - 1
	if length < r.length {
		log.Printf("a record is beaten: %s has %s", r.formula, found[0].Witness)
	}
	return float64(length) / float64(r.length)
}

func lengthRows(what string, ratios []float64) {
	logs := 0.0
	for _, r := range ratios {
		logs += math.Log(r)
	}
	row(what+": length over the shortest known, geometric mean", "%.2f times", math.Exp(logs/float64(len(ratios))))
	row(what+": the same, ninth decile", "%.1f times", worstTenth(ratios))
}

func dProofs() {
	for _, file := range recordFiles {
		all := records(file)
		var ratios []float64
		for _, r := range all {
			if over := r.over("prove", "--json", "--timeout", "1s", r.formula); over > 0 {
				ratios = append(ratios, over)
			}
		}
		if all != nil {
			row("`"+file+"`: proved at 1 s", "%d of %d formulas", len(ratios), len(all))
			lengthRows("`"+file+"`", ratios)
		}
	}
}

func shortening() {
	const stride = 32
	var ratios []float64
	for i, r := range slices.Concat(records(recordFiles[0]), records(recordFiles[1])) {
		if i%stride == stride/2 {
			ratios = append(ratios, r.over("shorten", "--json", "--timeout", "10s", "--formula", r.formula))
		}
	}
	if ratios != nil {
		lengthRows(fmt.Sprintf("`tkt shorten` for 10 s, on %d of those", len(ratios)), ratios)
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
