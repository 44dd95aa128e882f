import assert from "node:assert/strict";
import { test } from "node:test";
import { complete, eventually, hint, link, typeAtEnd } from "./harness.mjs";
import { notice, pick, press, shows, visit } from "./visit.mjs";

const withoutEngine = { held: /\.pack$/ };
const picked = (page, name) => eventually(() => page.locator("#picker option:checked").textContent(), name);
const stored = (page) => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("tkt.text.")).sort().join());

function answering(page, button, answer) {
  page.once("dialog", (question) => question.accept(answer));
  return press(page, button);
}

async function twoTabs(t) {
  const { page, host, context } = await visit(t, "", withoutEngine);
  await press(page, "New");
  await page.keyboard.type("p -> q");
  const other = await context.newPage();
  await other.goto(host.url);
  await shows(other, "p -> q");
  return [page, other];
}

test("each tab comes back to its own text", async (t) => {
  const [first, second] = await twoTabs(t);
  await press(second, "New");
  await second.keyboard.type("r");
  await first.reload();
  await shows(first, "p -> q");
  await second.reload();
  await shows(second, "r");
});

test("an edit in another tab leaves the cursor and the undo alone", async (t) => {
  const [first, second] = await twoTabs(t);
  await first.keyboard.press("ArrowLeft");
  await second.locator(".cm-content").focus();
  await second.keyboard.insertText("# note\n");
  await shows(first, "# note\np -> q");
  await first.keyboard.type("x");
  await shows(second, "# note\np -> xq");
  for (let i = 0; i < 8; i++) await first.keyboard.press("Control+z");
  await shows(first, "# note\n");
});

test("a text that another tab renames is followed, and one that it deletes is left", async (t) => {
  const [first, second] = await twoTabs(t);
  await answering(second, "Rename", "chapter");
  await picked(first, "chapter.tkt");
  await typeAtEnd(first, " -> r");
  await shows(second, "p -> q -> r");
  assert.equal(await stored(first), "tkt.text.chapter.tkt");
  await answering(second, "Delete");
  await notice(first, "chapter.tkt was deleted in another tab");
  await picked(first, "Welcome");
  assert.equal(await stored(first), "");
});

test("a name that is taken is refused, until the next edit", async (t) => {
  const { page } = await visit(t, "", withoutEngine);
  await press(page, "New");
  await press(page, "New");
  await answering(page, "Rename", "untitled.tkt");
  await notice(page, "already a text named untitled.tkt");
  await typeAtEnd(page, "p");
  await page.getByRole("alert").waitFor({ state: "hidden" });
  assert.equal(await stored(page), "tkt.text.untitled 2.tkt,tkt.text.untitled.tkt");
});

test("a linked text that is picked again survives a reload", async (t) => {
  const { page } = await visit(t, link("q -> q"), withoutEngine);
  await shows(page, "q -> q");
  await pick(page, "tour.tkt");
  await pick(page, "From a link");
  await page.reload();
  await shows(page, "q -> q");
});

test("a stray byte does not garble a file", async (t) => {
  const { page } = await visit(t, "", withoutEngine);
  for (const [buffer, text] of [
    [Buffer.concat([Buffer.from("φ → φ # "), Buffer.from([0x92])]), "φ → φ # \uFFFD"],
    [Buffer.from("p # caf\xe9", "latin1"), "p # café"],
  ]) {
    await page.locator("#file").setInputFiles({ name: "a.tkt", mimeType: "text/plain", buffer });
    await shows(page, text);
    await notice(page, "a.tkt");
  }
});

test("Copy says that it has", async (t) => {
  const { page } = await visit(t, "", { ...withoutEngine, options: { permissions: ["clipboard-read", "clipboard-write"] } });
  await press(page, "Share");
  await press(page, "Copy");
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /#z=/);
});

test("texts import one another, and the examples", async (t) => {
  const { page } = await visit(t);
  await complete(page);
  await press(page, "New");
  await page.keyboard.type("def twice = W B");
  await answering(page, "Rename", "my lemmas");
  await press(page, "New");
  await page.keyboard.type('import "my lemmas.tkt"\ntheorem : (p -> p) -> p -> p = twice');
  await hint(page, "theorem", "✓").waitFor();
  await page.keyboard.press("F12");
  await picked(page, "my lemmas.tkt");
  await page.keyboard.type("once_or_");
  await shows(page, "def once_or_twice = W B");
  await page.keyboard.press("End");
  await page.keyboard.type("\ndef again = once_or_twice");
  await page.keyboard.press("F12");
  await eventually(() => page.evaluate(() => document.getSelection().anchorNode.parentElement.closest(".cm-line").textContent.split(" ")[1]), "once_or_twice");
  await pick(page, "chapter.tkt");
  await hint(page, "nontheorem contraction", "✓").waitFor();
  await page.screenshot({ path: "dist/screenshots/playground-chapter.png" });
});
