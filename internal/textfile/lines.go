package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"unicode/utf8"
)

// ErrLongLine stands for a line that was passed over.
var ErrLongLine = errors.New("the line is too long")

// Lines yields each line of a stream, decoded, as soon as it has ended. After ErrLongLine it goes on; after any other error it stops.
func Lines(r io.Reader, longest int) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		in := bufio.NewReaderSize(r, 1<<16)
		_, _ = in.Peek(2)
		start, _ := in.Peek(min(in.Buffered(), 4096))
		if f, known := unicodeFormat(start); known {
			_, _ = in.Discard(len(f.mark))
			in = bufio.NewReaderSize(f.encoding.NewDecoder().Reader(in), 1<<16)
		}
		var line []byte
		finish := func() bool {
			defer func() { line = line[:0] }()
			if len(line) > longest {
				return yield("", ErrLongLine)
			}
			if utf8.Valid(line) {
				return yield(string(line), nil)
			}
			text, _ := decode(line)
			return yield(text, nil)
		}
		for afterCR := false; ; {
			if _, err := in.Peek(1); err != nil {
				if (len(line) == 0 || finish()) && !errors.Is(err, io.EOF) {
					yield("", err)
				}
				return
			}
			chunk, _ := in.Peek(in.Buffered())
			end := bytes.IndexAny(chunk, "\r\n")
			if end >= 0 {
				chunk = chunk[:end+1]
			}
			if len(line) <= longest {
				line = append(line, bytes.TrimRight(chunk, "\r\n")...)
			}
			secondHalf := afterCR && chunk[0] == '\n'
			afterCR = chunk[len(chunk)-1] == '\r'
			_, _ = in.Discard(len(chunk))
			if end >= 0 && !secondHalf && !finish() {
				return
			}
		}
	}
}
