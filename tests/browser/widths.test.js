import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { generator } from "../support/queries.js";
import { press } from "./courses.js";
import { drop, says, visit } from "./page.js";

const wide = { width: 1366, height: 768, reducedMotion: "reduce" };
const square = "R: a b\nS: b c\nT: c d\nU: d a";

async function opened(t, text, lesson, options = wide) {
  const visitor = await visit(t, options);
  await visitor.call("load", text);
  await visitor.call("lesson", lesson);
  return visitor;
}

const sentence = async (visitor) => (await visitor.state()).narration;
const controls = async (visitor) =>
  (await visitor.scene()).filter(({ kind }) => kind === "control").map(({ name }) => name);

/** A seeded graph of 70 edges. */
function tangle(vertices) {
  const { below } = generator(2);
  return Array.from({ length: 70 }, () => `v${below(vertices)} v${below(vertices)}`).join("\n");
}

test("weights are set on the drawing and beside it, and survive a reload", async (t) => {
  const visitor = await opened(t, "R: a b\nS: b c\nT: c a", "cover", { width: 1366, height: 768 });
  const { x, y } = await visitor.find("control", "Lower the weight of R");
  // Quick clicks land while the picture still moves.
  await visitor.mouse.click(x, y, { clickCount: 3 });
  await visitor.use(
    ...Array(3).fill("Next weight of S"),
    ...Array(4).fill("Lower the weight of T"),
  );
  assert.match(await sentence(visitor), /no cover: a gets only 5\/6/);
  await visitor.press("Control+z");
  assert.match(await sentence(visitor), /weighs 3\/2\. No cover is lighter/);
  await visitor.reload();
  assert.match(await sentence(visitor), /weighs 3\/2/);
  await visitor.call("seek", 5);
  await visitor.use(...Array(3).fill("Lower the size of T"));
  assert.match(await sentence(visitor), /at most 1,000 rows/);
  assert.doesNotMatch(await visitor.export("svg"), />−</);
});

test("Predict asks for the covers, and the worksheet has both topics with solutions", async (t) => {
  const visitor = await opened(t, "R: a b\nS: b c\nT: c a", "cover");
  await visitor.use("predict");
  for (const answer of ["2", "3/2", "N^(3/2)", "Yes", "29"]) {
    await visitor.press("End");
    const { options } = (await visitor.state()).question;
    await visitor.press(String(options.indexOf(answer) + 1));
  }
  assert.deepEqual((await visitor.state()).score, { right: 5, asked: 5 });
  const topics = ["cover", "decompose"];
  const sheet = await visitor.export("worksheet", { topics });
  assert.match(sheet, /3\. Find a hypertree decomposition/);
  assert.doesNotMatch(sheet, />\d+<\/(text|tspan)>/, "A task's drawing shows weights.");
  assert.match(
    await visitor.export("solutions", { topics }),
    /packing proves it.*the hypertree width is 2/s,
  );
});

test("a decomposition is typed or dropped, and elsewhere a .td file is still a hypergraph", async (t) => {
  const visitor = await opened(t, square, "decompose");
  await visitor.use("check decomposition");
  await visitor.page.keyboard.type("X: a b c\nY: a c z");
  await visitor.page.click("#own-check");
  assert.match(await visitor.page.textContent("#own-fault"), /“z”.*no such vertex/);
  await visitor.page.fill("#own-text", "X: a b c\nY: a c d");
  await visitor.page.click("#own-check");
  assert.match(await sentence(visitor), /width 2\. None is narrower/);
  await visitor.reload();
  assert.deepEqual((await visitor.state()).nodes, ["{a, b, c}", "{a, c, d}"]);

  const td = "s td 2 3 4\nb 1 1 2 3\nb 2 3 4\n1 2\n";
  const until = (text) =>
    visitor.page.waitForFunction((text) => window.joinlab.state().narration.includes(text), text);
  await drop(visitor, { "mine.td": td });
  await until("no bag holds all of U");
  await visitor.use("remove decomposition");
  assert.match(await sentence(visitor), /^Put the vertices/);
  await visitor.call("lesson", "gyo");
  await drop(visitor, { "mine.td": td });
  await says(visitor, "Read");
  assert.deepEqual(Object.keys((await visitor.state()).hypergraph), ["1", "2"]);
  await drop(visitor, {
    "a.htd": "s htd 1 2 3 2\nb 1 1 2 3\nw 1 1 1\nw 1 2 1",
    "a.hgr": "p htd 3 2\n1 1 2\n2 2 3",
  });
  await until("There is one of width 1");
});

