// Package plaintext tells text from binary files, in one way for every command and for the server.
package plaintext

import "strings"

// mostStrays is how many NUL bytes a text may hold. Each of them is an error of its own.
const mostStrays = 3

// IsBinary reports whether a decoded file is no text.
func IsBinary(text string) bool { return strings.Count(text, "\x00") > mostStrays }
