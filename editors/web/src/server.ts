// Requests about the editor's text, in the editor's own terms.
import { LSPPlugin } from "@codemirror/lsp-client";
import type { ChangeSpec, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Position, Range, TextEdit } from "vscode-languageserver-protocol";
import { connection } from "./connection";

export const uriOf = (name: string): string => `texts:///${encodeURIComponent(name)}`;
export const nameOf = (uri: string): string => decodeURIComponent(new URL(uri).pathname.slice(1));

/** The text in the editor keeps this name when the shelf gives it another. */
export const shownName = "this text.tkt";

/** Each text that is shown is a document of its own, so that a late answer about one cannot reach the next. */
export const shownUri = (serial: number): string => `${uriOf(shownName)}?${String(serial)}`;
export const uriIn = (view: EditorView): string => LSPPlugin.get(view)?.uri ?? "";

export function offsetOf(doc: Text, { line, character }: Position): number {
  return line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to) : doc.length;
}

export function positionOf(doc: Text, offset: number): Position {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function rangeOf(doc: Text, { from, to }: { from: number; to: number }): Range {
  return { start: positionOf(doc, from), end: positionOf(doc, to) };
}

export function changesOf(doc: Text, edits: TextEdit[]): ChangeSpec {
  return edits.map(({ range, newText }) => ({ from: offsetOf(doc, range.start), to: offsetOf(doc, range.end), insert: newText }));
}

export function apply(view: EditorView, edits: TextEdit[]): void {
  view.dispatch({ changes: changesOf(view.state.doc, edits), userEvent: "input.action" });
}

const isShown = (view: EditorView): boolean => view.dom.isConnected;
const latest = new Map<string, object>();

/** Cancels the last request of the same method. It gives undefined if the text has changed since, or the server gave no answer. */
export async function request<T>(view: EditorView, method: string, params: object): Promise<T | undefined> {
  const client = LSPPlugin.get(view)?.client;
  if (!client || !connection.isUp || !isShown(view)) return undefined;
  const { doc } = view.state;
  client.cancelRequest(latest.get(method));
  latest.set(method, params);
  client.sync();
  const answer = await Promise.race([client.request<object, T>(method, params).catch(() => undefined), connection.whenDown()]);
  const isSameText = isShown(view) && view.state.doc === doc;
  return isSameText && latest.get(method) === params ? answer : undefined;
}

/** A request that names the document. */
export function ask<T>(view: EditorView, method: string, fields: object = {}): Promise<T | undefined> {
  return request(view, method, { textDocument: { uri: uriIn(view) }, ...fields });
}
