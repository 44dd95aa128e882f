// What the tests of the playground share. They need dist/web, and leave screenshots in dist/screenshots.
import assert from "node:assert/strict";
import { after } from "node:test";
import { eventually, launch, serve, shownText } from "./harness.mjs";

const browser = await launch();
after(() => browser.close());

/** Each test has a host and a profile of its own. It fails on a request to anywhere else, or on an error in the page. */
export async function visit(t, fragment = "", { options, held, moved = {}, within = browser } = {}) {
  const host = await serve();
  const context = await within.newContext({ viewport: { width: 1200, height: 640 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(90_000);
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(host.url) || faults.push(request.url()));
  page.on("pageerror", (error) => error.message.includes("the server has ended") || faults.push(error.message));
  t.after(async () => {
    await context.close();
    host.close();
    assert.deepEqual(faults, []);
  });
  host.hold(held);
  host.moved = moved;
  await page.goto(host.url + fragment);
  return { page, host, context };
}

export const press = (page, name) => page.getByRole("button", { name }).click();
export const notice = (page, text) => page.getByRole("alert").getByText(text).waitFor();
export const explained = (page, text) => page.locator("#explanation").getByText(text).first().waitFor();
export const shows = (page, text) => eventually(() => shownText(page), text);
export const pick = (page, label) => page.locator("#picker").selectOption({ label });
