import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import {
  another,
  begin,
  button,
  copied,
  downloaded,
  field,
  handIn,
  permissions,
  pick,
  press,
  stop,
  stored,
  tableOf,
} from "./courses.js";
import { visit } from "./page.js";

test("a teacher builds a course by clicks, two students do it, and the teacher reads both hand-ins", async (t) => {
  const teacher = await visit(t, { permissions });
  await teacher.call("load", "A: a b\nB: b c\nC: c d");
  await teacher.use("lessons", "lesson gyo", "courses");
  await press(teacher, "Add this as a stop");
  await teacher.page.keyboard.type("Ears");
  await field(teacher, "to step").fill("1");
  await field(teacher, "Task: Predict").check();
  await teacher.page.getByText("have no question to ask").waitFor();
  await field(teacher, "to step").fill("3");
  assert.equal(await teacher.page.getByText("have no question to ask").count(), 0);
  await press(teacher, "Close");
  await teacher.use("lessons", "lesson explore", "courses");
  await press(teacher, "Add this as a stop");
  await field(teacher, "Title of stop 2").fill("Look # first");
  await field(teacher, "Text of stop 2").fill(
    "A **tree**.\n## no stop\n<img src=x onerror=alert(1)> ![far](https://example.org/a.png) [go](javascript:alert(1))\n```sql\nSELECT *\n  FROM r\n```",
  );
  await press(teacher, "Move stop 2 up");
  await teacher.reload();
  await teacher.use("courses");
  await press(teacher, "Edit your course (2)");
  assert.match(
    await downloaded(teacher, "Save as Markdown"),
    /## Ears\n\n```stop\nlesson: gyo\nsteps: 1-3\ntask: predict\n/,
  );
  assert.equal((await downloaded(teacher, "Beamer")).match(/\\begin\{frame\}/g).length, 6);
  const link = await copied(teacher, "Copy its link");

  const ada = await another(teacher, link);
  await begin(ada, "Ada");
  assert.deepEqual((await ada.state()).course.stops, ["Look # first", "Ears"]);
  assert.equal(await ada.page.locator("#course :is(img, a)").count(), 0);
  assert.match(
    await ada.page.locator("#course .prose").innerText(),
    /A tree\.\s+no stop\s+<img src=x.* far go/s,
  );
  assert.equal(await ada.page.locator("#course pre").innerText(), "SELECT *\n  FROM r");
  await press(ada, "Next stop");
  await ada.use("next");
  await pick(ada, "vertex", "a");
  await ada.reload();
  assert.deepEqual([await stop(ada), (await ada.state()).score], [1, { right: 1, asked: 1 }]);
  await ada.use("next");
  await pick(ada, "vertex", "d");
  await press(ada, "Leave");
  await ada.use("courses");
  await press(ada, "Go on with “My course”, or hand it in", "Hand in");
  const file = await downloaded(ada, "Save the hand-in file");

  const bo = await another(teacher, link);
  await begin(bo, '=Bo "B"');
  await press(bo, "Next stop");
  await bo.use("next");
  await pick(bo, "vertex", "b");
  await bo.reload();
  await pick(bo, "vertex", "a");
  await bo.use("predict", "last");
  await press(bo, "Return to the stop");
  await pick(bo, "vertex", "d");
  await press(bo, "Hand in");
  const bosLink = await copied(bo, "Copy the hand-in link");

  await press(teacher, "Close");
  await handIn(teacher, { "ada.json": file, "cut.json": file.slice(0, 90) });
  await teacher.page.getByText("“cut.json” was skipped. It is cut off or damaged.").waitFor();
  await teacher.page.evaluate((hash) => Object.assign(location, { hash }), bosLink);
  await teacher.page.getByText("2 hand-ins").waitFor();
  assert.deepEqual(await tableOf(teacher), [
    ['=Bo "B"', "0 of 2, 1 with help", "0%"],
    ["Ada", "2 of 2", "100%"],
  ]);
  await teacher.page.getByText(/^Stop 2, question 1: Which ear.* Missed by 1 of 2/).waitFor();
  assert.match(
    await downloaded(teacher, "Download as CSV"),
    /\r\n"'=Bo ""B""",0,2,1,0,2,1,0\r\n"Ada",2,2,0,2,2,0,100\r\n$/,
  );

  await press(teacher, "0 of 2, 1 with help");
  await teacher.page.getByRole("heading", { name: "Wrong: b" }).waitFor();
  assert.match((await teacher.state()).narration, /No\. b still lies in/);
  await press(teacher, "Next answer");
  assert.match((await teacher.state()).narration, /^Right! Drop a/);
  await press(teacher, "Back to the class");
  await teacher.page.getByText("2 hand-ins").waitFor();
  assert.deepEqual([...ada.faults, ...bo.faults], []);
});