test("a longer search runs in a worker, and can be cancelled and taken up again", async (t) => {
  const visitor = await opened(t, tangle(30), "decompose");
  await visitor.call("seek", 1);
  assert.match(await sentence(visitor), /^The hypertree width is at least \d+ and at most \d+\./);
  await visitor.use("cancel search", "search longer");
  assert.ok((await controls(visitor)).includes("cancel search"));
  await visitor.call("lesson", "gyo");
  assert.ok(!(await controls(visitor)).includes("cancel search"));

  await visitor.call("load", tangle(15));
  await visitor.call("lesson", "decompose");
  const { steps } = await visitor.state();
  await says(visitor, "all values are exact");
  assert.equal((await visitor.state()).steps, steps);
  await visitor.call("seek", steps - 2);
  assert.doesNotMatch(await sentence(visitor), /not settled/);
});

test("one click takes a cyclic query on to its bags, its answer and its program", async (t) => {
  const rows = `CREATE TABLE e (a INT, b INT);
INSERT INTO e VALUES (1, 2), (2, 3), (3, 1), (3, 1), (3, 4), (4, 5), (5, 6), (6, 3), (NULL, 1);
`;
  const query = "SELECT p.a FROM e p, e q, e r WHERE p.b = q.a AND q.b = r.a AND r.b = p.a;";
  const visitor = await opened(t, rows + query, "semijoins");
  await visitor.press("End");
  assert.match(await sentence(visitor), /passed every semijoin, and are in no answer/);
  await visitor.use("compute bags");
  assert.match(
    await sentence(visitor),
    /^Fill Bag.1 on .*: 3 rows, where the AGM bound allows 22\./,
  );
  await visitor.reload();
  await visitor.press("End", "ArrowLeft");
  assert.match(await sentence(visitor), /^The answer has 6 rows\. SQLite gets the same/);
  const input = rows + (await visitor.export("semijoins"));
  assert.equal(
    [...spawnSync("sqlite3", { input, encoding: "utf8" }).stdout].sort().join("").trim(),
    "112233",
  );
  await visitor.use("pairs cycle");
  await assert.rejects(visitor.export("semijoins"), /choose Bags/);
});

test("the course on databases keeps a student's weights, and goes on to the bags", async (t) => {
  const visitor = await visit(t, wide);
  await visitor.call("course", "databases", { stop: 9 });
  await visitor.use("Lower the weight of A");
  await press(visitor, "Next stop", "Back");
  assert.match(await sentence(visitor), /^This cover weighs 11\/4/);
  await visitor.call("course", "databases", { stop: 11 });
  assert.match(await sentence(visitor), /first compute a table for each bag/);
});

test("Predict on the covers keeps its score and the student's numbers", async (t) => {
  const visitor = await opened(t, "R: a b\nS: b c\nT: c a", "cover");
  await visitor.use("Lower the weight of R");
  await visitor.press("q", "ArrowRight", "s", "End", "s");
  const before = await visitor.state();
  assert.equal(before.score.asked, 2);
  await visitor.reload();
  await visitor.call("settled");
  const after = await visitor.state();
  assert.deepEqual([after.step, after.score], [before.step, before.score]);
  await visitor.press("Home");
  assert.match(await sentence(visitor), /^This cover weighs 11\/4/);
  await visitor.call("lesson", "gyo");
  await visitor.call("lesson", "cover");
  assert.deepEqual((await visitor.state()).score, before.score);
});

test("a bound is said to hold for the drawn columns, if the tables have others", async (t) => {
  const visitor = await opened(
    t,
    `CREATE TABLE r (a, b); CREATE TABLE s (b, c);
    INSERT INTO r VALUES (1, 1), (2, 1); INSERT INTO s VALUES (1, 1), (1, 2);
    SELECT count(*) FROM r JOIN s ON r.b = s.b`,
    "cover",
  );
  for (const step of [1, 4, 5]) {
    await visitor.call("seek", step);
    assert.match(await sentence(visitor), /the join on the drawn columns has at most/);
  }
});

test("a question stays open when the search in the background ends", async (t) => {
  const visitor = await visit(t, wide);
  await visitor.call("load", tangle(15));
  const asked = await visitor.page.evaluate(async () => {
    await window.joinlab.lesson("decompose");
    for (const key of ["q", "End"])
      window.canvas.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    return window.joinlab.state();
  });
  assert.ok(asked.question && !asked.message.includes("exact"));
  await says(visitor, "all values are exact");
  assert.deepEqual((await visitor.state()).question, asked.question);
});
