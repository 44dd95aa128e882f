import type { Verdict } from "./protocol";

/** Where each logic stands. One includes those that lead to it from the left. */
const places = {
  TW: { x: 34, y: 50 },
  T: { x: 100, y: 18 },
  E: { x: 166, y: 18 },
  R: { x: 232, y: 18 },
  BCI: { x: 140, y: 82 },
  BCK: { x: 232, y: 82 },
  intuitionistic: { x: 338, y: 50 },
  classical: { x: 470, y: 50 },
};

type Name = keyof typeof places;

const inclusions: [Name, Name][] = [
  ["TW", "T"], ["T", "E"], ["E", "R"], ["R", "intuitionistic"], ["intuitionistic", "classical"],
  ["TW", "BCI"], ["BCI", "R"], ["BCI", "BCK"], ["BCK", "intuitionistic"],
];

const marks: Record<Verdict, string> = { provable: "✓", unprovable: "✗", undecided: "?" };
const letterWidth = 6.5;
const boxHeight = 24;

export const latticeStyle = `
  .lattice { width: 100%; max-width: 520px; display: block; margin: 1em 0; font-size: 13px; }
  .lattice line { stroke: var(--vscode-descriptionForeground); }
  .lattice rect { fill: var(--vscode-editor-background); stroke: currentColor; }
  .lattice .unprovable rect, .lattice .undecided rect { stroke-dasharray: 3 2; }
  .lattice .current rect { stroke-width: 2.5; }
  .lattice text { fill: currentColor; text-anchor: middle; dominant-baseline: central; }`;

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${String(value)}"`);
  return `<${name}${written.join("")}>${content}</${name}>`;
}

/** Draws the eight logics, each marked with its verdict. */
export function lattice(verdicts: Record<string, Verdict>, current: string): string {
  const lines = inclusions.map(([from, to]) => tag("line", { x1: places[from].x, y1: places[from].y, x2: places[to].x, y2: places[to].y }));
  const boxes = Object.entries(places).map(([name, { x, y }]) => {
    const verdict = verdicts[name] ?? "undecided";
    const width = name.length * letterWidth + 36;
    const box = tag("rect", { x: x - width / 2, y: y - boxHeight / 2, width, height: boxHeight, rx: boxHeight / 2 });
    const label = tag("title", {}, `${name}: ${verdict}`) + tag("text", { x, y }, `${name} ${marks[verdict]}`);
    return tag("g", { class: name === current ? `${verdict} current` : verdict }, box + label);
  });
  const description = "Where the formula holds. Each logic includes those that lead to it from the left.";
  return tag("svg", { class: "lattice", viewBox: "0 0 524 100", role: "img", "aria-label": description }, lines.join("") + boxes.join(""));
}
