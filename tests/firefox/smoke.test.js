import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { onPath } from "../browser/visitor.js";

test("in Firefox, one draws a hypergraph, steps through it and opens a large one", async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    headless: false,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(new URL("../../dist/index.html", import.meta.url).href);
  const call = (name, ...args) =>
    page.evaluate(
      (name, args) => window.joinlab.settled().then(() => window.joinlab[name](...args)),
      name,
      args,
    );
  const find = async (name) =>
    (await call("scene")).find((at) => at.name === name && at.view !== "tree");

  const { x, y } = await find("clear");
  await page.mouse.click(x, y);
  for (const left of [120, 240, 360]) await page.mouse.click(left, 300, { count: 2 });
  for (const [first, second] of ["ab", "bc"]) {
    const [left, right] = [await find(first), await find(second)];
    await page.mouse.move(left.x - 50, left.y - 75);
    await page.mouse.down();
    for (const [x, down] of [
      [right.x + 50, -75],
      [right.x + 50, 75],
      [left.x - 50, 75],
      [left.x - 50, -70],
    ]) {
      await page.mouse.move(x, left.y + down, { steps: 3 });
    }
    await page.mouse.up();
  }
  assert.deepEqual((await call("state")).hypergraph, { A: ["a", "b"], B: ["b", "c"] });
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  assert.equal((await call("state")).step, 1);
  await page.keyboard.press("End");
  assert.deepEqual((await call("state")).edges, [["B", "A"]]);
  if (process.env.JOINLAB_SCREENSHOT)
    await page.screenshot({ path: process.env.JOINLAB_SCREENSHOT });

  await call("load", Array.from({ length: 30000 }, (_, at) => `v${at} v${at + 1}`).join("\n"));
  assert.equal((await call("analyze")).union_join_edges, 29999);
  assert.deepEqual(faults, []);
});
