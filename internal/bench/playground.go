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
	row("The playground, from an edit to its verdict", "%.0f ms", idle)
	row("The same beside a hard search, over that", "%.1f times", busy/idle)
}
