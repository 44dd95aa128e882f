package lsp_test

import (
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/tkt-lang/tkt/grammar"
	lc "github.com/tkt-lang/tkt/internal/lspclient"
	"github.com/tkt-lang/tkt/lsp"
)

// editor is a client with one buffer, and its own reckoning of positions.
type editor struct {
	*lc.Client
	t           testing.TB
	utf8        bool
	uri, text   string
	version     int
	settledAt   int
	diagnostics []diagnostic
	input       io.Closer
	left        chan error
}

type diagnostic struct {
	Range    lc.Range `json:"range"`
	Severity int      `json:"severity"`
	Code     string   `json:"code"`
	Message  string   `json:"message"`
}

type textEdit struct {
	Range   lc.Range
	NewText string
}

type workspaceEdit struct {
	Changes         map[string][]textEdit
	DocumentChanges []struct {
		TextDocument struct {
			URI     string
			Version int
		}
		Edits []textEdit
	}
}

type hint struct {
	Position  lc.Position
	Label     string
	TextEdits []textEdit
}

const (
	bare = `{"textDocument":{"codeAction":{"codeActionLiteralSupport":{"codeActionKind":{"valueSet":[]}}}}}`
	rich = `{"general":{"positionEncodings":["utf-8","utf-16"]},"window":{"workDoneProgress":true},
		"workspace":{"inlayHint":{"refreshSupport":true},"workspaceEdit":{"documentChanges":true}},
		"textDocument":{"codeAction":{"dataSupport":true,"resolveSupport":{"properties":["edit"]}},"documentSymbol":{"hierarchicalDocumentSymbolSupport":true}}}`
)

func connect(t testing.TB) *editor {
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	e := &editor{Client: lc.New(clientIn, clientOut), t: t, uri: "file:///work.tkt", input: clientOut, left: make(chan error, 1)}
	go func() {
		e.left <- lsp.Serve(t.Context(), serverIn, serverOut, panicLog{t}, "test")
		_ = serverOut.Close()
	}()
	t.Cleanup(func() { _ = clientOut.Close() })
	return e
}

// panicLog fails the test on a panic that the server has recovered from.
type panicLog struct{ t testing.TB }

func (l panicLog) Write(line []byte) (int, error) {
	if strings.Contains(string(line), "internal error") {
		l.t.Error(string(line))
	}
	return len(line), nil
}

func start(t testing.TB, capabilities string, timeout any) *editor {
	e := connect(t)
	var result struct {
		Capabilities struct{ PositionEncoding string }
	}
	e.call("initialize", lc.Object{"capabilities": json.RawMessage(capabilities), "initializationOptions": lc.Object{"status": true, "timeout": timeout, "pause": 0}}, &result)
	e.utf8 = result.Capabilities.PositionEncoding == "utf-8"
	e.Notify("initialized", lc.Object{})
	return e
}

func (e *editor) decode(data []byte, into any) {
	e.t.Helper()
	if strings.Contains(string(data), `":null`) {
		e.t.Errorf("a field is null in %s", data)
	}
	if err := json.Unmarshal(data, into); err != nil {
		e.t.Fatalf("%s: %v", data, err)
	}
}

func (e *editor) call(method string, params, result any) {
	e.t.Helper()
	m := e.Call(method, params)
	if m.Error != nil {
		e.t.Fatalf("%s: %+v", method, m.Error)
	}
	e.decode(m.Result, result)
}

func (e *editor) about(more lc.Object) lc.Object {
	more["textDocument"] = lc.Object{"uri": e.uri}
	return more
}

func (e *editor) open(text string) *editor {
	e.text, e.version, e.settledAt = text, 1, 0
	e.Open(e.uri, text)
	return e
}

func (e *editor) replace(start, end int, text string) {
	e.version++
	e.Change(e.uri, e.version, lc.Range{Start: e.position(start), End: e.position(end)}, text)
	e.text = e.text[:start] + text + e.text[end:]
}

// settle waits until nothing is pending, and returns the diagnostics.
func (e *editor) settle() []diagnostic {
	if e.settledAt != e.version {
		e.WaitStatus(func(s lc.Status) bool { return s.URI == e.uri && s.Version == e.version && s.Pending == 0 })
		e.settledAt = e.version
	}
	for _, m := range e.Take("textDocument/publishDiagnostics") {
		var p struct {
			URI         string
			Diagnostics []diagnostic
		}
		e.decode(m.Params, &p)
		if p.URI == e.uri {
			e.diagnostics = p.Diagnostics
		}
	}
	return e.diagnostics
}

