package tptp

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The limits on a problem with all that it includes. They also stop a loop through links, or files that each include the next twice.
const (
	mostFiles = 100
	mostBytes = 4 << 20
)

type includer struct {
	readFile     func(path string) (string, error)
	files, bytes int
}

var errTooLarge = errors.New("the problem is past the limit of 100 files or 4 MiB")

// read lists the formulas of a file, which is included by the outer ones.
func (in *includer) read(path string, outer []string) (all []*inputRule, err error) {
	text, err := in.readFile(path)
	if err != nil {
		return nil, err
	}
	in.files, in.bytes = in.files+1, in.bytes+len(text)
	if in.files > mostFiles || in.bytes > mostBytes {
		return nil, errTooLarge
	}
	file, err := parse(path, text)
	if err != nil {
		return nil, err
	}
	for _, input := range file.Inputs {
		more := []*inputRule{input}
		if input.Include != "" {
			more, err = in.include(input, append(slices.Clip(outer), filepath.Clean(path)))
		}
		if err != nil {
			return nil, err
		}
		all = append(all, more...)
	}
	return all, nil
}

// include looks beside the file, then under $TPTP, and then where the library keeps its axioms: two folders up.
func (in *includer) include(input *inputRule, outer []string) ([]*inputRule, error) {
	name := unquoted(input.Include)
	here := filepath.Dir(outer[len(outer)-1])
	paths := []string{filepath.Join(here, name), filepath.Join(os.Getenv("TPTP"), name), filepath.Join(here, "..", "..", name)}
	if filepath.IsAbs(name) {
		paths = []string{filepath.Clean(name)}
	}
	for _, path := range paths {
		if slices.Contains(outer, path) {
			return nil, malformed(input.Pos, "%s includes itself", name)
		}
		all, err := in.read(path, outer)
		_, isLocated := errors.AsType[*fault](err)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case isLocated:
			return nil, err
		case err != nil:
			return nil, malformed(input.Pos, "%v", err)
		default:
			return selected(input, all)
		}
	}
	return nil, malformed(input.Pos, "%s was not found beside the file, or in the folder that $TPTP names", name)
}

func selected(include *inputRule, all []*inputRule) ([]*inputRule, error) {
	if include.Only == nil {
		return all, nil
	}
	byName := map[string][]*inputRule{}
	for _, input := range all {
		byName[unquoted(input.Name)] = append(byName[unquoted(input.Name)], input)
	}
	var chosen []*inputRule
	for _, name := range slices.Compact(slices.Sorted(slices.Values(include.Only))) {
		if byName[unquoted(name)] == nil {
			return nil, malformed(include.Pos, "%s has no formula named %s", include.Include, name)
		}
		chosen = append(chosen, byName[unquoted(name)]...)
	}
	return chosen, nil
}

// unquoted gives the one name that a word has with quotes and without.
func unquoted(word string) string {
	if len(word) < 2 || word[0] != '\'' {
		return word
	}
	return strings.NewReplacer(`\\`, `\`, `\'`, `'`).Replace(word[1 : len(word)-1])
}
