import { forEachDiagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { prose } from "../../vscode/src/html";
import type { Explanation } from "../../vscode/src/protocol";
import { explanation, explanationStyle } from "../../vscode/src/render";
import { element } from "./page";
import { ask, positionOf } from "./server";

/** The drawing has styles for plain tags, so it is kept apart from the page. */
const frame = element("explanation", HTMLElement);
const pane = frame.attachShadow({ mode: "open" });
const invitation = "<p>Put the cursor on a formula, to see its proof or why it has none.</p>";
const patience = 400; // milliseconds for which an old drawing may stay

let shown = "";
let subject: string | undefined;
let waiting: number | undefined;

function draw(html: string): void {
  if (html !== shown) pane.innerHTML = `<style>${explanationStyle}</style>${html}`;
  shown = html;
}

draw(invitation);

/** The errors and warnings of the cursor's line, which a screen without a mouse cannot hover for. */
function problems({ state }: EditorView): string {
  const line = state.doc.lineAt(state.selection.main.head);
  let html = "";
  forEachDiagnostic(state, ({ severity, message }, from, to) => {
    const colour = { error: "unprovable", warning: "undecided" }[severity as string];
    if (colour && from <= line.to && to >= line.from) html += `<p><b class="${colour}">${severity}</b>: ${prose(message)}</p>`;
  });
  return html;
}

export async function explainCursor(view: EditorView): Promise<void> {
  clearTimeout(waiting);
  waiting = setTimeout(draw, patience, "<p>Waiting for the engine…</p>");
  const position = positionOf(view.state.doc, view.state.selection.main.head);
  const answer = await ask<Explanation | null>(view, "tkt/explain", { position });
  if (answer === undefined) return;
  clearTimeout(waiting);
  draw(problems(view) + (answer ? explanation(answer) : invitation));
  if (answer?.formula !== subject) frame.scrollTo(0, 0);
  subject = answer?.formula;
}
