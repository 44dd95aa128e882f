import { escape, formula, prose } from "./html";
import type { FitchStep } from "./protocol";

export const fitchStyle = `
  .fitch { display: grid; grid-template-columns: auto auto auto auto; justify-content: start; margin: .8em 0; overflow-x: auto; font-family: var(--vscode-editor-font-family); }
  .fitch .line { display: contents; }
  .fitch .line > * { padding: 0 .45em; }
  .fitch .number { text-align: right; }
  .fitch .number, .fitch .rests { color: var(--vscode-descriptionForeground); }
  .fitch .by { white-space: nowrap; }
  .fitch .claim { display: flex; }
  .fitch .claim > :last-child { flex: none; width: max-content; max-width: max(22em, 40vw); }
  .fitch .scope { flex: none; width: .7em; border-left: 1px solid currentColor; }
  .fitch .opens { margin-top: .25em; }
  .fitch .assumed { margin-left: -.7em; padding-left: .7em; border-bottom: 1px solid currentColor; }
  .fitch .forbidden > * { background: color-mix(in srgb, var(--vscode-charts-red) 18%, transparent); }`;

/** So many of the steps that a logic forbids are explained. */
const mostFaults = 3;

function line(step: FitchStep, index: number): string {
  const isHypothesis = step.by === "hyp";
  const scopes = Array.from({ length: step.depth }, (_, i) => `<span class="scope${isHypothesis && i === step.depth - 1 ? " opens" : ""}"></span>`);
  return `<div class="line${step.fault ? " forbidden" : ""}" role="row"><span class="number" role="cell">${String(index + 1)}</span>
    <span class="claim" role="cell">${scopes.join("")}<span${isHypothesis ? ' class="assumed"' : ""}>${formula(step.formula)}</span></span>
    <span class="by" role="cell">${escape(step.by)}</span><span class="rests" role="cell">{${step.restsOn.join(",")}}${step.fault ? ' <b class="unprovable">✗</b>' : ""}</span></div>`;
}

/** Draws the steps with their scope lines and their sets, and says what is wrong with those that are marked. */
export function fitch(steps: FitchStep[]): string {
  const faults = steps.flatMap(({ fault }, i) => (fault ? [`<p><b class="unprovable">✗</b> Step ${String(i + 1)}: ${prose(fault)}.</p>`] : []));
  return `<div class="fitch" role="table" tabindex="0" aria-label="Fitch proof">${steps.map(line).join("")}</div>${faults.slice(0, mostFaults).join("")}`;
}
