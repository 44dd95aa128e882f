import { forEachDiagnostic } from "@codemirror/lint";
import type { EditorSelection } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { goals, problem } from "../../vscode/src/goals";
import type { Explanation, Goals, Position } from "../../vscode/src/protocol";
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
    if ((severity === "error" || severity === "warning") && from <= line.to && to >= line.from) html += problem(severity, message.replace(/[“”]/g, "`"));
  });
  return html;
}

function show(html: string, about: string | undefined): void {
  clearTimeout(waiting);
  draw(html);
  if (about !== subject) frame.scrollTo(0, 0);
  subject = about;
}

async function explain(view: EditorView, position: Position): Promise<void> {
  const answer = await ask<Explanation | null>(view, "tkt/explain", { position });
  if (answer !== undefined) show(problems(view) + (answer ? explanation(answer) : invitation), answer?.formula);
}

const ownProofButton = `<p><button style="font: inherit">Show tkt's own proof</button></p>`;

/** The cursor at which tkt's own proof was asked for. It stays until the cursor moves. */
let pinned: EditorSelection | undefined;

/** In a proof this shows that proof, and elsewhere the explanation of the formula. */
export async function explainCursor(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  if (selection === pinned) return;
  clearTimeout(waiting);
  waiting = setTimeout(draw, patience, "<p>Waiting for the engine…</p>");
  const position = positionOf(doc, selection.main.head);
  const own = await ask<Goals | null>(view, "tkt/goals", { position });
  if (own === null) await explain(view, position);
  if (!own) return;
  show(goals(own, ownProofButton), own.claim);
  const button = pane.querySelector("button");
  if (!button) return;
  button.onclick = () => {
    pinned = selection;
    void explain(view, own.position);
  };
}
