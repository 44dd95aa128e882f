import { escape, formula, prose } from "./html";
import type { FitchStep } from "./protocol";

export const fitchStyle = `
  .fitch { display: grid; grid-template-columns: auto auto auto auto; justify-content: start; margin: .8em 0; overflow-x: auto; font-family: var(--vscode-editor-font-family); }
  .fitch .line { display: contents; }
  .fitch .line > * { padding: 0 .45em; }
  .fitch .number { text-align: right; }
  .fitch .number, .fitch .rests { color: var(--vscode-descriptionForeground); }
  .fitch :is(.by, .rests) { white-space: nowrap; }
  .fitch .claim { display: flex; }
  .fitch .claim > :last-child { flex: none; width: max-content; max-width: max(22em, 40vw); }
  .fitch .scope { flex: none; width: .7em; border-left: 1px solid currentColor; }
  .fitch .opens { margin-top: .25em; }
  .fitch .assumed { margin-left: -.7em; padding-left: .7em; border-bottom: 1px solid currentColor; }
  .fitch .forbidden > * { background: color-mix(in srgb, var(--vscode-charts-red) 18%, transparent); }`;

/** So many of the steps that a logic forbids are explained. */
const mostFaults = 3;

/** One line of a proof. Its last cell is HTML, and the others are text. */
export interface Line {
  number: string;
  depth: number;
  opens: boolean;
  formula: string;
  by: string;
  last: string;
  classes: string;
}

function row(line: Line): string {
  const scopes = Array.from({ length: line.depth }, (_, i) => `<span class="scope${line.opens && i === line.depth - 1 ? " opens" : ""}"></span>`);
  return `<div class="line ${line.classes}" role="row"><span class="number" role="cell">${escape(line.number)}</span>
    <span class="claim" role="cell">${scopes.join("")}<span${line.opens ? ' class="assumed"' : ""}>${formula(line.formula)}</span></span>
    <span class="by" role="cell">${escape(line.by)}</span><span class="rests" role="cell">${line.last}</span></div>`;
}

export function table(lines: Line[], label: string): string {
  return `<div class="fitch" role="table" tabindex="0" aria-label="${label}">${lines.map(row).join("")}</div>`;
}

function line(step: FitchStep, index: number): Line {
  const mark = step.fault ? ' <b class="unprovable">✗</b>' : "";
  return { ...step, number: String(index + 1), opens: step.by === "hyp", last: `{${step.restsOn.join(",")}}${mark}`, classes: step.fault ? "forbidden" : "" };
}

/** Draws the steps with their scope lines and their sets, and says what is wrong with those that are marked. */
export function fitch(steps: FitchStep[]): string {
  const faults = steps.flatMap(({ fault }, i) => (fault ? [`<p><b class="unprovable">✗</b> Step ${String(i + 1)}: ${prose(fault)}.</p>`] : []));
  return table(steps.map(line), "Fitch proof") + faults.slice(0, mostFaults).join("");
}
