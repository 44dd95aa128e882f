//go:build linux

package main

import (
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
)

func logics() {
	all := run(0, "", "formulas", "all", "6").output
	census := func(logic string) time.Duration {
		return median(3, func(int) time.Duration { return run(1, all, "tkt", "prove", "--logic", logic, "-").took })
	}
	inT := census("T")
	for _, l := range engine.Logics() {
		rows := fresh(l.String())[:4*groupSize] // those of up to 40 arrows
		proofs := run(0, column(rows, 1), "tkt", "prove", "--logic", l.String(), "--json", "--timeout", "1s", "-").output
		row(l.Title()+": fresh theorems of 10 to 40 arrows proved at 1 s", "%d of %d formulas", strings.Count(proofs, `"witness"`), len(rows))
		row(l.Title()+": time for all formulas of 6 arrows, over T→'s", "%.2f times", ratio(census(l.String()), inT))
	}
}

func logicsPeer() {
	for _, l := range engine.Logics() {
		race(l.String(), l.Title(), fresh(l.String())[:groupSize])
	}
}
