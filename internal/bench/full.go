//go:build linux

package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tkt-lang/tkt/engine"
)

// claim is a formula with the verdict that it should get in a full logic.
type claim struct{ logic, verdict, formula string }

// settle counts the claims that get their verdict with evidence that verify accepts. It stops at a wrong one.
func settle(claims []claim, limit string) (right int, times []float64) {
	for _, c := range claims {
		o := run(1, c.formula, "tkt", "prove", "--json", "--certificate", "--timeout", limit, "--logic", c.logic, "-")
		times = append(times, milliseconds(o.took))
		switch verdict := answers(o)[0].Verdict; {
		case verdict == "undecided":
		case verdict != c.verdict || !strings.Contains(run(1, o.output, "tkt", "verify", "-").output, "1 verified"):
			must(0, fmt.Errorf("%.200v is %s, or its evidence is refused", c, verdict))
		default:
			right++
		}
	}
	return right, times
}

func settledRows(what string, claims []claim, limit string) {
	if len(claims) == 0 {
		return
	}
	right, times := settle(claims, limit)
	row(what+": settled at "+strings.Replace(limit, "s", " s", 1), "%d of %d formulas", right, len(claims))
	row(what+": time of a process, median", "%.0f ms", median(len(times), func(i int) float64 { return times[i] }))
	row(what+": the same, ninth decile", "%.0f ms", worstTenth(times))
}

func fullCases() {
	groups := map[string][]claim{}
	for _, r := range table(testdata("full.tsv")) {
		group := map[string]string{"provable": "random theorems", "unprovable": "non-theorems"}[r[2]]
		if strings.HasPrefix(r[1], "disguised") {
			group = "disguised theorems"
		}
		groups[group] = append(groups[group], claim{"full " + r[0], r[2], r[3]})
	}
	for _, group := range []string{"random theorems", "non-theorems", "disguised theorems"} {
		settledRows("`full.tsv`, "+group, groups[group], "1s")
	}
}

func literature() {
	var relevance, intuitionistic, easy, classical, principia []claim
	for _, r := range outside("relevance.tsv") {
		for i, logic := range []string{"TW", "T", "E", "R"} {
			relevance = append(relevance, claim{"full " + logic, r[4+i], r[9]})
		}
	}
	for _, r := range outside("iltp-full.tsv") {
		intuitionistic = append(intuitionistic, claim{"full intuitionistic", r[2], r[4]})
		classical = append(classical, claim{"full classical", r[3], r[4]})
		if r[1] == "0.00" {
			easy = append(easy, claim{"full intuitionistic", r[2], r[4]})
		}
	}
	for _, r := range outside("principia.tsv") {
		principia = append(principia, claim{"full classical", "provable", r[1]})
	}
	isOpen := func(c claim) bool { return c.verdict == "open" }
	settledRows("Formulas from the literature, in TW, T, E and R", relevance, "1s")
	settledRows("The theorems of *Principia*, classically", principia, "1s")
	settledRows("ILTP, rated 0", easy, "5s")
	settledRows("ILTP, all with a known verdict", slices.DeleteFunc(intuitionistic, isOpen), "5s")
	settledRows("ILTP, classically", slices.DeleteFunc(classical, isOpen), "5s")
}

// fullPeer takes every fourth theorem, since the E prover uses its whole second on many.
func fullPeer() {
	const stride = 4
	groups := map[bool][][]string{}
	for i, r := range table(testdata("full.tsv")) {
		if isDisguised := strings.HasPrefix(r[1], "disguised"); r[2] == "provable" && i%stride == 0 {
			groups[isDisguised] = append(groups[isDisguised], r)
		}
	}
	for i, name := range []string{"Full logics, random theorems", "Full T, disguised theorems"} {
		var theirs, ours time.Duration
		rows := groups[i > 0]
		proved := 0
		for logic := range strings.FieldsSeq("TW T E R BCI") {
			own := slices.DeleteFunc(slices.Clone(rows), func(r []string) bool { return r[0] != logic })
			for _, r := range own {
				took, isProved := askPeer(problemIn(must(engine.LogicNamed(logic)).Full(), r[3]), 1)
				theirs += min(took, time.Second)
				if isProved {
					proved++
				}
			}
			if len(own) > 0 {
				ours += run(1, column(own, 3), "tkt", "prove", "--timeout", "1s", "--logic", "full "+logic, "-").took
			}
		}
		row(name+": proved by E", "%d of %d formulas", proved, len(rows))
		row(name+": E's time over tkt's, with a batch for each logic", "%.0f times", ratio(theirs, ours))
	}
}
