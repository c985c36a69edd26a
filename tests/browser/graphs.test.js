import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./page.js";

const vertex = (visitor, name) => visitor.find("vertex", name, "hypergraph");
const hyperedges = async (visitor) => Object.keys((await visitor.state()).hypergraph);

async function join(visitor, from, to) {
  await visitor.drag([await vertex(visitor, from), await vertex(visitor, to)]);
}

async function opened(t, text, lesson) {
  const visitor = await visit(t);
  await visitor.call("load", text);
  await visitor.call("lesson", lesson);
  return visitor;
}

test("a square is drawn from vertex to vertex, gets stuck in GYO, and is made to fit", async (t) => {
  const visitor = await visit(t);
  await visitor.use("file", "new");
  const { x, y } = await visitor.find("view", "hypergraph");
  for (const [dx, dy] of [
    [-70, -70],
    [70, -70],
    [70, 70],
    [-70, 70],
  ]) {
    await visitor.mouse.dblclick(x + dx, y + dy);
    await visitor.call("settled");
  }
  for (const [from, to] of ["ab", "bc", "cd", "da"]) await join(visitor, from, to);
  assert.deepEqual(await hyperedges(visitor), ["a-b", "b-c", "c-d", "d-a"]);
  const [a, b] = [await vertex(visitor, "a"), await vertex(visitor, "b")];
  assert.ok(Math.abs(a.y - b.y) < 1 && b.x > a.x + 60, "a dragged vertex goes back to its place");
  assert.match((await visitor.state()).narration, /so no join tree exists/);

  await visitor.use("see where it gets stuck");
  assert.match((await visitor.state()).narration, /^Stuck/);
  await visitor.use("make it fit");
  const { lesson, steps, classes } = await visitor.state();
  assert.deepEqual([lesson, steps > 1, classes.alpha], ["rehang", true, true]);
  assert.deepEqual((await hyperedges(visitor)).slice(4), ["B1", "B2"]);

  await visitor.press("ControlOrMeta+z");
  await visitor.click("edge", "b-c");
  await visitor.press("Delete");
  assert.deepEqual(await hyperedges(visitor), ["a-b", "c-d", "d-a"]);
});

test("a change for γ is shown before it is made, and a stuck pruning survives a reload", async (t) => {
  const visitor = await opened(t, "A: a b x\nB: a b c\nC: b c", "gamma-subsets");
  const own = (await visitor.state()).hypergraph;
  assert.doesNotMatch((await visitor.state()).narration, /pendant|twin|cycle/);
  await visitor.use("make it fit");
  assert.match((await visitor.state()).narration, /^(Put|Take) .*Nothing is changed yet/);
  await visitor.use("leave it", "see where it gets stuck");
  await visitor.reload();
  assert.match((await visitor.state()).narration, /^Stuck/);
  await visitor.use("make it fit");
  assert.deepEqual((await visitor.state()).hypergraph, own);
  await visitor.use("make this change");
  assert.ok((await visitor.state()).classes.gamma);
});

test("a student's order costs width, and one click gives the clique graph", async (t) => {
  const visitor = await opened(t, "graph { x -- {a b c} }", "elimination");
  await visitor.use("predict");
  for (const name of "xab") {
    await visitor.press("End");
    await visitor.click("vertex", name, "hypergraph");
  }
  await visitor.press("End");
  assert.match((await visitor.state()).narration, /of width 3\..*Least fill gets the width 1/);
  await visitor.use("predict");
  await visitor.call("lesson", "elimination");
  await visitor.use("last", "run algorithm 2", "last");
  const { lesson, edges } = await visitor.state();
  assert.deepEqual([lesson, edges.length], ["union-join", 3]);
});

test("Explore opens the atoms and the bags, and says why there are no cliques", async (t) => {
  const visitor = await opened(t, "p tw 5 5\n1 2\n2 3\n3 4\n4 1\n4 5", "explore");
  await visitor.use("open cliques");
  assert.match((await visitor.state()).message, /not chordal: 1, 2, 3 and 4/);
  await visitor.press("Escape");
  await visitor.use("open atoms");
  assert.deepEqual(await hyperedges(visitor), ["A1", "A2"]);
  await visitor.press("Escape", "ControlOrMeta+z");
  await visitor.use("open bags");
  await visitor.call("settled");
  assert.match(
    (await visitor.state()).message,
    /width is 2, and the lower bound 2: this is optimal/,
  );
});

test("a DOT file's labels are one click away, and outlast an edit and a reload", async (t) => {
  const text = "graph { n0 [label=Oslo]; n1 [label=Rome]; n2 [label=Bern]; n0 -- n1 -- n2 }";
  const visitor = await opened(t, text, "elimination");
  assert.deepEqual(await hyperedges(visitor), ["n0-n1", "n1-n2"]);
  await visitor.use("other reading");
  await join(visitor, "Oslo", "Bern");
  await visitor.reload();
  assert.deepEqual(await hyperedges(visitor), ["Oslo-Rome", "Rome-Bern", "Oslo-Bern"]);
});
