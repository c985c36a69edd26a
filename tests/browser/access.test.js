import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { colorAt, visit } from "./page.js";

const calm = { reducedMotion: "reduce" };
const focused = (visitor) => visitor.page.evaluate(() => document.activeElement.ariaLabel ?? "");

/** Presses the key until the focus has such a label. */
async function reach(visitor, key, label) {
  for (let presses = 0; !label.test(await focused(visitor)); ++presses) {
    assert.ok(presses < 70, `${key} does not reach ${label}.`);
    await visitor.press(key);
  }
}

test("the keyboard alone picks a lesson, answers in the picture and reaches the end", async (t) => {
  const visitor = await visit(t, { ...calm, paints: true });
  await visitor.withoutPainting(async () => {
    await visitor.press("Tab", "Enter");
    await reach(visitor, "ArrowUp", /GYO/);
    await visitor.press("Enter");
    assert.match(await focused(visitor), /^GYO/);
    await reach(visitor, "Tab", /^Predict/);
    await visitor.press("Space", "ArrowRight");
    await reach(visitor, "Tab", /^hyperedge/);
  });
  await reach(visitor, "ArrowRight", /^vertex g/);

  const g = await visitor.find("vertex", "g");
  const ring = { x: g.x + g.width / 2 + 3.5, y: g.y };
  assert.deepEqual(colorAt(await visitor.screenshot(), ring), [0x43, 0x38, 0xca]);
  await visitor.press("Enter");
  assert.match(await visitor.page.textContent("[aria-live]"), /^Step 2 of \d+\. Right! Drop g\./);
  await visitor.press("q");
  for (let { steps } = await visitor.state(); steps > 0; --steps) await visitor.press("PageDown");
  assert.match(await visitor.page.textContent("[aria-live]"), /Nothing is left/);
  const { edges } = await visitor.state();
  assert.equal(edges.length, 4);
  for (const [child, parent] of edges)
    await visitor.page
      .getByRole("listitem")
      .getByText(`${child} to ${parent}`, { exact: true })
      .waitFor({ state: "attached" });
});

test("the keyboard alone draws, moves a vertex and re-hangs a tree node", async (t) => {
  const visitor = await visit(t, calm);
  await reach(visitor, "Tab", /^Clear/);
  await visitor.press("Enter", "v", "e", "Control+a", "e", "v", "Control+a", "e", "Control+a");
  assert.deepEqual((await visitor.state()).hypergraph, { A: ["a"], B: ["a"], C: ["a", "b"] });
  const place = async () => JSON.parse(await visitor.export("hif")).nodes[0].attrs.joinlab.x;
  const before = await place();
  await visitor.press("Control+ArrowRight");
  assert.equal((await place()) - before, 24);

  await visitor.call("lesson", "explore");
  await visitor.call("settled");
  await reach(visitor, "Tab", /^node A/);
  await reach(visitor, "ArrowRight", /^node C/);
  await visitor.press("m");
  const parent =
    (await visitor.state()).edges.find(([child]) => child === "C")[1] === "A" ? "B" : "A";
  await reach(visitor, "ArrowRight", new RegExp(`^node ${parent}`));
  await visitor.press("Enter");
  assert.deepEqual(
    (await visitor.state()).edges.find(([child]) => child === "C"),
    ["C", parent],
  );
});

test("axe-core finds no violation in any part of the page", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.page.evaluate(axe.source);
  const scenes = [[], ["?"], ["Escape", "t"], ["Escape", "t", "d", "q", "End"], ["p"]];
  for (const [at, keys] of scenes.entries()) {
    await visitor.press(...keys);
    await visitor.call("settled");
    const { violations } = await visitor.page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
      `scene ${at}`,
    );
  }
});

test("with reduced motion a step is drawn at once, and without it glides", async (t) => {
  const visitor = await visit(t);
  const glides = () =>
    visitor.page.evaluate(async () => {
      const place = () =>
        window.joinlab.scene().find(({ view, name }) => view === "tree" && name === "F").y;
      await window.joinlab.seek(0);
      await window.joinlab.settled();
      await window.joinlab.seek(99);
      const first = place();
      await window.joinlab.settled();
      return first !== place();
    });
  assert.equal(await glides(), true);
  await visitor.page.emulateMedia(calm);
  await visitor.page.evaluate(() => new Promise(requestAnimationFrame));
  assert.equal(await glides(), false);
});

test("a name is typed through an input method, whose Enter does not end it", async (t) => {
  const visitor = await visit(t, calm);
  const { x, y } = await visitor.find("vertex", "a");
  await visitor.mouse.dblclick(x, y);
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  for (const [draft, text] of [
    ["´", "é"],
    ["ひょう", "表"],
  ]) {
    await devtools.send("Input.imeSetComposition", {
      text: draft,
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devtools.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      windowsVirtualKeyCode: 229,
    });
    await devtools.send("Input.insertText", { text });
  }
  await visitor.press("Enter");
  assert.equal((await visitor.state()).hypergraph.A[0], "é表");
});

test("without WebGL 2, the page says so", async (t) => {
  const { page } = await visit(t);
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.reload();
  await page.getByText(/needs WebGL 2/).waitFor();
  assert.match(await page.evaluate(() => window.joinlab.ready.catch(String)), /WebGL 2/);
});