test("the course and the hand-in of version 1 open, and so do 200 hand-ins at once", async (t) => {
  const teacher = await visit(t);
  const kept = stored("v1-hand-in.json");
  const { works, ...rest } = JSON.parse(kept);
  const files = {
    "kept.json": kept,
    "newer.json": JSON.stringify({ ...rest, works, "joinlab-hand-in": 2 }),
  };
  files["forged.json"] = JSON.stringify({ ...rest, works: [{}, {}, { answers: "a v999" }] });
  for (let at = 1; at < 200; ++at)
    files[`${at}.json`] = JSON.stringify({
      ...rest,
      name: `Student ${at}`,
      works: [{}, works[1], { answers: "s;s" }],
    });
  await handIn(teacher, files);
  await teacher.page.getByText("Join trees: 200 hand-ins").waitFor({ timeout: 120_000 });
  assert.deepEqual((await tableOf(teacher))[0], ["Ada", "1 of 1", "1 of 9, unfinished", "56%"]);
  assert.deepEqual(await teacher.page.locator("ul.error li").allTextContents(), [
    "“newer.json” was skipped. A newer JoinLab made it.",
    "“forged.json” was skipped. Stop 3: A recorded answer does not fit its question.",
  ]);

  const instances = [];
  for (const name of ["Ada", "Bo", " a DA"]) {
    await teacher.call("course", stored("v1-course.md"), { stop: 2 });
    if (instances.length > 0)
      await press(teacher, "All stops", `Not ${instances.length === 1 ? "Ada" : "Bo"}?`);
    await begin(teacher, name);
    instances.push(JSON.stringify((await teacher.state()).hypergraph));
  }
  assert.ok(instances[0] === instances[2] && instances[0] !== instances[1]);
});

test("a faulty course is refused with its cause", async (t) => {
  const visitor = await visit(t);
  for (const [text, cause] of [
    ["# T\n\nwords", /has no stop/],
    ["## A\n\n```stop\nlesson: gyo\ncolour: red\n```", /Line 5: expected “key: value”/],
    ["## A\n```stop\nlesson: nope\n```", /Stop 1, “A”: There is no lesson “nope”/],
    ["## A\n```\nR(a, b\n```", /Stop 1, “A”: Line 1/],
    ["## A\n```stop\nLesson: gyo\n```\n```\na b\n## B\nwords", /Line 5: this block.* not closed/],
    ["## A\n```\na b\n## B\n```stop\nlesson: gyo\n```", /Line 2: this block.* not closed/],
    ["# T\n## A\n```yaml\nlesson: gyo\n```", /“lesson: gyo” belongs in a block/],
    ["## A\n```stop\nlesson: gyo\nsteps: 90-\ntask: predict\n```", /no question to ask/],
    ["```course\nversion: 2\n```\n## A", /A newer JoinLab/],
    ["## A\n".repeat(101), /at most 100 stops/],
    [`## A\n${"x ".repeat(2 ** 19)}`, /at most 1 MB/],
  ]) {
    await assert.rejects(visitor.call("course", text), cause);
    assert.equal((await visitor.state()).course, null);
  }
});

test("each stop of the built-in courses runs, and a clicker walks through them", async (t) => {
  const visitor = await visit(t);
  for (const id of ["start", "paper", "databases", "graphs"]) {
    await visitor.call(
      "course",
      readFileSync(new URL(`../../web/courses/${id}.md`, import.meta.url), "utf8"),
    );
    const { stops } = (await visitor.state()).course;
    for (const [at, title] of stops.entries()) {
      await visitor.call("course", id, { stop: at });
      const { lesson, steps, message } = await visitor.state();
      assert.ok((steps > 1 || lesson === "explore") && message === "", title);
    }
  }
  await visitor.call("course", stored("v1-course.md"));
  await press(visitor, "Only look", "All stops", "Present");
  const places = [];
  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp", "PageUp"]) {
    await visitor.press(key);
    places.push([await stop(visitor), (await visitor.state()).step]);
  }
  assert.deepEqual(places, [
    [0, 2],
    [0, 3],
    [1, 0],
    [0, 3],
    [0, 2],
  ]);
});

