// Prints the median milliseconds from an edit to its verdict: with no search running, and beside a hard one. It needs dist/web.
import { complete, hardFormula, hint, launch, link, serve } from "./harness.mjs";

const [host, browser] = [await serve(), await launch()];
const page = await browser.newPage();
await page.goto(host.url + link(""));
await complete(page);
await page.locator(".cm-content").focus();

let asked = 0;

/** Each question has a shape of its own, so none is answered from memory. */
async function timeVerdict() {
  const bits = [...(++asked + 64).toString(2)].map((bit) => (bit === "1" ? "a" : "b")).join(" -> ");
  const question = `(${bits}) -> ${bits}`;
  await page.evaluate(() => {
    const editor = document.querySelector(".cm-content");
    window.took = new Promise((resolve) => {
      editor.addEventListener("beforeinput", () => {
        const [start, before] = [performance.now(), editor.querySelectorAll(".hint.good").length];
        new MutationObserver(() => editor.querySelectorAll(".hint.good").length > before && resolve(performance.now() - start)).observe(editor, { subtree: true, childList: true });
      }, { once: true });
    });
  });
  await page.keyboard.insertText(question);
  await hint(page, question, /^provable/).waitFor();
  return page.evaluate(() => window.took);
}

async function median(firstLine) {
  const times = [];
  for (let round = 0; round < 3; round++) {
    // An empty text cancels the search of the round before, so each round has a whole one.
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Delete");
    await page.waitForTimeout(300);
    await page.keyboard.insertText(firstLine);
    await page.keyboard.press("Enter");
    await page.waitForTimeout(600);
    for (let i = 0; i < 5; i++) {
      times.push(await timeVerdict());
      await page.keyboard.press("Enter");
      await page.waitForTimeout(300);
    }
    if (await page.locator(".hint", { hasText: "undecided" }).count()) throw new Error("the hard search ended too soon");
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

console.log(await median("# nothing"), await median(hardFormula));
await browser.close();
host.close();
