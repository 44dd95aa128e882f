package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// ErrTooLarge refuses a file past the limit.
var ErrTooLarge = errors.New("the file is past the limit of 16 MiB")

const maxBytes = 16 << 20

// File is a text and the way in which it was saved.
type File struct {
	Text   string
	data   []byte
	format format
}

// Read reads and decodes a whole text.
func Read(r io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxBytes {
		return nil, ErrTooLarge
	}
	f := &File{data: data}
	f.Text, f.format = decode(data)
	return f, nil
}

// Encode writes text in the file's encoding. It fails rather than lose a character, or a byte of the original.
func (f *File) Encode(text string) ([]byte, error) {
	if original, err := f.format.encode(f.Text); err != nil || !bytes.Equal(original, f.data) {
		return nil, errors.New("the file has bytes that are not valid in its encoding, and rewriting it would lose them")
	}
	data, err := f.format.encode(text)
	if err != nil {
		return nil, fmt.Errorf("the new text does not fit the file's encoding: %w", err)
	}
	return data, nil
}

// Rewrite replaces the file that f was read from, whole or not at all. It follows a symbolic link, and keeps the mode and the attributes.
func (f *File) Rewrite(path, text string) error {
	data, err := f.Encode(text)
	if err != nil {
		return err
	}
	path, err = filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := f.unchanged(path)
	if err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".tkt-*.tmp")
	if err != nil {
		return err
	}
	keepOwner(temporary, info)
	_, err = temporary.Write(data)
	err = errors.Join(err, keepAttributes(temporary, path), temporary.Chmod(info.Mode()), temporary.Sync(), temporary.Close())
	if err == nil {
		err = os.Rename(temporary.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temporary.Name())
	}
	return err
}

// unchanged makes sure that the file may be written, and that nobody has saved it during the search.
func (f *File) unchanged(path string) (os.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a regular file")
	}
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return nil, err
	}
	now, err := io.ReadAll(io.LimitReader(file, maxBytes+1))
	err = errors.Join(err, file.Close())
	if err == nil && !bytes.Equal(now, f.data) {
		err = errors.New("it changed while tkt was working on it")
	}
	return info, err
}
