import assert from "node:assert/strict";
import { test } from "node:test";
import { colorAt, enclosed, visit } from "./page.js";

const accent = [0x43, 0x38, 0xca];
const figure = { A: ["a", "b", "c"], B: ["a", "d"], C: ["b", "c"], D: ["c", "e", "f"] };

/** Draws abc, ad, bc, cef with the mouse. */
async function drawFigure(visitor) {
  await visitor.use("file", "new");
  const middle = await visitor.find("view", "hypergraph");
  const at = ([x, y]) => ({ x: middle.x + x, y: middle.y + y });
  for (const place of [
    [-60, -100],
    [-60, 0],
    [40, 0],
    [60, -130],
    [40, 110],
    [140, 70],
  ]) {
    await visitor.mouse.dblclick(at(place).x, at(place).y);
  }
  for (const loop of [
    [
      [-120, 40],
      [-120, -140],
      [-40, -140],
      [100, 30],
    ],
    [
      [110, -90],
      [110, -170],
      [-120, -140],
      [-120, -60],
    ],
    [
      [-140, -30],
      [90, -30],
      [90, 30],
      [-140, 30],
    ],
    [
      [190, 120],
      [190, 40],
      [0, -50],
      [0, 160],
    ],
  ]) {
    await visitor.drag([...loop, loop[0]].map(at));
  }
  await visitor.mouse.move(700, 20);
}

test("the paper's figure is drawn by mouse and stepped through three lessons by key", async (t) => {
  const visitor = await visit(t, { paints: true });
  await visitor.withoutPainting(() => drawFigure(visitor));
  assert.deepEqual((await visitor.state()).hypergraph, figure);
  assert.deepEqual(enclosed(await visitor.scene()), figure);
  const undirected = (edges) => edges.map((edge) => [...edge].sort().join("")).sort();
  const checks = {
    rehang: ({ edges }) => assert.deepEqual(undirected(edges), ["AB", "AC", "AD"]),
    "union-join": ({ edges }) => assert.deepEqual(undirected(edges), ["AB", "AC", "AD", "CD"]),
    bachman: ({ nodes, edges }) => {
      assert.deepEqual([...nodes].sort(), [
        "{a, b, c}",
        "{a, d}",
        "{a}",
        "{b, c}",
        "{c, e, f}",
        "{c}",
      ]);
      assert.equal(edges.length, 5);
    },
  };

  for (const [lesson, check] of Object.entries(checks)) {
    const states = [];
    const forwardTo = async (step) => {
      while (states.length <= step) {
        await visitor.press("ArrowRight");
        states.push(await visitor.state());
      }
    };
    const backTo = async (step) => {
      while (states.length > step + 1) {
        states.pop();
        await visitor.press("ArrowLeft");
        assert.deepEqual(await visitor.state(), states.at(-1));
      }
    };
    const picture = async () => (await visitor.screenshot()).data;

    await visitor.withoutPainting(async () => {
      while ((await visitor.state()).lesson !== lesson) await visitor.press("]");
      await visitor.press("Home");
      states.push(await visitor.state());
    });
    const last = states[0].steps - 1;
    const half = Math.floor(states[0].steps / 2) + 2;
    await visitor.withoutPainting(() => forwardTo(half - 1));
    await forwardTo(half);
    const halfway = await picture();
    await visitor.withoutPainting(() => forwardTo(last - 1));
    await forwardTo(last);
    check(states.at(-1));
    assert.ok(!(await picture()).equals(halfway));
    await visitor.withoutPainting(() => backTo(half + 1));
    await backTo(half);
    assert.ok((await picture()).equals(halfway));
    await visitor.withoutPainting(() => backTo(0));
  }
});

test("the separator's vertices are painted in the accent colour, and others are not", async (t) => {
  const visitor = await visit(t, { paints: true });
  await visitor.press("End", "ArrowLeft");
  const image = await visitor.screenshot();
  const fillOf = async (name) => {
    const vertex = await visitor.find("vertex", name);
    return colorAt(image, { x: vertex.x - vertex.width * 0.35, y: vertex.y });
  };
  assert.deepEqual(await fillOf("c"), accent);
  assert.deepEqual(await fillOf("e"), [255, 255, 255]);
});

