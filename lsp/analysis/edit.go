package analysis

import (
	"context"

	"github.com/tkt-lang/tkt/lsp/internal/ide"
)

// Edit replaces a span of the text.
type Edit struct {
	Span
	Text string
}

func newEdits(edits []ide.Edit) []Edit {
	return convert(edits, func(e ide.Edit) Edit { return Edit(e) })
}

// Apply makes edits that do not overlap.
func Apply(text string, edits []Edit) string {
	return ide.Apply(text, convert(edits, func(e Edit) ide.Edit { return ide.Edit(e) }))
}

// Action is a change that is offered to the user. After it, no statement has more errors than before,
// unless its title ends in "(a dead end)", or it corrects a spelling that hid them.
type Action struct {
	Title     string
	Fix       bool // it deals with a finding or a lack, rather than rewriting what is right
	Preferred bool
	At        Span // the statement
	Edits     []Edit
}

// Actions lists what can be done to the statements in the span.
func (f *File) Actions(span Span) []Action { return f.ActionsContext(context.Background(), span) }

// ActionsContext is [File.Actions]. When the context ends it stops, and returns those that it has.
func (f *File) ActionsContext(ctx context.Context, span Span) []Action {
	return convert(ide.ActionsIn(ctx, f.inner(), span), func(a ide.Action) Action {
		return Action{Title: a.Title, Fix: a.Fix, Preferred: a.Preferred, At: a.At, Edits: newEdits(a.Edits)}
	})
}

// ProveAll writes the missing proof of each theorem and fills each hole, as far as the answers go.
// It returns the edits, and how many proofs and terms with holes they complete. No statement has more errors after them.
// Past the context's deadline it writes up to 1,000 more terms as they were found, without looking for shorter ones, and no more steps.
func (f *File) ProveAll(ctx context.Context) (edits []Edit, count int) {
	all, count := ide.ProveAll(ctx, f.inner())
	return newEdits(all), count
}

// CanProve reports whether [File.ProveAll] has a proof or a term to write.
func (f *File) CanProve() bool { return ide.CanProve(f.inner()) }

// HasAllProofs reports whether no search is pending that could give [File.ProveAll] more to write.
func (f *File) HasAllProofs() bool { return ide.HasAllProofs(f.inner()) }

// Unfinished reports whether some theorem may yet get a proof, or some hole a term.
func (f *File) Unfinished() bool { return f.CanProve() || !f.HasAllProofs() }

// Rename renames the name at the offset, unless that would change what the file means.
func (f *File) Rename(offset int, name string) ([]Edit, error) {
	edits, err := ide.Rename(f.inner(), offset, name)
	return newEdits(edits), err
}
