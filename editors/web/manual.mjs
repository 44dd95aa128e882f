// Turns docs/ into what the site shows of it: the tutorial as texts to edit, and each page as HTML.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Marked } from "marked";

const asComment = (prose) => prose.replace(/\[([^\]]*)\]\([^)]*\)|\*\*/g, "$1").replace(/\s+/g, " ").trim().replace(/(.{1,56})(?: |$)/g, "# $1\n");

/** Each section of the tutorial has one example. Its prose goes around that, and what the command line prints is left out. */
export function tutorial(docs) {
  const sections = readFileSync(join(docs, "tutorial.md"), "utf8").split(/^## /m).slice(1);
  return sections.map((section, i) => {
    const [heading] = section.split("\n", 1);
    const parts = section.slice(heading.length).replace(/^```console\n.*?^```$/gms, "").split(/^```(?:tkt)?\n/m);
    if (parts.length !== 3) throw new Error(`the section "${heading}" of the tutorial does not have one example`);
    const [before, example, after] = parts;
    return { group: "Tutorial", name: `${i + 1}. ${heading}`, text: `${asComment(before)}\n${example}\n${asComment(after)}` };
  });
}

const anchor = (heading) => heading.toLowerCase().replace(/[^\p{L}\p{N} -]/gu, "").replaceAll(" ", "-");

/** A page of the manual stays one, and an example opens in the playground. Anything else in the checkout is not on the site. */
function address(docs, target) {
  if (/^\.\.\/examples\/.*\.tkt$/.test(target)) return `./#text=${encodeURIComponent(readFileSync(join(docs, target), "utf8"))}`;
  if (/^[\w-]+\.md(#|$)/.test(target)) return target.replace(".md", ".html");
  return /^(#|https:)/.test(target) ? target : undefined;
}

export function pages(docs) {
  const renderer = {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const [text, target] = [this.parser.parseInline(tokens), address(docs, href)];
      return target ? `<a href="${target}">${text}</a>` : text;
    },
    image: () => "",
  };
  const markdown = new Marked({ renderer });
  const names = readdirSync(docs).filter((name) => name.endsWith(".md"));
  return names.map((name) => ({
    name: `${basename(name, ".md")}.html`,
    html: `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>tkt: ${basename(name, ".md")}</title><link rel="icon" href="icon.svg"><link rel="stylesheet" href="style.css"></head>
<body class="manual"><nav><a href="./">Playground</a></nav><article>${markdown.parse(readFileSync(join(docs, name), "utf8"))}</article></body></html>`,
  }));
}
