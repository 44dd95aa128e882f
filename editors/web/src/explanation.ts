import type { EditorView } from "@codemirror/view";
import type { Explanation } from "../../vscode/src/protocol";
import { explanation, explanationStyle } from "../../vscode/src/render";
import { element } from "./page";
import { ask, positionOf } from "./server";

/** The drawing has styles for plain tags, so it is kept apart from the page. */
const pane = element("explanation", HTMLElement).attachShadow({ mode: "open" });
const invitation = "<p>Put the cursor on a formula, to see its proof or why it has none.</p>";
const patience = 400; // milliseconds for which an old drawing may stay

let shown = "";
let waiting: number | undefined;

function draw(html: string): void {
  if (html !== shown) pane.innerHTML = `<style>${explanationStyle}</style>${html}`;
  shown = html;
}

draw(invitation);

export async function explainCursor(view: EditorView): Promise<void> {
  clearTimeout(waiting);
  waiting = setTimeout(draw, patience, "<p>Waiting for the engine…</p>");
  const position = positionOf(view.state.doc, view.state.selection.main.head);
  const answer = await ask<Explanation | null>(view, "tkt/explain", { position });
  if (answer === undefined) return;
  clearTimeout(waiting);
  draw(answer ? explanation(answer) : invitation);
}
