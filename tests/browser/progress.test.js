import assert from "node:assert/strict";
import { test } from "node:test";
import { Visitor, visit } from "./page.js";

const hashOf = (visitor) => visitor.page.evaluate(() => location.hash);

test("the score outlasts a reload and a look at a class", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "lesson gyo", "predict", "next");
  await visitor.click("vertex", "a", "hypergraph");
  await visitor.use("next", "show me");
  const score = async () => (await visitor.state()).score;
  await visitor.reload();
  assert.deepEqual(await score(), { right: 1, asked: 2 });
  await visitor.use("class gamma no");
  await visitor.reload();
  await visitor.use("lessons", "lesson gyo");
  assert.deepEqual(await score(), { right: 1, asked: 2 });
});

test("a reload in Predict stays at the step, also past the last answer and in a course", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  const staysPut = async () => {
    const before = await visitor.state();
    await visitor.reload();
    assert.deepEqual(await visitor.state(), before);
  };
  const finish = async () => {
    for (await visitor.press("End"); (await visitor.state()).question; await visitor.press("End"))
      await visitor.press("s");
  };
  await visitor.use("lessons", "more lessons", "lesson elimination", "predict");
  await finish();
  await staysPut();
  await visitor.use("predict again", "last", "show me", "last");
  await staysPut();
  await visitor.call(
    "course",
    "```course\nhand-in: no\n```\n## A\n```stop\nlesson: elimination\ntask: predict\n```",
  );
  await finish();
  await staysPut();
});

test("each lesson keeps its score while the student is in another", async (t) => {
  const visitor = await visit(t);
  const score = async () => (await visitor.state()).score;
  await visitor.use("lessons", "lesson gyo", "predict", "next");
  await visitor.click("vertex", "a", "hypergraph");
  await visitor.use("lessons", "lesson bachman");
  assert.deepEqual(await score(), { right: 0, asked: 0 });
  await visitor.use("last", "show me", "lessons", "lesson gyo");
  assert.deepEqual(await score(), { right: 1, asked: 1 });
  await visitor.reload();
  await visitor.use("lessons", "lesson bachman");
  assert.deepEqual(await score(), { right: 0, asked: 1 });
  await visitor.use("predict", "predict", "lessons", "lesson gyo");
  assert.deepEqual(await score(), { right: 0, asked: 0 });
});

test("damaged answers in the tab's storage start the questions afresh", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "lesson gyo", "predict", "next", "show me");
  await visitor.use("lessons", "lesson bachman");
  await visitor.page.addInitScript(() => {
    for (const key of Object.keys(sessionStorage))
      sessionStorage[key] = sessionStorage[key].replace('"deeds":"s"', '"deeds":"a v99"');
  });
  await visitor.reload();
  await visitor.use("lessons", "lesson gyo");
  assert.deepEqual((await visitor.state()).score, { right: 0, asked: 0 });
});

test("solved challenges and finished lessons are ticked after a reload", async (t) => {
  const visitor = await visit(t);
  await visitor.use("last");
  await visitor.call("lesson", "challenge-removal");
  await visitor.click("hyperedge", "A", "hypergraph");
  await visitor.press("Delete", "c");
  assert.ok((await visitor.state()).solved);
  await visitor.call("lesson", "challenge-count");
  await visitor.reload();
  await visitor.page.getByRole("button", { name: "Make it cyclic ✓" }).waitFor();
  await visitor.use("lessons");
  await visitor.page.getByRole("button", { name: /^Algorithm 1 .*, done/ }).waitFor();
  assert.equal(await visitor.page.getByRole("button", { name: /, done/ }).count(), 1);
});

test("lessons and stops are in the history, and have short addresses", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "lesson bachman");
  assert.equal(await hashOf(visitor), "#lesson=bachman");
  await visitor.use("start here");
  await visitor.page.getByRole("button", { name: "Next stop" }).click();
  assert.equal(await hashOf(visitor), "#course=start&stop=2");
  for (const [lesson, stop] of [
    ["explore", 0],
    ["bachman", null],
    ["rehang", null],
  ]) {
    await visitor.page.goBack();
    await visitor.page.waitForFunction(
      ([lesson, stop]) => {
        const state = window.joinlab.state();
        return state.lesson === lesson && (state.course?.stop ?? null) === stop;
      },
      [lesson, stop],
    );
  }
  const browser = visitor.page.context().browser();
  const marked = await Visitor.open(browser, { file: "dist/index.html#lesson=bachman" });
  assert.deepEqual(
    [(await marked.state()).lesson, (await marked.state()).steps > 1],
    ["bachman", true],
  );
  const lost = await Visitor.open(browser, { file: "dist/index.html#lesson=nope" });
  assert.match((await lost.state()).message, /There is no lesson “nope”/);
});

test("a script that does not await a large text sees that text", async (t) => {
  const visitor = await visit(t);
  const seen = await visitor.page.evaluate(async () => {
    const loading = window.joinlab.load(`${"# padding\n".repeat(40_000)}Late: x y`);
    const early = Object.keys(window.joinlab.state().hypergraph);
    await loading;
    return [early, Object.keys(window.joinlab.state().hypergraph)];
  });
  assert.deepEqual(seen, [["Late"], ["Late"]]);
});
