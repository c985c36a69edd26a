import assert from "node:assert/strict";
import { test } from "node:test";
import { enclosed, visit } from "./page.js";

const inStrip = async (visitor) =>
  (await visitor.scene()).filter(({ view }) => view === "sequence").map(({ name }) => name);

test("the pruning sequence fills, builds, and takes clicks on a laptop, in Present and on a phone", async (t) => {
  const visitor = await visit(t, { width: 1366, height: 768, reducedMotion: "reduce" });
  await visitor.call("lesson", "bachman");
  const { sequence } = await visitor.state();
  assert.deepEqual(sequence.slice(1, 4), [
    { name: "F", kind: "hyperedge", role: "start", of: null },
    { name: "A", kind: "hyperedge", role: "pendant", of: "a" },
    { name: "c", kind: "vertex", role: "pendant", of: "A" },
  ]);
  await visitor.call("seek", 3);
  assert.deepEqual(await inStrip(visitor), ["D", "d", "b"]);
  await visitor.click("vertex", "d", "sequence");
  assert.match((await visitor.state()).narration, /^Prune d/);

  await visitor.press("End");
  await visitor.click("vertex", "e", "sequence");
  assert.equal((await visitor.state()).placed, 6);
  assert.deepEqual(enclosed(await visitor.scene()), { A: ["a", "c"], B: ["c", "e"], F: ["a"] });
  assert.match(await visitor.export("svg"), /Pruning sequence.*pendant of/s);
  assert.match(await visitor.export("svg", { view: "sequence" }), /x₁₁/);

  await visitor.call("present");
  await visitor.click("hyperedge", "B", "sequence");
  assert.equal((await visitor.state()).placed, 5);
  await visitor.call("present", false);
  await visitor.resize({ width: 390, height: 800 });
  await visitor.find("control", "diagram tab");
  await visitor.click("vertex", "e", "sequence");
  assert.equal((await visitor.state()).placed, 6);
});

test("φ and ψ open on request, and a refusal leads to the cycle", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "lesson bachman", "last");
  const toggle = visitor.page.locator('[data-name="unfold tables"]');
  await visitor.use("unfold tables");
  await visitor.call("settled");
  assert.equal(await toggle.getAttribute("aria-pressed"), "true");
  await visitor.call("load", "a b\nb c\nc a");
  await visitor.use("see the cycle");
  const { lesson, nodes, edges, narration } = await visitor.state();
  assert.deepEqual([lesson, nodes.length, edges.length], ["intersections", 6, 6]);
  assert.match(narration, /form a cycle/);
});

test("Algorithm 1 leads to its comparison, which a reload keeps, and on to the race", async (t) => {
  const visitor = await visit(t, { width: 1366, height: 768 });
  await visitor.use("why rehang");
  const without = await visitor.state();
  assert.deepEqual([without.lesson, without.found, without.edges.length], ["union-join", 120, 36]);
  await visitor.reload();
  assert.deepEqual(await visitor.state(), without);
  await visitor.use("yes algorithm 1 first");
  assert.equal((await visitor.state()).found, 64);
  await visitor.use("race finds");
  await visitor.page
    .locator("#results li")
    .filter({ hasText: /without 1: 22,372,611 steps at N = 1,024, slope 1.5/ })
    .waitFor({ state: "attached" });
});

test("two clicks at the end of Algorithm 2 open their argument, which a reload keeps", async (t) => {
  const visitor = await visit(t, { width: 1366, height: 768, reducedMotion: "reduce" });
  await visitor.use("lessons", "lesson union-join", "last");
  await visitor.click("hyperedge", "A", "graph");
  await visitor.press("Escape");
  await visitor.click("hyperedge", "B", "graph");
  await visitor.click("hyperedge", "D", "graph");
  await visitor.press("End");
  const state = await visitor.state();
  assert.equal(state.lesson, "neighbours");
  assert.match(state.narration, /^No join tree has an edge between B and D/);
  await visitor.reload();
  assert.deepEqual(await visitor.state(), state);

  await visitor.click("node", "F", "tree");
  await visitor.click("node", "B", "tree");
  await visitor.press("q", "End");
  assert.match((await visitor.state()).question.prompt, /what F and B share/);
  await visitor.press("1");
  assert.deepEqual((await visitor.state()).score, { right: 1, asked: 1 });
});
