// Thumbnails, dividers, folds, and what a click does in Present.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { enclosed, visit } from "./page.js";

const laptop = { width: 1366, height: 768, reducedMotion: "reduce" };

async function visitSchema(t, name, lesson, step, options = laptop) {
  const visitor = await visit(t, options);
  await visitor.call(
    "load",
    readFileSync(new URL(`../schemas/${name}.txt`, import.meta.url), "utf8"),
  );
  await visitor.call("lesson", lesson);
  await visitor.call("seek", step);
  return visitor;
}

const thumbnails = async (visitor) =>
  (await visitor.scene()).filter(({ thumbnail }) => thumbnail).map(({ name }) => name);

async function assertRegionsAreTrue(visitor) {
  const sorted = (sets) =>
    Object.entries(sets).map(([name, members]) => [name, [...members].sort()]);
  assert.deepEqual(
    sorted(enclosed(await visitor.scene())),
    sorted((await visitor.state()).hypergraph),
  );
}

test("an idle picture is a thumbnail that a click brings back, and a pin keeps it", async (t) => {
  const visitor = await visitSchema(t, "library", "bachman", 5);
  assert.deepEqual(await thumbnails(visitor), ["hypergraph", "diagram"]);
  await visitor.find("vertex", "due_on", "hypergraph");
  await visitor.click("view", "hypergraph");
  assert.deepEqual(await thumbnails(visitor), ["diagram"]);
  await visitor.use("tools hypergraph", "menu pin hypergraph");
  await visitor.call("lesson", "gamma-subsets");
  await visitor.call("seek", 5);
  assert.deepEqual(await thumbnails(visitor), []);
  await visitor.use("pin hypergraph");
  assert.deepEqual(await thumbnails(visitor), ["hypergraph"]);
});

test("between two parts the cards glide, and no name leaves its card on the way", async (t) => {
  const visitor = await visitSchema(t, "library", "union-join", 1, { width: 1366, height: 768 });
  const before = await visitor.find("view", "graph");
  const frames = await visitor.page.evaluate(async () => {
    // Each pass gets a time of our choosing, however slow the machine is.
    const start = performance.now();
    const seen = [];
    for (const passed of [0, 150, 300, 2000]) {
      performance.now = () => start + passed;
      await window.joinlab.seek(2);
      seen.push(
        window.joinlab.scene().filter(({ view, name }) => view === "graph" || name === "graph"),
      );
    }
    return seen;
  });
  const widths = frames.map(([view]) => view.width);
  assert.ok(
    before.thumbnail && widths.every((width, at) => at === 0 || width > widths[at - 1]),
    `${widths}`,
  );
  for (const [view, ...items] of frames.slice(1)) {
    for (const { x, width } of items)
      assert.ok(Math.abs(x - view.x) + width / 2 <= view.width / 2 + 1);
  }
});

test("the dividers are dragged, and the pseudocode folds away", async (t) => {
  const visitor = await visitSchema(t, "library", "rehang", 5);
  const width = async (name) => (await visitor.find("view", name)).width;
  const pull = async (name, by) => {
    const divider = await visitor.find("control", name);
    await visitor.drag([divider, { x: divider.x + by, y: divider.y }]);
  };
  const [left, right] = [await width("hypergraph"), await width("tree")];
  await pull("divider hypergraph", -100);
  assert.ok(Math.abs((await width("hypergraph")) - (left - 100)) < 3);
  await visitor.press("ArrowRight");
  assert.ok(Math.abs((await width("tree")) - (right + 100)) < 3);
  const both = async () => (await width("hypergraph")) + (await width("tree"));
  await pull("divider column", -80);
  assert.ok(Math.abs((await both()) - (left + right - 80)) < 3);
  await visitor.use("fold column");
  assert.ok((await both()) > left + right + 250);
  await visitor.use("unfold column");
  await visitor.find("control", "fold column");
});

test("twins fold, open under the pointer, move together and come apart, and regions stay true", async (t) => {
  const visitor = await visitSchema(t, "sensors", "rehang", 0, {
    ...laptop,
    width: 1100,
    height: 640,
  });
  const vertex = (name) => visitor.find("vertex", name, "hypergraph");
  const label = await vertex("latitude");
  assert.equal(label.folded, true);
  await assertRegionsAreTrue(visitor);
  assert.match(await visitor.export("svg", { view: "hypergraph" }), />latitude</);

  const unit = await vertex("unit");
  await visitor.drag([label, { x: label.x + 12, y: label.y + 6 }]);
  await visitor.mouse.move(2, 2);
  const moved = await vertex("longitude");
  assert.ok(moved.folded && moved.x !== label.x);
  assert.ok(Math.abs((await vertex("unit")).x - unit.x) < 12);
  await assertRegionsAreTrue(visitor);
  await visitor.reload();
  assert.equal((await vertex("longitude")).folded, true);
  assert.match(await visitor.export("svg", { view: "hypergraph" }), />longitude</);

  const again = await vertex("longitude");
  await visitor.mouse.move(again.x, again.y);
  const listed = await vertex("longitude");
  assert.ok(!listed.folded && (listed.x !== again.x || listed.y !== again.y));
  await visitor.drag([listed, { x: listed.x + 8, y: listed.y + 8 }]);
  await visitor.mouse.move(2, 2);
  assert.deepEqual(
    [(await vertex("longitude")).folded, (await vertex("latitude")).folded],
    [undefined, true],
  );
  await assertRegionsAreTrue(visitor);
});

