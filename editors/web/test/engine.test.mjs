import assert from "node:assert/strict";
import { test } from "node:test";
import { complete, hint, line, link, typeAtEnd } from "./harness.mjs";
import { notice, press, shows, visit } from "./visit.mjs";

test("Format waits for the engine", async (t) => {
  const { page, host } = await visit(t, link("theorem:a->a"), { held: /\.pack$/ });
  await line(page, "theorem").waitFor();
  await press(page, "Format");
  await notice(page, "Format waits for the engine");
  host.hold(/index-/);
  host.release();
  await shows(page, "theorem : a -> a\n");
  await page.getByRole("alert").waitFor({ state: "hidden" });
});

test("Actions waits for the engine, and outlasts its swap", async (t) => {
  const { page, host } = await visit(t, link("theorem : a -> a"), { held: /\.pack$/ });
  await line(page, "theorem").waitFor();
  await press(page, "Actions");
  await page.locator("#menu").getByText("Waiting for the engine").waitFor();
  host.hold(/index-/);
  host.release();
  await page.getByRole("button", { name: "Insert proof: I" }).waitFor();
  host.hold(undefined);
  host.release();
  await complete(page);
  await press(page, "Insert proof: I");
  await hint(page, "= I", "✓").waitFor();
});

test("the notice of an engine that did not start goes when it has", async (t) => {
  const { page, host } = await visit(t, link("a -> a"), { moved: { "/web/tkt.wasm.pack": "/web/missing" } });
  await notice(page, "did not start");
  await typeAtEnd(page, " ");
  await notice(page, "did not start");
  host.moved = {};
  await press(page, "Start the engine");
  await hint(page, "a -> a", /^provable/).waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
});

for (const [from, to] of [["/web/", "/web/index.html"], ["/web/index.html", "/web/"]]) {
  test(`it works offline before the tables have come, on a host that redirects ${from}`, async (t) => {
    const { page, host } = await visit(t, "", { held: /index-/, moved: { [from]: to } });
    await page.getByText("Works offline").waitFor();
    host.close();
    for (const address of [from, to]) {
      await page.goto("about:blank");
      await page.goto(new URL(address, host.url).href + link("a -> a"));
      await hint(page, "a -> a", /^provable/).waitFor();
    }
  });
}
