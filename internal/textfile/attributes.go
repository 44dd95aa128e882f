package textfile

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/pkg/xattr"
)

// keepAttributes gives the new file just the extended attributes of the old one. On Linux its ACL is one of them.
func keepAttributes(file *os.File, oldPath string) error {
	names, _ := xattr.List(oldPath) // a file system without attributes has none to lose
	inherited, _ := xattr.FList(file)
	for _, name := range inherited {
		if slices.Contains(names, name) {
			continue
		}
		if err := xattr.FRemove(file, name); err != nil && !managedBySystem(name) {
			return fmt.Errorf("the folder would add the attribute %q: %w", name, err)
		}
	}
	for _, name := range names {
		value, err := xattr.Get(oldPath, name)
		if err == nil {
			err = xattr.FSet(file, name, value)
		}
		if err != nil && !managedBySystem(name) {
			return fmt.Errorf("its attribute %q could not be kept: %w", name, err)
		}
	}
	return nil
}

// managedBySystem reports whether the system labels each new file itself, and may refuse to be told otherwise.
func managedBySystem(attribute string) bool {
	return strings.HasPrefix(attribute, "security.") || strings.HasPrefix(attribute, "com.apple.")
}
