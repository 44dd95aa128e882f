package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/tkt-lang/tkt/lsp/analysis"
)

const commandSearchLonger = "tkt.searchLonger"

var errStale = jsonrpc2.NewError(codeContentModified, "the file has changed since this was asked for")

// ticket names an action that waits to be resolved, or the range of a command.
type ticket struct {
	URI   string         `json:"uri"`
	ID    int64          `json:"id,omitzero"`
	Range protocol.Range `json:"range,omitzero"`
}

func (t ticket) encode() protocol.LSPAny {
	data, _ := json.Marshal(t) // strings and numbers always encode
	return data
}

// offers holds the latest actions for one snapshot. They go with it, so none can edit a newer text.
type offers struct {
	mutex sync.Mutex
	edits map[int64]func(context.Context) []analysis.Edit
}

var lastOffer atomic.Int64

func (o *offers) add(edits func(context.Context) []analysis.Edit) int64 {
	const kept = 500
	id := lastOffer.Add(1)
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.edits == nil {
		o.edits = map[int64]func(context.Context) []analysis.Edit{}
	}
	o.edits[id] = edits
	delete(o.edits, id-kept)
	return id
}

func (o *offers) get(id int64) func(context.Context) []analysis.Edit {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.edits[id]
}

func (s *server) workspaceEdit(snap *snapshot, edits []analysis.Edit) *protocol.WorkspaceEdit {
	converted := new(snap.lines()).edits(edits)
	if !s.client.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{snap.uri: append([]protocol.TextEdit{}, converted...)}}
	}
	change := &protocol.TextDocumentEdit{Edits: []protocol.TextDocumentEditElement{}}
	change.TextDocument.URI, change.TextDocument.Version = snap.uri, &snap.version
	for i := range converted {
		change.Edits = append(change.Edits, &converted[i])
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}

func (s *server) CodeAction(ctx context.Context, p *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	snap, lines := about(ctx)
	span, actions := lines.span(p.Range), []protocol.CommandOrCodeAction{}
	wanted := func(kind protocol.CodeActionKind) bool {
		return len(p.Context.Only) == 0 || slices.ContainsFunc(p.Context.Only, func(only protocol.CodeActionKind) bool {
			return strings.HasPrefix(string(kind)+".", string(only)+".")
		})
	}
	offer := func(action *protocol.CodeAction, edits func(context.Context) []analysis.Edit) {
		if s.client.resolves {
			action.Data = ticket{URI: string(snap.uri), ID: snap.offers.add(edits)}.encode()
		} else if now := edits(ctx); len(now) > 0 {
			action.Edit = s.workspaceEdit(snap, now)
		} else {
			return
		}
		actions = append(actions, action)
	}
	f := s.settled(ctx, snap, span, longWait)
	for _, a := range f.Actions(span) {
		action := &protocol.CodeAction{Title: a.Title, Kind: new(protocol.CodeActionKindRefactorRewrite)}
		if a.Fix {
			action.Kind, action.IsPreferred = new(protocol.CodeActionKindQuickFix), &a.Preferred
			action.Diagnostics = fixedBy(a, p.Context.Diagnostics, lines)
		}
		if wanted(*action.Kind) {
			offer(action, func(context.Context) []analysis.Edit { return a.Edits })
		}
	}
	if wanted(protocol.CodeActionKindQuickFix) && len(f.TimedOut(span)) > 0 {
		const title = "Search longer"
		command := protocol.Command{Title: title, Command: commandSearchLonger, Arguments: []protocol.LSPAny{ticket{URI: string(snap.uri), Range: p.Range}.encode()}}
		actions = append(actions, &protocol.CodeAction{Title: title, Kind: new(protocol.CodeActionKindQuickFix), Command: command})
	}
	if wanted(protocol.CodeActionKindSourceFixAll) && f.Unfinished() {
		// It waits for the searches only once it has been chosen or asked for by name.
		chosen := s.client.resolves || len(p.Context.Only) > 0
		offer(&protocol.CodeAction{Title: "Prove everything in the file", Kind: new(protocol.CodeActionKindSourceFixAll)}, func(ctx context.Context) []analysis.Edit {
			if chosen {
				edits, _ := s.settled(ctx, snap, f.Whole(), forever).ProveAll(ctx)
				return edits
			}
			ctx, cancel := context.WithTimeout(ctx, longWait)
			defer cancel()
			edits, _ := f.ProveAll(ctx)
			return edits
		})
	}
	return actions, nil
}

func fixedBy(a analysis.Action, all []protocol.Diagnostic, lines *positions) (fixed []protocol.Diagnostic) {
	for _, d := range all {
		if d.Message != nil && a.At.Touches(lines.offset(d.Range.Start)) {
			fixed = append(fixed, d)
		}
	}
	return fixed
}

func (s *server) CodeActionResolve(ctx context.Context, action *protocol.CodeAction) (*protocol.CodeAction, error) {
	snap, _ := about(ctx)
	var t ticket
	if err := json.Unmarshal(action.Data, &t); err != nil {
		return nil, invalidParams(err)
	}
	edits := snap.offers.get(t.ID)
	if edits == nil {
		return nil, errStale
	}
	if action.Edit = s.workspaceEdit(snap, edits(ctx)); !s.isCurrent(snap) {
		return nil, errStale
	}
	return action, nil
}

func (s *server) ExecuteCommand(ctx context.Context, p *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	snap, lines := about(ctx)
	var t ticket
	if p.Command != commandSearchLonger || len(p.Arguments) != 1 || json.Unmarshal(p.Arguments[0], &t) != nil {
		return nil, invalidParams(errors.New("the one command is " + commandSearchLonger + ", with a URI and a range"))
	}
	s.scheduler.searchLonger(s.file(snap).TimedOut(lines.span(t.Range)))
	return protocol.LSPAny("null"), nil
}