test("vertices and hyperedges are moved, edited, renamed and deleted, and all is undone", async (t) => {
  const visitor = await visit(t);
  await visitor.use("examples", "example figure");
  const hypergraph = async () => (await visitor.state()).hypergraph;
  const [b, c, d] = await Promise.all(["b", "c", "d"].map((name) => visitor.find("vertex", name)));
  const between = { x: (b.x + c.x) / 2, y: (b.y + c.y) / 2 };
  await visitor.drag([d, between]);
  const moved = await visitor.find("vertex", "d");
  assert.ok(Math.hypot(moved.x - between.x, moved.y - between.y) < 40);
  assert.deepEqual(enclosed(await visitor.scene()), figure);

  await visitor.click("hyperedge", "B", "hypergraph");
  await visitor.click("vertex", "e");
  await visitor.find("control", "class alpha no");
  await visitor.click("vertex", "a");
  assert.deepEqual((await hypergraph()).B, ["d", "e"]);
  await visitor.find("control", "class alpha yes");
  await visitor.use("rename");
  await visitor.page.keyboard.type("<b> %s##x");
  await visitor.press("Backspace", "Enter");
  assert.deepEqual((await hypergraph())["<b> %s##"], ["d", "e"]);

  await visitor.mouse.dblclick(c.x, c.y);
  await visitor.press("a", "Enter");
  assert.match((await visitor.state()).message, /Another vertex is named “a”/);
  await visitor.press("2", "Enter");
  await visitor.click("vertex", "e");
  await visitor.click("vertex", "f");
  await visitor.use("make hyperedge");
  await visitor.click("hyperedge", "A", "hypergraph");
  await visitor.press("Delete");
  await visitor.click("vertex", "b");
  await visitor.use("delete");
  const edited = { "<b> %s##": ["d", "e"], C: ["a2"], D: ["a2", "e", "f"], B: ["e", "f"] };
  assert.deepEqual(await hypergraph(), edited);
  assert.deepEqual(enclosed(await visitor.scene()), edited);

  await visitor.press(...Array(8).fill("Control+z"));
  assert.deepEqual(await hypergraph(), figure);
  assert.deepEqual(await visitor.find("vertex", "d"), d);
  await visitor.press(...Array(8).fill("Control+y"));
  assert.deepEqual(await hypergraph(), edited);
});

test("a double click on a vertex leaves no trace in the selected hyperedge", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  for (const style of ["regions", "incidence graph", "matrix"]) {
    await visitor.call("load", "Before: x");
    await visitor.call("load", "B: a b c\nC: a e");
    await visitor.use(style);
    const before = await visitor.export("hif");
    await visitor.click("hyperedge", "C", "hypergraph");
    const { x, y } = await visitor.find("vertex", "a", "hypergraph");
    await visitor.mouse.dblclick(x, y);
    await visitor.page.keyboard.type("z\n");
    assert.deepEqual((await visitor.state()).hypergraph, { B: ["z", "b", "c"], C: ["z", "e"] });
    await visitor.press("Control+z");
    assert.equal(await visitor.export("hif"), before, style);
    await visitor.press("Control+z");
    assert.deepEqual((await visitor.state()).hypergraph, { Before: ["x"] });
  }
});

test("a step drops the selection, so a phone turns to the tree", async (t) => {
  const phone = await visit(t, { width: 390, height: 760, reducedMotion: "reduce" });
  await phone.use("hypergraph tab");
  await phone.click("hyperedge", "C", "hypergraph");
  await phone.find("control", "delete");
  await phone.use("next");
  await phone.find("view", "tree");
  await phone.press("Delete");
  assert.ok((await phone.state()).hypergraph.C);
});

test("Present drops the selection, and no key edits there or in Predict", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  await visitor.use("examples", "example figure");
  await visitor.press("v", "v", "Control+z", "Escape");
  const drawing = async () => JSON.parse(await visitor.export("hif")).nodes;
  const before = await drawing();
  const edits = ["Backspace", "v", "Control+a", "Control+ArrowLeft", "e", "Enter", "Delete"];
  await visitor.click("hyperedge", "C", "hypergraph");
  await visitor.press("p", ...edits, "Control+z", "Control+y", "Control+y");
  await visitor.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Pasted: a b");
    document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await visitor.press("p", "Delete", "q", ...edits);
  assert.deepEqual([(await visitor.state()).hypergraph, await drawing()], [figure, before]);
});

test("the drawing pans, zooms at the pointer and fits again", async (t) => {
  const visitor = await visit(t);
  const before = await visitor.find("vertex", "c");
  const target = { x: before.x + 40, y: before.y + 30 };
  await visitor.drag([before, target], "right");
  await visitor.mouse.wheel(0, -200);
  await visitor.page.waitForFunction(
    (width) => window.joinlab.scene().find((item) => item.name === "c").width > 1.3 * width,
    before.width,
  );
  const after = await visitor.find("vertex", "c");
  assert.ok(Math.hypot(after.x - target.x, after.y - target.y) < 2);
  await visitor.use("fit hypergraph");
  assert.deepEqual(await visitor.find("vertex", "c"), before);
});
