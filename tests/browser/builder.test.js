import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import {
  another,
  begin,
  button,
  chain,
  copied,
  courseOf,
  downloaded,
  field,
  ownMarks,
  permissions,
  press,
  secondTab,
} from "./courses.js";
import { visit } from "./page.js";

async function addStop(teacher, title) {
  await teacher.use("courses");
  await press(teacher, "Add this as a stop");
  await teacher.page.keyboard.type(title);
}

const titles = (teacher) =>
  teacher.page.locator("[id^=title-]").evaluateAll((all) => all.map(({ value }) => value));

for (const hears of [true, false]) {
  test(`a keystroke in a tab that ${hears ? "hears" : "misses"} the news keeps the stops that another has added`, async (t) => {
    const teacher = await visit(t);
    await addStop(teacher, "One");
    const old = await secondTab(teacher, { hears });
    await old.use("courses");
    await press(old, "Edit your course (1)");
    await press(teacher, "Add this as a stop");
    await teacher.page.keyboard.type("Two");
    await old.page.waitForFunction(() => localStorage["joinlab.v1.draft"].includes("Two"));
    await field(old, "Text of stop 1").press("x");
    await teacher.page.waitForFunction(() => document.getElementById("text-0").value === "x");
    for (const tab of [teacher, old]) assert.deepEqual(await titles(tab), ["One", "Two"]);
  });
}

test("Undo takes back one field at a time, and Redo brings each back", async (t) => {
  const teacher = await visit(t);
  await addStop(teacher, "One");
  await field(teacher, "Text of stop 1").pressSequentially("Some words");
  await field(teacher, "Task: Predict").check();
  const shown = async () => [
    ...(await titles(teacher)),
    await field(teacher, "Text of stop 1").inputValue(),
    await field(teacher, "Task: Predict").isChecked(),
  ];
  await press(teacher, "Undo");
  assert.deepEqual(await shown(), ["One", "Some words", false]);
  await press(teacher, "Undo");
  assert.deepEqual(await shown(), ["One", "", false]);
  await press(teacher, "Undo", "Undo");
  assert.deepEqual(await titles(teacher), []);
  await press(teacher, "Redo", "Redo", "Redo", "Redo");
  assert.deepEqual(await shown(), ["One", "Some words", true]);
  assert.ok(await button(teacher, "Redo").isDisabled());
});

test("a copy of a built-in course shows its introduction and its settings, and can become homework", async (t) => {
  const teacher = await visit(t, { permissions });
  await teacher.call("course", "start");
  await press(teacher, "All stops", "Edit a copy");
  assert.match(await field(teacher, "Introduction").inputValue(), /^Five minutes/);
  assert.ok(await field(teacher, "Your tree").first().isChecked());
  await teacher.page.getByText(/Hyperedges: Plays Offers Belongs · Shown as regions/).waitFor();
  await teacher.page.getByText("nothing can be handed in").waitFor();
  await field(teacher, "Students hand in the tasks").check();
  await field(teacher, "Introduction").fill("Due on Friday.");
  const student = await another(teacher, await copied(teacher, "Copy its link"));
  await student.page.getByText("Due on Friday.").waitFor();
  await begin(student, "Ada");
  assert.deepEqual(await ownMarks(student), ["not begun"]);
});

test("a challenge on the drawing starts from the teacher's hypergraph, and is marked on that", async (t) => {
  const teacher = await visit(t, { permissions });
  await teacher.call("lesson", "challenge-removal");
  await teacher.call("load", chain);
  await addStop(teacher, "Break it");
  await teacher.page.getByText("the challenge has no solution").waitFor();
  await press(teacher, "Close");
  await teacher.call("load", "P: x y\nQ: y z\nR: x z\nAll: x y z");
  await teacher.use("courses");
  await press(teacher, "Edit your course (1)", "Start from the hypergraph on the screen");
  assert.equal(await teacher.page.getByText("has no solution").count(), 0);

  const student = await another(teacher, await copied(teacher, "Copy its link"));
  await begin(student, "Ada");
  await student.click("hyperedge", "All", "hypergraph");
  await student.press("Delete", "c");
  await student.reload();
  assert.deepEqual(await ownMarks(student), ["1 of 1"]);
});

test("a link that no browser opens is refused with its file, and a long one comes with a warning", async (t) => {
  const visitor = await visit(t, { permissions });
  const withLongNames = (count) =>
    Array.from(
      { length: count },
      (_, at) => `E${at}: x v${randomBytes(4000).toString("hex")}`,
    ).join("\n");
  await visitor.call("load", chain);
  await visitor.use("share");
  await visitor.page.getByText(/The link is copied/).waitFor({ state: "attached" });
  assert.doesNotMatch((await visitor.state()).message, /chat programs/);
  await visitor.call("load", withLongNames(1));
  await visitor.use("share");
  await visitor.page.getByText(/chat programs may cut/).waitFor({ state: "attached" });
  await visitor.call("load", withLongNames(400));
  await assert.rejects(visitor.call("link"), /browsers open none over 2 MiB/);
  await visitor.use("share");
  assert.ok(JSON.parse(await downloaded(visitor, "Save the file")).incidences.length > 0);

  await visitor.call("course", "paper");
  await press(visitor, "All stops", "Copy its link");
  await visitor.page.locator("#courses").getByText("chat programs may cut").waitFor();
});

test("a text that is nested too deeply gets a message, and a draft keeps it", async (t) => {
  const teacher = await visit(t);
  const withText = (text) => `${courseOf(["lesson: gyo"])}\n${text}\n`;
  for (const text of [
    `${">".repeat(5000)} x`,
    `${"- ".repeat(2500)}x`,
    `${"*".repeat(2500)}x${"*".repeat(2500)}`,
  ])
    await assert.rejects(teacher.call("course", withText(text)), /Stop 1.* more than 100 deep/);
  await teacher.call("course", withText(`${">".repeat(50)} x`));
  await press(teacher, "Finish");
  await addStop(teacher, "Deep");
  await field(teacher, "Text of stop 1").fill(">".repeat(5000));
  await press(teacher, "Play it");
  await teacher.page.getByText(/^Stop 1, “Deep”: Its text nests/).waitFor();
  await teacher.reload();
  await teacher.use("courses");
  await press(teacher, "Edit your course (1)");
  assert.equal((await field(teacher, "Text of stop 1").inputValue()).length, 5000);
});

test("a heading that Markdown takes for text is named, and the course keeps its stops", async (t) => {
  const teacher = await visit(t);
  const course = courseOf(["lesson: gyo"], ["lesson: rehang"]);
  for (const gap of ["", "\u00a0"]) {
    await teacher.call("course", course.replace("## Part 2", `##${gap}Part 2`));
    await teacher.page.getByText("Line 9 of the course begins no stop").first().waitFor();
    assert.deepEqual((await teacher.state()).course.stops, ["Part 1"]);
    await teacher.reload();
  }
});
