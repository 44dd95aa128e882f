//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// shell runs a command line in a folder, under a cap on memory and processor time.
func shell(t *testing.T, folder, line string) (output string, code int) {
	command := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -v 4000000; ulimit -t 60; "+line)
	command.Dir = folder
	out, err := command.CombinedOutput()
	return string(out), exitCode(err)
}

func folderWith(t *testing.T, text string) string {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "a.tkt"), []byte(text), 0o640); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	in := func(e encoding.Encoding) func(string) string {
		return func(text string) string {
			saved, err := e.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			return saved
		}
	}
	replace := func(old, by string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, old, by) }
	}
	for name, c := range map[string]struct {
		atom, arrow string
		save        func(string) string
	}{
		"UTF-8 with a mark":  {"𝛼", "→", in(unicode.UTF8BOM)},
		"UTF-16LE":           {"𝛼", "→", in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))},
		"UTF-16BE, unmarked": {"é", "→", in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))},
		"UTF-32":             {"é", "→", in(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM))},
		"Windows-1252":       {"é", "—>", in(charmap.Windows1252)},
		"GBK":                {"p", "→", in(simplifiedchinese.GBK)},
		"Shift JIS":          {"p", "⊃", in(japanese.ShiftJIS)},
		"code page 949":      {"p", "⊃", in(korean.EUCKR)},
		"CRLF":               {"é", "->", replace("\n", "\r\n")},
		"CR":                 {"é", "->", replace("\n", "\r")},
		"tabs":               {"é", "->", replace(" :", "\t:")},
		"no-break spaces":    {"é", "->", replace(" :", "\u00a0:")},
		"decomposed accents": {"é", "->", norm.NFD.String},
		"no final newline":   {"é", "->", func(text string) string { return strings.TrimSuffix(text, "\n") }},
	} {
		t.Run(name, func(t *testing.T) {
			spell := strings.NewReplacer("P", c.atom, ">", c.arrow).Replace
			before, after := spell("# P\nP > q > P\ntheorem t :\n  P > P\n"), spell("# P\nP > q > P\ntheorem t :\n  P > P = I\n")
			want, _ := shell(t, folderWith(t, before), "tkt check --json a.tkt")
			folder := folderWith(t, c.save(before))
			if got, _ := shell(t, folder, "tkt check --json a.tkt"); got != want || strings.Count(want, "\n") != 2 {
				t.Errorf("got %s, want %s", got, want)
			}
			out, code := shell(t, folder, "ln -s a.tkt link.tkt && tkt check --fix link.tkt && test -L link.tkt")
			data, _ := os.ReadFile(filepath.Join(folder, "a.tkt"))
			if info, _ := os.Stat(filepath.Join(folder, "a.tkt")); code != 0 || string(data) != c.save(after) || info.Mode() != 0o640 {
				t.Errorf("the fix gave %q with mode %v: %s", data, info.Mode(), out)
			}
			want, _ = shell(t, folderWith(t, spell("P > P\nP\n")), "tkt prove - <a.tkt")
			if got, _ := shell(t, folderWith(t, c.save(spell("P > P\nP\n"))), "tkt prove - <a.tkt"); got != want {
				t.Errorf("prove gave %s, want %s", got, want)
			}
		})
	}
}

// A limit on the size of files fails a write part of the way through, as a full disk or a kill would.
func TestAFailedWriteLosesNothing(t *testing.T) {
	text := strings.Repeat("theorem :  p -> p\n", 500)
	for _, command := range []string{"check --fix", "fmt --write"} {
		folder := folderWith(t, text)
		out, code := shell(t, folder, "ulimit -f 4; tkt "+command+" a.tkt")
		data, _ := os.ReadFile(filepath.Join(folder, "a.tkt"))
		if entries, _ := os.ReadDir(folder); code != 2 || !bytes.Equal(data, []byte(text)) || len(entries) != 1 || !strings.Contains(out, "left as it was") {
			t.Errorf("%s: exit code %d, %d files, %.200s", command, code, len(entries), out)
		}
	}
}

func lines(n int, format string) (text string) {
	var out strings.Builder
	for i := range n {
		fmt.Fprintf(&out, format+"\n", i, i+1)
	}
	return out.String()
}

func TestLimits(t *testing.T) {
	const rest = "\nnontheorem : z -> z\n"
	for name, c := range map[string]struct {
		text, want string
		code       int
	}{
		"nested brackets": {strings.Repeat("(", 400_000) + "p" + strings.Repeat(")", 400_000) + rest, "limit of 1,000 nested", 1},
		"nested λs":       {"def x = " + strings.Repeat(`\x. `, 200_000) + "x" + rest, "limit of 1,000 nested", 1},
		"a long chain":    {strings.Repeat("p -> ", 200_000) + "p" + rest, "limit of 100,000 arrows", 1},
		"a chain within":  {"theorem : " + strings.Repeat("p -> ", 100_000) + "q" + rest, "unprovable-theorem", 1},
		"a long identity": {"let A = " + strings.Repeat("p -> ", 49_000) + "q\ntheorem : A -> A" + rest, "provable, by `I`", 1},
		"long Polish":     {strings.Repeat("C", 200_000) + strings.Repeat("p", 200_001) + rest, "limit of 100,000 arrows", 1},
		"a long term":     {"theorem : p -> q = " + strings.Repeat("I ", 100_000) + rest, "type-mismatch", 1},
		"doubling lets":   {"let A0 = p\n" + lines(80, "let A%[2]d = A%[1]d -> A%[1]d") + "A80" + rest, "limit of 100,000 arrows", 1},
		"doubling types":  {"def d0 = B (B W) B'\n" + lines(80, "def d%[2]d = B d%[1]d d%[1]d") + rest, "", 1},
		"doubling twice":  {"def d0 = B\n" + lines(80, "def d%[2]d = B d%[1]d d%[1]d") + "def hole = d12 _" + rest, "limit of 250,000 distinct", 1},
		"many steps":      {"theorem : p -> p\nproof\n0. p -> p by I\n" + lines(20_000, "%[2]d. p -> p by mp %[1]d %[1]d") + "qed" + rest, "2 provable", 1},
		"many open steps": {"theorem : p -> p\nproof\n" + lines(20_000, "%[2]d. p%[1]d -> p%[1]d") + "qed" + rest, "[hole]", 1},
		"many errors":     {strings.Repeat("& ", 1_000_000) + rest, "", 1},
		"a 20 MiB file":   {strings.Repeat("p -> p\n", 3<<20), "limit of 16 MiB", 2},
		"a binary file":   {"\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00>\x00\xff\xfe", "binary file", 1},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			out, code := shell(t, folderWith(t, c.text), "tkt check a.tkt")
			if code != c.code || !strings.Contains(out, c.want) || len(out) > 1<<20 || strings.HasSuffix(c.text, rest) && !strings.Contains(out, "provable-nontheorem") {
				t.Errorf("exit code %d, %d bytes: %.1000s", code, len(out), out)
			}
		})
	}
}

func TestFmtAndCheckAgreeOnWhatIsBinary(t *testing.T) {
	for strays := range 6 {
		text := "p->p # " + strings.Repeat("x\x00 and ", strays) + "\n"
		checked, _ := tkt(t, ".", text, "check", "-")
		formatted, _ := tkt(t, ".", text, "fmt", "-")
		isBinary := strays > 3
		if strings.Contains(checked, "binary") != isBinary || strings.Contains(formatted, "binary") != isBinary {
			t.Errorf("with %d NUL bytes: %q and %q", strays, checked, formatted)
		}
	}
}
