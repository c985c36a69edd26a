import assert from "node:assert/strict";
import { test } from "node:test";
import { Visitor, visit } from "./page.js";

const calm = { reducedMotion: "reduce" };

test("a predict run takes right answers, explains wrong ones and ends with a score", async (t) => {
  const visitor = await visit(t, calm);
  const narration = async () => (await visitor.state()).narration;
  await visitor.call("load", "A: a b\nB: b c\nC: b d");
  await visitor.use("predict", "last");
  assert.match(await narration(), /^Which vertices form the up-separator of B\?/);
  await visitor.click("vertex", "c");
  await visitor.use("check");
  assert.match(await narration(), /No\. c first appears in B itself/);
  await visitor.click("vertex", "c");
  await visitor.click("vertex", "b");
  await visitor.use("check");
  assert.match(await narration(), /^Right! The up-separator of B is \{b\}/);

  await visitor.use("next");
  await visitor.click("node", "A", "tree");
  await visitor.use("next", "show me", "next");
  await visitor.click("hyperedge", "B", "hypergraph");
  assert.match(await narration(), /No\. That would be a join tree, but not the highest/);
  await visitor.click("node", "A", "tree");
  await visitor.use("next");
  assert.match(await narration(), /Your score: 1 of 4 right/);
  await visitor.use("predict again");
  assert.deepEqual((await visitor.state()).score, { right: 0, asked: 0 });
});

test("the pruning follows the student, and a link opens the questions for another", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.use("lessons", "lesson bachman", "predict", "next");
  await visitor.click("vertex", "e", "incidence");
  assert.match((await visitor.state()).narration, /No\. e has the neighbours B, C and D/);
  await visitor.click("hyperedge", "D", "incidence");
  assert.match((await visitor.state()).narration, /^Right! Prune D, a twin hyperedge/);

  const { hash } = new URL(await visitor.call("link"));
  const student = await Visitor.open(visitor.page.context().browser(), {
    file: `dist/index.html${hash}`,
  });
  await student.press("ArrowRight");
  assert.match((await student.state()).question.prompt, /can be pruned/);
});

test("a challenge is solved on the drawing, and outlasts a reload", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.use("lessons", "more lessons", "challenges");
  for (const [first, second] of ["AC", "AG", "GD", "DF", "DB"]) {
    await visitor.click("hyperedge", first, "graph");
    await visitor.click("hyperedge", second, "graph");
  }
  await visitor.use("check");
  assert.match(
    (await visitor.state()).narration,
    /^Not yet\. The hyperedges with a are not connected/,
  );
  await visitor.reload();
  for (const name of "DBFB") await visitor.click("hyperedge", name, "graph");
  await visitor.use("check");
  assert.equal((await visitor.state()).solved, true);

  await visitor.use("next challenge");
  for (const name of "abcd") await visitor.click("vertex", name);
  await visitor.press("e", "c");
  assert.match((await visitor.state()).narration, /^Solved! This hypergraph is α-acyclic/);
});
