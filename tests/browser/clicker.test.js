import assert from "node:assert/strict";
import { test } from "node:test";
import { chain, courseOf, press, stop } from "./courses.js";
import { visit } from "./page.js";

async function presenter(t) {
  const teacher = await visit(t, { reducedMotion: "reduce" });
  await teacher.call("present");
  return teacher;
}

/** All sentences that PageDown shows at a stop, which is counted from 1. */
async function clickThrough(teacher, course, number) {
  await teacher.call("course", course, { stop: number - 1 });
  const sentences = [];
  for (; (await stop(teacher)) === number - 1; await teacher.press("PageDown"))
    sentences.push((await teacher.state()).narration);
  return sentences;
}

test("a clicker goes through the trees, the pairs and the solutions that the built-in texts describe", async (t) => {
  const teacher = await presenter(t);
  for (const [course, number] of [
    ["paper", 1],
    ["paper", 4],
    ["databases", 6],
    ["graphs", 2],
    ["start", 5],
  ]) {
    const sentences = await clickThrough(teacher, course, number);
    assert.ok(sentences.length > 1, `${course} ${number}`);
    assert.match(sentences.at(-1), /shown all of the union join graph/);
  }
  const [, joined, apart] = await clickThrough(teacher, "paper", 5);
  assert.match(joined, /joins D and F/);
  assert.match(apart, /^No.*B and D/);
  assert.match((await clickThrough(teacher, "start", 2)).at(-1), /This is a join tree/);
  assert.match((await clickThrough(teacher, "start", 3)).at(-1), /has no join tree/);

  const trees = await clickThrough(teacher, "paper", 1);
  await teacher.press("PageUp", "PageDown", "PageDown", "PageUp");
  assert.equal((await teacher.state()).narration, trees[1]);
});

test("Present has the switch, the work and the two nodes that a text speaks of", async (t) => {
  const teacher = await presenter(t);
  const edges = async () => (await teacher.state()).edges.length;
  await teacher.call("course", "paper", { stop: 15 });
  await teacher.press("End");
  const all = await edges();
  await teacher.press("PageDown");
  assert.deepEqual([await stop(teacher), await edges()], [15, all - 1]);
  const [first] = (await teacher.scene()).filter(
    ({ kind, name }) => kind === "control" && name.endsWith(" rule"),
  );
  await teacher.mouse.click(first.x, first.y);
  assert.equal(await edges(), all);

  await teacher.call("course", "paper", { stop: 4 });
  for (const name of ["B", "D"]) await teacher.click("hyperedge", name, "graph");
  assert.match((await teacher.state()).narration, /^No.*B and D/);

  for (const [at, isOpen] of [
    [5, "true"],
    [6, "false"],
  ]) {
    await teacher.call("course", "paper", { stop: at });
    await teacher.page.locator(`[data-name='show code'][aria-pressed=${isOpen}]`).waitFor();
  }
});

test("outside a course, PageDown shows the answer to a question", async (t) => {
  const teacher = await presenter(t);
  await teacher.call("predict");
  await teacher.press("End");
  const { step } = await teacher.state();
  await teacher.press("PageDown");
  const after = await teacher.state();
  assert.deepEqual(
    [after.step, after.question, after.score],
    [step + 1, null, { right: 0, asked: 1 }],
  );
});

test("after All stops and Present, Space plays, and a course's Embed speaks of the course", async (t) => {
  const teacher = await visit(t);
  await teacher.call("course", courseOf(["lesson: gyo", chain]));
  await press(teacher, "All stops", "Embed …");
  await teacher.page.getByRole("heading", { name: "Embed this course" }).waitFor();
  assert.doesNotMatch(await teacher.page.locator("#copying").innerText(), /lesson|this step/);
  await teacher.press("Escape");
  await press(teacher, "Present");
  await teacher.press("Space");
  assert.equal(await teacher.page.locator("dialog[open]").count(), 0);
  const { playing, step } = await teacher.state();
  assert.ok(playing || step > 0);
});