test("Start here is offered once, and is done by keyboard and on a phone", async (t) => {
  const phone = await visit(t, { width: 360, height: 640, hasTouch: true, isMobile: true });
  const tap = async (...item) => {
    const { x, y } = await phone.find(...item);
    await phone.page.touchscreen.tap(x, y);
  };
  await tap("control", "start here");
  await button(phone, "Next stop").tap();
  for (const name of "Customers Orders Items Orders Products Items".split(" "))
    await tap("hyperedge", name, "graph");
  await tap("control", "check");
  await phone.page.getByText("Task done ✓").waitFor();
  const { bottom } = await phone.page
    .locator("#course")
    .evaluate((bar) => bar.getBoundingClientRect().toJSON());
  assert.ok((await phone.scene()).every(({ y, height }) => y - height / 2 >= bottom && y < 640));
  await phone.reload();
  assert.ok((await phone.state()).solved);
  await phone.call("course", "start", { stop: 5 });
  await phone.find("view", "hypergraph");
  await button(phone, "Finish").tap();
  assert.ok(!(await phone.scene()).some(({ name }) => name === "start here"));

  const visitor = await another(phone, "#course=start");
  await visitor.page.addScriptTag({
    path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
  });
  const violations = () =>
    visitor.page.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    );
  await visitor.press("Tab", "Tab", "Enter");
  assert.equal(await stop(visitor), 1);
  await visitor.press("Space");
  assert.equal(await stop(visitor), 2);
  assert.deepEqual(await violations(), []);
  await visitor.press("Tab", "Enter");
  await press(visitor, "Edit a copy");
  assert.deepEqual(await violations(), []);
});

test("an embed plays a course, and leaves the history and the storage alone", async (t) => {
  const visitor = await visit(t, { file: "dist/index.html?embed#course=start&stop=2" });
  const before = await visitor.page.evaluate(() => [history.length, location.href]);
  await press(visitor, "Next stop");
  assert.equal(await stop(visitor), 2);
  assert.deepEqual(
    await visitor.page.evaluate(() => [history.length, location.href, localStorage.length]),
    [...before, 0],
  );
});

test("a student who only looked is asked for a name on handing in, and then hands in", async (t) => {
  const student = await visit(t, { permissions });
  await student.call("course", stored("v1-course.md"));
  await press(student, "Only look", "Next stop", "Next stop");
  await student.page.getByText("only the work on that counts").waitFor();
  await press(student, "All stops");
  assert.equal(await button(student, "Solutions").count(), 1);
  await press(student, "Close", "Hand in");
  await begin(student, "Cy");
  await student.page.getByText("Hand in as Cy").waitFor();
  const link = await copied(student, "Copy the hand-in link");
  await press(student, "Close", "All stops");
  assert.equal(await button(student, "Solutions").count(), 0);

  await press(student, "Close", "Leave");
  await student.use("courses");
  await press(student, "Read hand-ins");
  await field(student, "Or paste links").fill(`Here it is: ${link}.`);
  await press(student, "Add the links");
  await student.page.getByText("Join trees: 1 hand-in").waitFor();
});

test("a draft that a copy has replaced comes back, also after a reload", async (t) => {
  const teacher = await visit(t);
  await teacher.use("courses");
  await press(teacher, "Add this as a stop");
  await field(teacher, "Course title").fill("Monday");
  await press(teacher, "Close");
  await teacher.call("course", "graphs");
  await press(teacher, "All stops", "Edit a copy");
  await teacher.reload();
  await teacher.use("courses");
  await teacher.page.getByRole("button", { name: "Edit your course" }).click();
  await press(teacher, "Bring back “Monday”");
  assert.equal(await field(teacher, "Course title").inputValue(), "Monday");
  assert.equal(await button(teacher, "Bring back “For a graph course”").count(), 1);
});
