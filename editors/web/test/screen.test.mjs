import assert from "node:assert/strict";
import { test } from "node:test";
import { complete, eventually, hint, inCheckout, line, link } from "./harness.mjs";
import { explained, press, shows, visit } from "./visit.mjs";

test("the cursor stays through Format, and a prime through Rename", async (t) => {
  const { page } = await visit(t, link("p->p\ndef twice'=W B\ndef four=twice' twice'\nq->q"));
  await complete(page);
  await hint(page, "def four", ":").click();
  await press(page, "Format");
  await line(page, "q -> q").waitFor();
  await page.keyboard.press("F2");
  assert.equal(await page.getByLabel("New name").inputValue(), "twice'");
  await page.keyboard.press("End");
  await page.keyboard.type("'\n");
  await shows(page, "p -> p\ndef twice'' = W B\ndef four = twice'' twice''\nq -> q\n");
});

test("the explanation follows a click on a hint, from its top", async (t) => {
  const text = "p -> (p -> q) -> q\n(p -> q -> r) -> q -> p -> r\ndef a = nothing\naxiom : p -> p -> p";
  const { page } = await visit(t, link(text), { options: { viewport: { width: 1000, height: 400 } } });
  const pane = page.locator("#explanation");
  const click = (target) => target.dispatchEvent("click"); // a mouse that stayed would open a hover over the next
  await complete(page);
  await click(hint(page, "-> r", /^unprovable/));
  await explained(page, "(p → q → r) → q → p → r");
  await pane.evaluate((frame) => frame.scrollTo(0, 150));
  await click(hint(page, "p -> (p -> q) -> q", /^unprovable/));
  await pane.getByRole("heading", { name: "p → (p → q) → q" }).waitFor();
  await eventually(() => pane.evaluate((frame) => frame.scrollTop), 0);
  await click(hint(page, "axiom", "independent"));
  await explained(page, "does not follow from the others");
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ArrowUp");
  await explained(page, "is not defined");

  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Alt+i");
  await page.locator(".cm-tooltip-hover").waitFor();
  await page.keyboard.press("Escape");
  await page.locator(".cm-tooltip-hover").waitFor({ state: "detached" });
});

test("on a small phone all fits, and a tap opens no hover", async (t) => {
  const chain = `${Array.from({ length: 9 }, (_, i) => `(p${i} -> p${i + 1}) -> `).join("")}p0 -> p9`;
  const { page } = await visit(t, link(`p -> (p -> q) -> q\n${chain}`), { options: { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true } });
  await complete(page);
  await line(page, "(p0").tap({ position: { x: 30, y: 8 } });
  await explained(page, "hyp");
  await page.waitForTimeout(1000); // a hover takes 300 ms to open
  assert.equal(await page.locator(".cm-tooltip-hover").count(), 0);
  await page.screenshot({ path: inCheckout("dist/screenshots/playground-320.png") });
  const boxes = await page.locator("header :is(button, select), footer a").evaluateAll((all) => all.map((control) => control.getBoundingClientRect().right));
  assert.ok(Math.max(...boxes) <= 320, String(boxes));
  const heights = await page.locator("#explanation .claim").evaluateAll((claims) => claims.slice(0, 10).map((claim) => claim.clientHeight));
  assert.ok(Math.max(...heights) < 1.5 * Math.min(...heights), String(heights));
});