var lineEnd = regexp.MustCompile(`\r\n|\r|\n`)

// places yields each offset that has a position, with that position.
func (e *editor) places(yield func(int, lc.Position) bool) {
	var p lc.Position
	for at, r := range e.text + " " {
		if r == '\n' && at > 0 && e.text[at-1] == '\r' {
			continue
		}
		switch {
		case !yield(at, p):
			return
		case r == '\r' || r == '\n':
			p = lc.Position{Line: p.Line + 1}
		case e.utf8:
			p.Character += len(string(r))
		default:
			p.Character += utf16.RuneLen(r)
		}
	}
}

func (e *editor) position(offset int) lc.Position {
	for at, p := range e.places {
		if at == offset {
			return p
		}
	}
	panic("the offset has no position")
}

// offset fails the test for a position that is not in the text.
func (e *editor) offset(want lc.Position) int {
	for at, p := range e.places {
		if p == want {
			return at
		}
	}
	e.t.Fatalf("%v is not a place in %q", want, e.text)
	return 0
}

func (e *editor) show(r lc.Range) string {
	return fmt.Sprintf("%d «%s»", r.Start.Line+1, lineEnd.ReplaceAllString(e.text[e.offset(r.Start):e.offset(r.End)], "⏎"))
}

func (e *editor) applyEdits(edits []textEdit) {
	slices.SortStableFunc(edits, func(a, b textEdit) int { return e.offset(a.Range.Start) - e.offset(b.Range.Start) })
	for _, edit := range slices.Backward(edits) {
		e.replace(e.offset(edit.Range.Start), e.offset(edit.Range.End), edit.NewText)
	}
}

func (e *editor) apply(w workspaceEdit) {
	edits := w.Changes[e.uri]
	for _, change := range w.DocumentChanges {
		if change.TextDocument.URI == e.uri && change.TextDocument.Version == e.version {
			edits = change.Edits
		}
	}
	if len(edits) == 0 {
		e.t.Fatalf("no edit is for this text: %+v", w)
	}
	e.applyEdits(edits)
}

func (e *editor) hints() (hints []hint) {
	e.call("textDocument/inlayHint", e.about(lc.Object{"range": lc.Range{End: e.position(len(e.text))}}), &hints)
	return hints
}

func (e *editor) actions(offset int) (actions []lc.Object) {
	at := e.position(offset)
	e.call("textDocument/codeAction", e.about(lc.Object{"range": lc.Range{Start: at, End: at}, "context": lc.Object{"diagnostics": append([]diagnostic{}, e.diagnostics...)}}), &actions)
	return actions
}

func (e *editor) action(offset int, title string) lc.Object {
	e.t.Helper()
	for _, a := range e.actions(offset) {
		if strings.HasPrefix(a["title"].(string), title) {
			return a
		}
	}
	e.t.Fatalf("%q is not offered", title)
	return nil
}

func (e *editor) perform(action lc.Object) {
	var resolved struct{ Edit workspaceEdit }
	e.call("codeAction/resolve", action, &resolved)
	e.apply(resolved.Edit)
}

func TestFormattingLeavesTheWordsAlone(t *testing.T) {
	untidy := "\n\nTHEOREM  t:p->p\r\nproof\n1. p by hyp # 𝔭\n\n\n\n2.│ p->p by cp\nqed  \n\u00a0q→q"
	e := start(t, bare, 60).open(untidy)
	var edits []textEdit
	e.call("textDocument/formatting", e.about(lc.Object{"options": lc.Object{"tabSize": 2, "insertSpaces": true}}), &edits)
	for _, edit := range edits {
		replaced := untidy[e.offset(edit.Range.Start):e.offset(edit.Range.End)]
		if strings.Trim(replaced, " \r\n\u00a0│THEORM") != "" {
			t.Errorf("%q is replaced", replaced)
		}
	}
	e.applyEdits(edits)
	if want := grammar.Format(untidy); e.text != want || want == untidy {
		t.Errorf("got %q, want %q", e.text, want)
	}
}
