package lsp

import (
	"context"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/tkt-lang/tkt/grammar"
	"github.com/tkt-lang/tkt/lsp/internal/ide"
)

func (s *server) locations(ctx context.Context, at protocol.Position, wanted func(ide.Occurrence) bool) []protocol.Location {
	snap, lines := about(ctx)
	found := []protocol.Location{}
	for _, o := range ide.Occurrences(s.file(snap), lines.offset(at)) {
		if wanted(o) {
			found = append(found, protocol.Location{URI: snap.uri, Range: lines.rangeOf(o.Span)})
		}
	}
	return found
}

func (s *server) Definition(ctx context.Context, p *protocol.DefinitionParams) (protocol.DefinitionResult, error) {
	return protocol.LocationSlice(s.locations(ctx, p.Position, func(o ide.Occurrence) bool { return o.Defines })), nil
}

func (s *server) References(ctx context.Context, p *protocol.ReferenceParams) ([]protocol.Location, error) {
	return s.locations(ctx, p.Position, func(o ide.Occurrence) bool { return !o.Defines || p.Context.IncludeDeclaration }), nil
}

func (s *server) DocumentHighlight(ctx context.Context, p *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	kinds := map[bool]protocol.DocumentHighlightKind{false: protocol.DocumentHighlightKindRead, true: protocol.DocumentHighlightKindWrite}
	snap, lines := about(ctx)
	highlights := []protocol.DocumentHighlight{}
	for _, o := range ide.Occurrences(s.file(snap), lines.offset(p.Position)) {
		highlights = append(highlights, protocol.DocumentHighlight{Range: lines.rangeOf(o.Span), Kind: kinds[o.Defines]})
	}
	return highlights, nil
}

func (s *server) PrepareRename(ctx context.Context, p *protocol.PrepareRenameParams) (protocol.PrepareRenameResult, error) {
	snap, lines := about(ctx)
	offset := lines.offset(p.Position)
	for _, o := range ide.Occurrences(s.file(snap), offset) {
		if o.Touches(offset) {
			return new(lines.rangeOf(o.Span)), nil
		}
	}
	return nil, nil
}

func (s *server) Rename(ctx context.Context, p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	snap, lines := about(ctx)
	edits, err := ide.Rename(s.file(snap), lines.offset(p.Position), p.NewName)
	if err != nil {
		return nil, jsonrpc2.NewError(codeFailed, err.Error())
	}
	return s.workspaceEdit(snap, edits), nil
}

func (s *server) DocumentSymbol(ctx context.Context, _ *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	kinds := map[grammar.Kind]protocol.SymbolKind{
		grammar.Logic: protocol.SymbolKindNamespace, grammar.Axiom: protocol.SymbolKindProperty,
		grammar.Let: protocol.SymbolKindStruct, grammar.Def: protocol.SymbolKindFunction,
		grammar.Theorem: protocol.SymbolKindConstant, grammar.Nontheorem: protocol.SymbolKindNull,
	}
	snap, lines := about(ctx)
	tree := protocol.DocumentSymbolSlice{}
	flat := protocol.SymbolInformationSlice{}
	for _, x := range ide.Outline(s.file(snap)) {
		whole := lines.rangeOf(x.Span)
		tree = append(tree, protocol.DocumentSymbol{Name: x.Name, Detail: &x.Detail, Kind: kinds[x.Kind], Range: whole, SelectionRange: lines.rangeOf(x.NameAt)})
		flat = append(flat, protocol.SymbolInformation{
			BaseSymbolInformation: protocol.BaseSymbolInformation{Name: x.Name, Kind: kinds[x.Kind]}, Location: protocol.Location{URI: snap.uri, Range: whole},
		})
	}
	if s.client.symbolTree {
		return tree, nil
	}
	return flat, nil
}

func (s *server) FoldingRanges(ctx context.Context, _ *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	snap, lines := about(ctx)
	ranges := []protocol.FoldingRange{}
	for _, fold := range ide.Folds(s.file(snap)) {
		r := protocol.FoldingRange{StartLine: lines.position(fold.Start).Line, EndLine: lines.position(fold.End).Line}
		if fold.Comment {
			r.Kind = protocol.FoldingRangeKindComment
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}
