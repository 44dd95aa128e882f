// Package process watches another process.
package process

import (
	"context"
	"fmt"
	"time"
)

// Watch calls ended when the process does, unless ctx ends first. One that cannot be seen from the start is in another namespace.
func Watch(ctx context.Context, pid int, ended func(cause error)) {
	const interval = 250 * time.Millisecond
	if pid <= 0 || !alive(pid) {
		return
	}
	go func() {
		for alive(pid) {
			select {
			case <-ctx.Done():
				return
			case <-time.After(interval):
			}
		}
		ended(fmt.Errorf("the client's process %d has ended", pid))
	}()
}
