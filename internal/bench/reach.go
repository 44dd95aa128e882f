//go:build linux

package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// provedAt gives each formula so long, and returns the answers with their evidence.
func provedAt(limit, formulas string) outcome {
	return run(0, formulas, "tkt", "prove", "--json", "--certificate", "--timeout", limit, "-")
}

func undecided(o outcome) int { return strings.Count(o.output, `"verdict":"undecided"`) }

func familiesOf(n int) [][]string {
	return table(run(0, "", "formulas", "families", strconv.Itoa(n)).output)
}

func families() {
	var missed, count int
	for _, n := range []int{4, 8, 16, 32, 48} {
		rows := familiesOf(n)
		for i, a := range answers(provedAt("1s", column(rows, 1))) {
			count++
			if a.Witness == "" || size(a.Witness) > must(strconv.Atoi(rows[i][2])) {
				missed++
			}
		}
	}
	row("Families, n = 4 to 48: proved at 1 s within their bound", "%d of %d formulas", count-missed, count)

	measure := func(formula string) (combinators float64, took time.Duration) {
		took = median(3, func(int) time.Duration {
			o := provedAt("60s", formula)
			combinators = float64(size(answers(o)[0].Witness))
			return o.took
		})
		return combinators, took
	}
	var sizes, times []float64
	large := familiesOf(480)
	for i, small := range familiesOf(48) {
		if small[3] == "true" {
			sizeBefore, timeBefore := measure(small[1])
			sizeAfter, timeAfter := measure(large[i][1])
			sizes, times = append(sizes, sizeAfter/sizeBefore), append(times, ratio(timeAfter, timeBefore))
		}
	}
	row("Families with a constructed proof: largest growth of the proof from n = 48 to 480", "%.1f times", slices.Max(sizes))
	row("The same, of the time", "%.0f times", slices.Max(times))
}

func nearMisses() {
	rows := table(testdata("near-misses.tsv"))
	o := provedAt("1s", column(rows, 1))
	accepted := strings.Count(run(0, o.output, "tkt", "verify", "-").output, ": verified: ")
	row("Settled at 1 s as a batch, `near-misses.tsv`", "%d of %d formulas", len(rows)-undecided(o), len(rows))
	row("Of those, accepted by `verify`", "%d formulas", accepted)
}

// nearMissSamples gives a formula the machine to itself, unless a batch settles it in a tenth of the time.
func nearMissSamples() {
	const firstSeed, samples = 101, 10
	var settled []int
	for seed := firstSeed; seed < firstSeed+samples; seed++ {
		rows := table(run(0, "", "formulas", "near-misses", strconv.Itoa(seed)).output)
		count := len(rows)
		for i, a := range answers(provedAt("100ms", column(rows, 1))) {
			if a.Verdict == "undecided" {
				count -= undecided(provedAt("1s", rows[i][1]))
			}
		}
		settled = append(settled, count)
	}
	slices.Sort(settled)
	row("Settled at 1 s alone, in each of ten fresh samples of 400 near misses", "%s formulas", strings.ReplaceAll(strings.Trim(fmt.Sprint(settled), "[]"), " ", ", "))
}

func smallFormulas() {
	hard := table(testdata("small-and-hard.tsv"))
	row("Refuted at 1 s, `small-and-hard.tsv`", "%d of %d formulas", len(hard)-undecided(provedAt("1s", column(hard, 0))), len(hard))
	row("Undecided at 1 s, all 208,012 one-atom formulas of 12 arrows", "%d formulas", undecided(provedAt("1s", run(0, "", "formulas", "one-atom", "12").output)))
	row("Undecided at 5 s, 500,000 random formulas of 12 to 14 arrows", "%d formulas", undecided(provedAt("5s", run(0, "", "formulas", "random", "500000").output)))
}
