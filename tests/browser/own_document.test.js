// Whatever the user visits, and however the page is left, their own document comes back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { visit } from "./page.js";

const mine = { P: ["x"], Q: ["x", "y"] };
const hypergraph = async (visitor) => (await visitor.state()).hypergraph;
const press = (visitor, name) => visitor.page.getByRole("button", { name, exact: true }).click();

async function withOwnDrawing(t) {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  await visitor.call("load", "P: w x\nQ: x y");
  await visitor.click("vertex", "w");
  await visitor.press("Delete");
  return visitor;
}

/** Goes through the browser's history, and waits for the lesson. */
async function travel(visitor, steps, lesson) {
  await visitor.page.evaluate((steps) => history.go(steps), steps);
  await visitor.page.waitForFunction((id) => window.joinlab.state().lesson === id, lesson);
}

test("a challenge ends in the user's drawing, by the menu, by Back and by a script", async (t) => {
  const visitor = await withOwnDrawing(t);
  for (const leave of [
    () => visitor.use("lessons", "lesson rehang"),
    () => travel(visitor, -1, "rehang"),
    () => visitor.call("lesson", "rehang"),
  ]) {
    await visitor.use("lessons", "more lessons", "challenges");
    await visitor.press("v");
    await leave();
    assert.deepEqual(await hypergraph(visitor), mine);
  }
  await visitor.press("Control+z");
  assert.deepEqual((await hypergraph(visitor)).P, ["w", "x"]);
});

test("a reload in a challenge keeps both drawings, and Recent has each once", async (t) => {
  const visitor = await withOwnDrawing(t);
  await visitor.call("lesson", "challenge-removal");
  await visitor.click("hyperedge", "A", "hypergraph");
  await visitor.press("Delete");
  await visitor.reload();
  assert.equal(Object.keys(await hypergraph(visitor)).join(""), "BCDFG");
  await visitor.use("lessons", "lesson gyo");
  assert.deepEqual(await hypergraph(visitor), mine);
  await visitor.reload();
  assert.deepEqual(await hypergraph(visitor), mine);
  await visitor.use("file", "recent");
  assert.equal((await visitor.scene()).filter(({ name }) => /^recent \d/.test(name)).length, 2);
});

test("in Present a button undoes a challenge's edit, and a reload skips a left challenge", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  await visitor.call("lesson", "challenge-removal");
  await visitor.press("p");
  for (const name of "AB") {
    await visitor.click("hyperedge", name, "hypergraph");
    await visitor.use("delete");
  }
  await visitor.use("undo");
  assert.equal(Object.keys(await hypergraph(visitor)).join(""), "BCDFG");
  await visitor.press("p");
  await visitor.use("lessons", "lesson gyo");
  const before = await visitor.state();
  await visitor.reload();
  assert.deepEqual(await visitor.state(), before);
});

test("a course ends at the user's drawing, lesson and step, also after a reload", async (t) => {
  const visitor = await withOwnDrawing(t);
  await visitor.use("lessons", "lesson gyo", "predict", "next", "show me");
  const before = await visitor.state();
  await visitor.call("course", "start");
  await press(visitor, "Next stop");
  await press(visitor, "Leave");
  assert.deepEqual(await visitor.state(), before);
  await visitor.call("course", "paper");
  await visitor.reload();
  await press(visitor, "Leave");
  assert.deepEqual(await visitor.state(), before);
});

test("Back from a replay ends at the table of marks, over the teacher's drawing", async (t) => {
  const teacher = await withOwnDrawing(t);
  await teacher.use("courses");
  await press(teacher, "Read hand-ins");
  await teacher.page.getByLabel("Hand-in files").setInputFiles({
    name: "ada.json",
    mimeType: "application/json",
    buffer: readFileSync(new URL("stored/v1-hand-in.json", import.meta.url)),
  });
  for (const leave of [() => teacher.page.goBack(), () => press(teacher, "Back to the class")]) {
    await press(teacher, "1 of 9, unfinished");
    await teacher.page.getByRole("button", { name: "Earlier answer" }).waitFor();
    assert.notDeepEqual(await hypergraph(teacher), mine);
    await leave();
    await teacher.page.getByText("Join trees: 1 hand-in").waitFor();
    assert.deepEqual(await hypergraph(teacher), mine);
  }
  await press(teacher, "1 of 9, unfinished");
  await teacher.page.evaluate(() => location.assign("#lesson=gyo"));
  await teacher.page.waitForFunction(() => window.joinlab.state().lesson === "gyo");
  assert.equal(await teacher.page.locator("dialog[open]").count(), 0);
});

test("Back after Run Algorithm 2 returns to the graph, and Forward to its bags", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  await visitor.call("load", "graph { a -- b -- c -- d -- a }");
  await visitor.use("lessons", "more lessons", "lesson elimination", "last");
  const graph = await visitor.state();
  await visitor.use("run algorithm 2");
  const bags = await hypergraph(visitor);
  await visitor.use("lessons", "lesson gyo");
  await travel(visitor, -1, "union-join");
  assert.deepEqual(await hypergraph(visitor), bags);
  await visitor.reload();
  await travel(visitor, -1, "elimination");
  assert.deepEqual(await visitor.state(), graph);
  await travel(visitor, 1, "union-join");
  assert.deepEqual(await hypergraph(visitor), bags);
  await visitor.call("load", "Other: x");
  await travel(visitor, -1, "elimination");
  assert.deepEqual(await hypergraph(visitor), { Other: ["x"] });
});

test("a stop that was edited is under Recent once the course is left", async (t) => {
  const teacher = await withOwnDrawing(t);
  await teacher.call("course", "## One\n```\nS: s t\n```");
  await teacher.click("vertex", "s");
  await teacher.press("Delete");
  await press(teacher, "Finish");
  await teacher.use("file", "recent", "recent 2");
  await teacher.call("settled");
  assert.deepEqual(await hypergraph(teacher), { S: ["t"] });
});

test("after a reload there is nothing to undo, and no lesson brings its example", async (t) => {
  const visitor = await withOwnDrawing(t);
  await visitor.reload();
  await visitor.press("Control+z", "]");
  assert.deepEqual(await hypergraph(visitor), mine);
});

test("a reload keeps a new, empty drawing, and one that was taken from Recent", async (t) => {
  const visitor = await withOwnDrawing(t);
  await visitor.call("load", "Later: a b");
  await visitor.use("file", "new");
  await visitor.reload();
  assert.deepEqual(await hypergraph(visitor), {});
  await visitor.use("file", "recent", "recent 2");
  await visitor.call("settled");
  await visitor.reload();
  assert.deepEqual(await hypergraph(visitor), mine);
});
