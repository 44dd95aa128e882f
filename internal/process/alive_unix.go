//go:build !windows

package process

import (
	"bytes"
	"errors"
	"os"
	"strconv"
	"syscall"
)

func alive(pid int) bool {
	// A process that has died answers to signals until it is reaped.
	if stat, err := os.ReadFile("/proc/" + strconv.Itoa(pid) + "/stat"); err == nil && bytes.Contains(stat, []byte(") Z ")) {
		return false
	}
	return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH)
}