test("a folded twin is renamed by a double click, and given as an answer by keys", async (t) => {
  const visitor = await visitSchema(t, "sensors", "gyo", 0, { width: 1100, height: 640 });
  const label = await visitor.find("vertex", "latitude");
  await visitor.mouse.move(label.x, label.y);
  const { x, y } = await visitor.find("vertex", "latitude");
  await visitor.mouse.dblclick(x, y);
  await visitor.page.keyboard.type("north\n");
  assert.ok((await visitor.state()).hypergraph.site.includes("north"));

  await visitor.mouse.move(2, 2);
  await visitor.press("q", "ArrowRight");
  await visitor.call("settled");
  await visitor.page.getByLabel(/^vertex site_name and 4 twins/).focus();
  await visitor.page.getByLabel("vertex north", { exact: true }).focus();
  await visitor.press("Enter");
  assert.match((await visitor.state()).narration, /^Right! .*north/);
});

test("a vertex that is made or dropped inside a region is offered to it", async (t) => {
  const visitor = await visit(t, laptop);
  await visitor.call("load", "P: a b c d\nQ: d e");
  const corners = (await visitor.scene()).filter(
    ({ kind, name }) => kind === "vertex" && name < "e",
  );
  const [x, y] = ["x", "y"].map((axis) => corners.reduce((sum, at) => sum + at[axis], 0) / 4);
  await visitor.mouse.dblclick(x, y);
  assert.deepEqual((await visitor.state()).hypergraph.P, ["a", "b", "c", "d"]);
  await visitor.use("add to P");
  assert.deepEqual((await visitor.state()).hypergraph.P, ["a", "b", "c", "d", "f"]);
  await visitor.press("Control+z", "Control+z");

  await visitor.drag([await visitor.find("vertex", "e"), { x, y }]);
  await visitor.find("control", "add to P");
  await visitor.use("leave outside");
  assert.ok(!(await visitor.scene()).some(({ name }) => name === "add to P"));
  assert.deepEqual((await visitor.state()).hypergraph.P, ["a", "b", "c", "d"]);
});

test("in Present a click only points, and elsewhere a new root can be undone", async (t) => {
  const visitor = await visitSchema(t, "library", "rehang", 6, { ...laptop, paints: true });
  const before = await visitor.state();
  await visitor.click("node", "Book");
  assert.match((await visitor.state()).narration, /root Book\./);
  await visitor.press("Control+z");
  assert.deepEqual(await visitor.state(), before);

  const saved = await visitor.export("hif");
  await visitor.call("present", true);
  const { x, y } = await visitor.find("vertex", "book_id");
  await visitor.mouse.dblclick(x, y - 30);
  await visitor.mouse.dblclick(x, y);
  await visitor.mouse.move(2, 2);
  const pointing = await visitor.screenshot();
  await visitor.click("node", "Book");
  await visitor.mouse.move(2, 2);
  assert.ok(!(await visitor.screenshot()).data.equals(pointing.data));
  assert.deepEqual([await visitor.state(), await visitor.export("hif")], [before, saved]);

  const right = async () => {
    const tree = await visitor.find("view", "tree");
    return tree.x + tree.width / 2;
  };
  const wide = await right();
  await visitor.press("k");
  assert.ok((await right()) < wide - 200);
});

test("a message covers no picture and no other button", async (t) => {
  const visitor = await visit(t, laptop);
  await assert.rejects(visitor.call("load", "{a"));
  for (const size of [laptop, { width: 390, height: 760 }]) {
    await visitor.resize(size);
    assert.ok((await visitor.scene()).every(({ x }) => x < size.width));
    const dismiss = await visitor.find("control", "dismiss");
    const under = (await visitor.scene()).filter(
      ({ view, x, y, width, height }) =>
        view === "page" &&
        Math.abs(x - dismiss.x) < width / 2 &&
        Math.abs(y - dismiss.y) < height / 2,
    );
    assert.deepEqual(under, [dismiss]);
  }
});
