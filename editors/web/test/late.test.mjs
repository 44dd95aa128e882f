// An answer of the engine may come after the user has turned to something else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { complete, hint, line, link, typeAtEnd } from "./harness.mjs";
import { delayEngine, explained, pick, press, shows, visit } from "./visit.mjs";

test("a late completion leaves the next text alone", async (t) => {
  const { page } = await visit(t, link("def twice = W B\n"));
  await complete(page);
  const engine = await delayEngine(page);
  await typeAtEnd(page, "def four = tw");
  await engine.asked("textDocument/completion");
  await press(page, "New");
  await engine.release();
  await explained(page, "Put the cursor on a formula");
  await page.waitForTimeout(500); // for the answer to come while the text is still empty
  await page.keyboard.type("p -> p");
  await hint(page, "p -> p", /^provable/).waitFor();
  await page.reload();
  await shows(page, "p -> p");
});

test("a late renaming leaves the next text alone", async (t) => {
  const { page } = await visit(t);
  await complete(page);
  await press(page, "New");
  await page.keyboard.insertText("def other = B W");
  await press(page, "New");
  await page.keyboard.insertText("def twice = W B\ndef four = twice twice");
  await hint(page, "def four", ":").waitFor();
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("double");
  const engine = await delayEngine(page);
  await page.keyboard.press("Enter");
  await engine.asked("textDocument/rename");
  await pick(page, "untitled.tkt");
  await engine.release();
  await hint(page, "B W", ":").waitFor();
  await shows(page, "def other = B W");
});

test("a late hover does not open once the mouse has left", async (t) => {
  const { page } = await visit(t, link("def twice = W B"));
  await complete(page);
  await hint(page, "twice", ":").waitFor();
  const engine = await delayEngine(page);
  await line(page, "twice").getByText("twice").hover();
  await engine.asked("textDocument/hover");
  await page.mouse.move(0, 0);
  await engine.release();
  await page.waitForTimeout(1000); // nothing on the screen says that the answer has come
  assert.equal(await page.locator(".cm-tooltip-hover").count(), 0);
  await line(page, "twice").getByText("twice").first().hover();
  await page.locator(".cm-tooltip-hover").waitFor();
});
