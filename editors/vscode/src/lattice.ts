import { escape, tag } from "./html";
import type { Explanation, Place, Verdict } from "./protocol";

const marks: Record<Verdict, string> = { provable: "✓", unprovable: "✗", undecided: "?" };
const letterWidth = 6.5;
const boxPadding = 36;
const boxHeight = 24;
const gap = 16;
const rowHeight = 48;

export const latticeStyle = `
  .lattice { width: 100%; max-width: 520px; display: block; margin: 1em 0; font-size: 13px; }
  .lattice polyline { fill: none; stroke: var(--vscode-descriptionForeground); }
  .lattice rect { fill: var(--vscode-editor-background); stroke: currentColor; }
  .lattice .unprovable rect, .lattice .undecided rect { stroke-dasharray: 3 2; }
  .lattice .current rect { stroke-width: 2.5; }
  .lattice text { fill: currentColor; text-anchor: middle; dominant-baseline: central; }`;

/** The title above the drawing says whether the logics are the full ones. */
function shortName({ logic }: Place): string {
  return logic.replace(/^full /, "");
}

function boxWidth(place: Place): number {
  return shortName(place).length * letterWidth + boxPadding;
}

function columnWidth(places: Place[], column: number): number {
  return gap + Math.max(...places.filter((place) => place.column === column).map(boxWidth));
}

/** The width of the columns before one. */
function widthBefore(places: Place[], column: number): number {
  return column === 0 ? 0 : widthBefore(places, column - 1) + columnWidth(places, column - 1);
}

function centre(places: Place[], { column, row }: Place): { x: number; y: number } {
  return { x: widthBefore(places, column) + columnWidth(places, column) / 2, y: (row + 0.5) * rowHeight };
}

/** A line between rows runs down first, so that it crosses no box. */
function link(places: Place[], weaker: Place, stronger: Place): string {
  const from = centre(places, weaker);
  const to = centre(places, stronger);
  return tag("polyline", { points: [from.x, from.y, from.x, to.y, to.x, to.y].join(" ") });
}

function box(places: Place[], place: Place, verdict: Verdict, isCurrent: boolean): string {
  const { x, y } = centre(places, place);
  const width = boxWidth(place);
  const name = escape(shortName(place));
  const frame = tag("rect", { x: x - width / 2, y: y - boxHeight / 2, width, height: boxHeight, rx: boxHeight / 2 });
  const label = tag("title", {}, `${name}: ${verdict}`) + tag("text", { x, y }, `${name} ${marks[verdict]}`);
  return tag("g", { class: isCurrent ? `${verdict} current` : verdict }, frame + label);
}

/** Draws the built-in logics, each marked with its verdict. */
export function lattice({ lattice: places, verdicts, logic }: Explanation): string {
  if (!places) return "";
  const links = places.flatMap((stronger) => places.filter((p) => stronger.covers.includes(p.logic)).map((weaker) => link(places, weaker, stronger)));
  const boxes = places.map((place) => box(places, place, verdicts[place.logic] ?? "undecided", place.logic === logic));
  const columns = 1 + Math.max(...places.map((place) => place.column));
  const rows = 1 + Math.max(...places.map((place) => place.row));
  const viewBox = [0, 0, widthBefore(places, columns), rows * rowHeight].join(" ");
  const description = "Where the formula holds. Each logic includes those that lead to it from the left or from below.";
  return tag("svg", { class: "lattice", viewBox, role: "img", "aria-label": description }, links.join("") + boxes.join(""));
}
