import assert from "node:assert/strict";
import { test } from "node:test";
import { colorAt, visit } from "./page.js";

test("Space plays the example to its end, and then no frames are drawn", async (t) => {
  const visitor = await visit(t);
  await visitor.press("ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "Space");
  await visitor.page.waitForFunction(() => {
    const { step, steps, playing } = window.joinlab.state();
    return step === steps - 1 && !playing;
  });
  await visitor.call("settled");
  const framesWhileIdle = await visitor.page.evaluate(async () => {
    const before = window.joinlab.state().frames;
    for (let chance = 0; chance < 30; ++chance) await new Promise(requestAnimationFrame);
    return window.joinlab.state().frames - before;
  });
  assert.equal(framesWhileIdle, 0);
});

test("the buttons, the scrubber and a click on a node steer the lesson", async (t) => {
  const visitor = await visit(t);
  await visitor.use("last", "previous");
  const { step, steps, narration } = await visitor.state();
  assert.equal(step, steps - 2);
  assert.match(narration, /^F moves from D up to A\./);
  const bar = await visitor.find("control", "scrubber");
  await visitor.drag([bar, { x: bar.x - bar.width, y: bar.y }]);
  assert.equal((await visitor.state()).step, 0);
  await visitor.click("node", "D", "tree");
  assert.match((await visitor.state()).narration, /root D\./);
});

test("pointing at a hyperedge in the tree lights it in the drawing", async (t) => {
  const visitor = await visit(t, { paints: true });
  const chip = await visitor.find("hyperedge", "D", "hypergraph");
  const rim = { x: chip.x - chip.width / 2 - 2, y: chip.y };
  const hover = [0xff, 0xd8, 0x4d];
  assert.notDeepEqual(colorAt(await visitor.screenshot(), rim), hover);
  const node = await visitor.find("node", "D", "tree");
  await visitor.mouse.move(node.x, node.y - node.height / 4);
  assert.deepEqual(colorAt(await visitor.screenshot(), rim), hover);
});

test("the switch changes the labels of the Bachman diagram, and only them", async (t) => {
  const visitor = await visit(t, { paints: true });
  await visitor.use("lessons", "lesson bachman", "last");
  await visitor.mouse.move(700, 20);
  const [state, full] = [await visitor.state(), await visitor.screenshot()];
  await visitor.use("simplified labels");
  await visitor.mouse.move(700, 20);
  assert.deepEqual(await visitor.state(), state);
  assert.ok(!(await visitor.screenshot()).data.equals(full.data));
});

test("a cyclic hypergraph gets a sentence, and an example that fits is one click away", async (t) => {
  const visitor = await visit(t);
  await visitor.call("load", "a b\nb c\nc d\nd a");
  assert.match((await visitor.state()).narration, /not α-acyclic.*chordless cycle/);
  await visitor.use("fitting example");
  assert.ok((await visitor.state()).steps > 1);
  await assert.rejects(visitor.call("lesson", "nope"), /no lesson “nope”.*rehang/);
});

test("the canvas has a pixel for each of the screen's, at any size of the window", async (t) => {
  const visitor = await visit(t, { width: 1024, height: 640, ratio: 2 });
  const size = () => visitor.page.evaluate(() => [window.canvas.width, window.canvas.height]);
  assert.deepEqual(await size(), [2048, 1280]);
  await visitor.resize({ width: 1400, height: 900 });
  assert.deepEqual(await size(), [2800, 1800]);
  assert.ok((await visitor.find("control", "look")).x > 1300);
  await visitor.use("next");
  assert.equal((await visitor.state()).step, 1);
});

test("the page follows a new size by itself, and settled() waits for that", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  const help = await visitor.page.evaluate(async () => {
    await window.joinlab.settled();
    window.canvas.style.width = "900px";
    await window.joinlab.settled();
    return window.joinlab.scene().find(({ name }) => name === "help");
  });
  assert.ok(help.x < 900, `The last button is at ${help.x} px.`);
  await visitor.page.evaluate(() => window.canvas.style.removeProperty("width"));
  await visitor.page.waitForFunction(() => window.canvas.width === 1280);
});

test("without a build, index.html says what to run", async (t) => {
  const visitor = await visit(t, { file: "index.html" });
  assert.match(await visitor.page.innerText("body"), /Run \.\/run/);
});

test("on a projector or a laptop, the top bar is one row", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  for (const width of [1024, 1152, 1210, 1240, 1250, 1260, 1280, 1366]) {
    await visitor.resize({ width, height: 768 });
    const [first, last] = await Promise.all(
      ["lessons", "help"].map((name) => visitor.find("control", name)),
    );
    assert.equal(Math.round(last.y), Math.round(first.y), `${width} px`);
  }
});
