//go:build linux

package main

import (
	"fmt"
	"os/exec"
)

func playground() {
	must(exec.Command("scripts/web.sh").Output())
	var idle, busy float64
	must(fmt.Sscan(string(must(exec.Command("node", "editors/web/test/bench.mjs").Output())), &idle, &busy))
	row("The playground, from an edit to its verdict: beside a hard search over alone", "%.1f (%.0f ms for the latter)", busy/idle, idle)
}
