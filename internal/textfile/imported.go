package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Location is a path as the analysis of imports wants it: from the root, and with slashes.
func Location(path string) string {
	absolute, err := filepath.Abs(path)
	if err != nil {
		absolute = path
	}
	return filepath.ToSlash(absolute)
}

// ReadImported reads a file that another names. So it takes only a plain .tkt file, whatever links lead there, and never waits on a pipe.
func ReadImported(location string) (string, error) {
	path, err := filepath.EvalSymlinks(filepath.FromSlash(location))
	if err != nil {
		return "", withoutPath(err)
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return "", withoutPath(err)
	case !info.Mode().IsRegular():
		return "", errors.New("it is not a plain file")
	case !HasExtension(path):
		return "", errors.New("it is a link to a file whose name does not end in .tkt")
	case info.Size() > maxBytes:
		return "", ErrTooLarge
	}
	in, err := os.Open(path)
	if err != nil {
		return "", withoutPath(err)
	}
	defer func() { _ = in.Close() }()
	file, err := Read(in)
	if err != nil {
		return "", withoutPath(err)
	}
	return file.Text, nil
}

// HasExtension reports whether a name ends in .tkt.
func HasExtension(name string) bool { return strings.EqualFold(filepath.Ext(name), ".tkt") }

func withoutPath(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err
	}
	return err
}
