//go:build !windows

package textfile

import (
	"os"
	"syscall"
)

// keepOwner gives the new file the old one's owner and group, as far as this user may.
func keepOwner(file *os.File, old os.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && file.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = file.Chown(-1, int(stat.Gid))
	}
}
