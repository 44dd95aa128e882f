import { escape, tag } from "./html";
import type { Countermodel, World } from "./protocol";

export const modelStyle = `
  .matrix { display: inline-table; vertical-align: top; margin: 0 1.5em .8em 0; }
  .order { display: block; margin: 1em 0; max-width: 100%; font-size: 13px; }
  .order line { stroke: var(--vscode-descriptionForeground); }
  .order rect { fill: var(--vscode-editor-background); stroke: currentColor; }
  .order text { fill: currentColor; text-anchor: middle; dominant-baseline: central; }`;

const letterWidth = 8;
const nodeHeight = 22;
const levelHeight = 44;
const gap = 14;
const mostNodes = 64;
const longestLabel = 24;

/** The length of the longest way up to each node. Nodes are numbered from the bottom up. */
function levels(above: number[][]): number[] {
  const level = above.map(() => 0);
  above.forEach((higher, node) => {
    for (const other of higher) level[other] = Math.max(level[other] ?? 0, (level[node] ?? 0) + 1);
  });
  return level;
}

/** Draws an order as a Hasse diagram, in which a line leads up from each node to those directly above it. */
function hasse(labels: string[], above: number[][], description: string): string {
  const level = levels(above);
  const widthOf = (label: string): number => label.length * letterWidth + gap;
  const slot = Math.max(...labels.map(widthOf)) + gap;
  const beside = (node: number): number[] => level.flatMap((other, i) => (other === level[node] ? [i] : []));
  const width = slot * Math.max(...level.map((_, node) => beside(node).length));
  const height = levelHeight * (1 + Math.max(...level));
  const centre = (node: number): { x: number; y: number } => ({
    x: (width * (beside(node).indexOf(node) + 0.5)) / beside(node).length,
    y: height - levelHeight * ((level[node] ?? 0) + 0.5),
  });
  const line = (from: number, to: number): string => tag("line", { x1: centre(from).x, y1: centre(from).y, x2: centre(to).x, y2: centre(to).y });
  const lines = above.flatMap((higher, node) => higher.map((other) => line(node, other)));
  const nodes = labels.map((label, node) => {
    const { x, y } = centre(node);
    const frame = tag("rect", { x: x - widthOf(label) / 2, y: y - nodeHeight / 2, width: widthOf(label), height: nodeHeight, rx: nodeHeight / 2 });
    return frame + tag("text", { x, y }, escape(label));
  });
  return tag("svg", { class: "order", width, viewBox: [0, 0, width, height].join(" "), role: "img", "aria-label": description }, lines.join("") + nodes.join(""));
}

export function matrix(model: Countermodel): string {
  const classical = model.table.join(" ") === "1,1 0,1" && model.designated.join() === "1";
  const name = (v: number): string => (classical ? String(v === 1) : String(v) + (model.designated.includes(v) ? "†" : ""));
  const value = (v: number): string => (model.designated.includes(v) ? `<span class="designated">${name(v)}</span>` : name(v));
  const table = (sign: string, rows: number[][]): string => {
    const head = rows[0]?.length === 1 ? "<th></th>" : rows.map((_, v) => `<th>${value(v)}</th>`).join("");
    const body = rows.map((row, v) => `<tr><th>${rows.length > 1 ? value(v) : ""}</th>${row.map((cell) => `<td>${value(cell)}</td>`).join("")}</tr>`);
    return `<table class="matrix"><tr><th>${escape(sign)}</th>${head}</tr>${body.join("")}</table>`;
  };
  const others = classical && model.above ? [] : (model.tables ?? []);
  const assignment = model.atoms.map((atom, i) => `<code>${escape(atom)}</code> = ${value(model.assignment[i] ?? 0)}`).join(", ");
  const order = model.above && !classical ? hasse(model.table.map((_, v) => name(v)), model.above, "The order of the values") : "";
  return `${table("→", model.table)}${others.map(({ sign, rows }) => table(sign, rows)).join("")}
    <p>A row is the antecedent and a column the consequent. Every theorem ${classical ? "is always true" : "always has a value marked †"}.
    ${assignment ? `With ${assignment}, this` : "This"} formula has the value ${value(model.value)}.</p>
    ${order && `${order}<p>A conjunction has the greatest value at or below both its parts, and a disjunction the least at or above both.</p>`}`;
}

export function kripke(worlds: World[]): string {
  if (worlds.length > mostNodes) return "<p>The model is too large to draw.</p>";
  const label = ({ atoms }: World): string => {
    const all = atoms.join(", ") || "∅";
    return all.length > longestLabel ? `${all.slice(0, longestLabel)}…` : all;
  };
  const drawing = hasse(worlds.map(label), worlds.map(({ above }) => above), "A Kripke model");
  return `${drawing}<p>Each world shows the atoms that are true there. An implication or a negation is true in a world only if it has no counterexample there or above.</p>`;
}
