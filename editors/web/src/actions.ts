import type { EditorView } from "@codemirror/view";
import type { CodeAction } from "vscode-languageserver-protocol";
import { attempt, dialog } from "./page";
import { apply, ask, rangeOf, request, uri } from "./server";

async function perform(view: EditorView, action: CodeAction): Promise<void> {
  if (action.command) {
    await request(view, "workspace/executeCommand", action.command);
    return;
  }
  const resolved = await request<CodeAction>(view, "codeAction/resolve", action);
  const edits = resolved?.edit?.changes?.[uri];
  if (!edits) throw new Error("The text or the engine has changed since that was offered. Please ask again.");
  apply(view, edits);
}

function entry(title: string, chosen: () => unknown): HTMLButtonElement {
  const item = document.createElement("button");
  item.textContent = title;
  item.onclick = () => {
    dialog("menu").close();
    attempt(chosen);
  };
  item.onkeydown = (event) => {
    const next = { ArrowDown: item.nextElementSibling, ArrowUp: item.previousElementSibling }[event.key];
    if (next instanceof HTMLElement) next.focus();
  };
  return item;
}

export async function offerActions(view: EditorView): Promise<void> {
  view.focus();
  const range = rangeOf(view.state.doc, view.state.selection.main);
  const actions = await ask<CodeAction[] | null>(view, "textDocument/codeAction", { range, context: { diagnostics: [] } });
  const entries = (actions ?? []).map((action) => entry(action.title, () => perform(view, action)));
  dialog("menu").replaceChildren(...entries, entry(entries.length > 0 ? "Close" : "There are no actions at the cursor. Close", () => undefined));
  dialog("menu").showModal();
}
