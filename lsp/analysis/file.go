// Package analysis says what a .tkt file means: its names, types, findings, hints and edits.
// The server and `tkt check` both get their answers here. Positions are byte offsets.
//
// It never waits for a search. A [File] lists the [Job]s that it lacks answers to; whoever
// runs them stores the answers and analyses the text again.
package analysis

import (
	"sort"
	"strings"
	"sync/atomic"

	"github.com/tkt-lang/tkt/engine"
	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/internal/plaintext"
)

// MaxFileBytes is the size of the largest file that is analysed.
const MaxFileBytes = 16 << 20

// Span is a range of bytes.
type Span = grammar.Span

// File is the analysis of one text with the answers known at the time. It is immutable.
type File struct {
	Text    string
	options Options
	items   []item
	names   map[nameKey]int // the first statement that gives each
	// axiomNames has those of every logic in the file.
	axiomNames map[string]bool
	answers    *Answers
	arrow      string
	dots       dots
	refusal    *Finding
}

// item is a statement in its place.
type item struct {
	start int
	*checked
	review *review
}

func (it item) span() Span { return Span{Start: it.start, End: it.start + len(it.source)} }

// checked is all that follows from a statement's source and from what it read. Its spans count from its start.
type checked struct {
	source string
	st     *grammar.Statement
	done   bool
	dots   dots          // of the file
	logic  *engine.Logic // in force; nil if its name is unknown
	names  []nameRead
	jobs   []jobRead

	findings   []Finding
	hints      []Hint
	uses       []use
	fixes      []grammar.Fix
	symbol     *symbol
	constants  []Span // that the grammar took for names
	logicBelow *engine.Logic
	axiomName  string              // under which it was added
	citations  []*grammar.Citation // of the rules about hypotheses
	notes      map[Span][]Note     // by the span of an error

	formula *engine.Formula
	result  *engine.Result
	why     *engine.Why
	proof   *engine.Proof // as written, if it checks
	wrong   bool          // the written proof has an error
	holes   []holeGroup   // outside subproofs
	isFitch bool          // its derivation has a subproof

	innerHoles []innerHole
	closing    *engine.Closing // of those, once it is known

	lastProved atomic.Pointer[string] // the statement with the proof of its hint, once that has been checked
}

// Analyze analyses text. It does again only the statements that differ from previous, which may be nil,
// or that read something which has changed.
func Analyze(text string, answers *Answers, previous *File) *File {
	return Options{}.Analyze(text, answers, previous)
}

// Analyze is [Analyze] with these options.
func (o Options) Analyze(text string, answers *Answers, previous *File) *File {
	f := &File{Text: text, options: o, answers: answers, names: map[nameKey]int{}, axiomNames: map[string]bool{}}
	f.refusal = refuse(text)
	if f.refusal != nil {
		return f
	}
	f.items = parseAll(text, previous)
	if previous != nil {
		f.names = make(map[nameKey]int, len(previous.names))
	}
	for i, it := range f.items {
		if key, named := definedBy(it.st); named {
			if _, taken := f.names[key]; !taken {
				f.names[key] = i
			}
		}
		if it.st.Kind == grammar.Axiom && it.st.Name != nil {
			f.axiomNames[it.st.Name.Text] = true
		}
		if f.arrow == "" {
			f.arrow = it.st.Arrow
		}
		f.dots = max(f.dots, dotsOf(it.st))
	}
	for i := range f.items {
		if it := &f.items[i]; !f.current(i) {
			it.checked = f.check(i, it.source, f.statementOf(it.checked)).checked
		}
		f.items[i].review = nil
	}
	f.reviewAxioms()
	return f
}

func refuse(text string) *Finding {
	switch {
	case len(text) > MaxFileBytes:
		return &Finding{Severity: Error, Code: CodeLimit, Message: "the file is past the limit of 16 MiB"}
	case plaintext.IsBinary(text):
		at := strings.IndexByte(text, 0)
		return &Finding{Span: Span{Start: at, End: at + 1}, Severity: Error, Code: CodeSyntax, Message: "this is a binary file, not text: it holds NUL bytes"}
	}
	return nil
}

// parseAll takes over the statements of previous that start and end the text, and any between them that it has.
func parseAll(text string, previous *File) []item {
	if previous != nil && previous.Text == text {
		return append([]item(nil), previous.items...)
	}
	spans := grammar.Split(text)
	items := make([]item, len(spans))
	var old []item
	if previous != nil {
		old = previous.items
	}
	first, end := 0, len(spans)
	for ; first < end && len(old) > 0 && old[0].source == spans[first].Of(text); first, old = first+1, old[1:] {
		items[first] = item{start: spans[first].Start, checked: old[0].checked}
	}
	for ; first < end && len(old) > 0 && old[len(old)-1].source == spans[end-1].Of(text); end, old = end-1, old[:len(old)-1] {
		items[end-1] = item{start: spans[end-1].Start, checked: old[len(old)-1].checked}
	}
	known := make(map[string]*checked, len(old))
	for _, it := range old {
		known[it.source] = it.checked
	}
	for i := first; i < end; i++ {
		c := known[spans[i].Of(text)]
		if c == nil {
			source := strings.Clone(spans[i].Of(text)) // so that it does not keep this whole text alive
			c = &checked{source: source, st: grammar.Parse(source)}
			known[source] = c
		}
		items[i] = item{start: spans[i].Start, checked: c}
	}
	return items
}

// current reports whether an item would read the same again.
func (f *File) current(index int) bool {
	c := f.items[index].checked
	for _, read := range c.names {
		if f.lookUp(read.key, index) != read.got {
			return false
		}
	}
	for _, read := range c.jobs {
		if f.answers.get(read.job.Key) != read.got {
			return false
		}
	}
	return c.done && c.dots == f.dots && c.logic == f.logicAt(index)
}

// edited analyses the text as it would be after the edits.
func (f *File) edited(edits []Edit) *File {
	return f.options.Analyze(Apply(f.Text, edits), f.answers, f)
}

// at returns the index of the statement that touches the offset, or -1.
func (f *File) at(offset int) int {
	if first, end := f.within(Span{Start: offset, End: offset}); first < end {
		return first
	}
	return -1
}

// within returns the range of the statements that touch the span, counting their indentation.
func (f *File) within(span Span) (first, end int) {
	first = sort.Search(len(f.items), func(i int) bool { return f.items[i].span().End >= span.Start })
	end = first
	for end < len(f.items) && f.lineStart(f.items[end].start) <= span.End {
		end++
	}
	return first, end
}

func (f *File) lineStart(offset int) int { return strings.LastIndexAny(f.Text[:offset], "\r\n") + 1 }
