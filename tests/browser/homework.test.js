import assert from "node:assert/strict";
import { test } from "node:test";
import {
  begin,
  button,
  chain,
  courseOf,
  downloaded,
  dropVertex,
  ears,
  field,
  handIn,
  ownMarks,
  pick,
  press,
  secondTab,
  stop,
  stored,
  tableOf,
} from "./courses.js";
import { says, Visitor, visit } from "./page.js";

async function studentOf(t, name, ...stops) {
  const student = await visit(t, { reducedMotion: "reduce" });
  await student.call("course", courseOf(...stops));
  await begin(student, name);
  return student;
}

async function finishWithRightAnswers(student, ...answers) {
  for (const answer of answers) await dropVertex(student, answer);
}

for (const hears of [true, false]) {
  test(`a task that is finished in another tab stays so in one that ${hears ? "hears" : "misses"} the news`, async (t) => {
    const first = await studentOf(t, "Ada", ["lesson: gyo", chain], ears, ears);
    const second = await secondTab(first, { hears });
    await press(first, "Next stop", "Next stop");
    await finishWithRightAnswers(first, "a", "d");
    await press(second, "Next stop");
    await dropVertex(second, "a");
    await first.page.waitForFunction(() =>
      Object.values(localStorage).join().includes('{"answers":"a v0"}'),
    );
    await first.reload();
    assert.deepEqual(await ownMarks(first), ["1 of 2, unfinished", "2 of 2"]);
  });
}

test("two tabs at one task show the same attempt, and the same student", async (t) => {
  const first = await studentOf(t, "Ada", ears);
  const second = await secondTab(first);
  await dropVertex(first, "b");
  await second.page.waitForFunction(() => window.joinlab.state().narration.includes("No. b"));
  await pick(second, "vertex", "a");
  await first.page.waitForFunction(() => window.joinlab.state().score.asked === 1);
  assert.deepEqual((await first.state()).score, { right: 0, asked: 1 });
  await press(first, "Not you?");
  await begin(first, "Ada L");
  await press(first, "Take my work along");
  await second.page.getByText("Work of Ada L").waitFor();
});

test("the work that version 1 has stored goes on, under the same id", async (t) => {
  const student = await visit(t);
  await student.page.evaluate(
    (entries) => Object.assign(localStorage, entries),
    JSON.parse(stored("v1-course-storage.json")),
  );
  await student.call("course", stored("v1-course.md"));
  await student.page.getByText("Work of Ada").waitFor();
  assert.deepEqual(await ownMarks(student), ["1 of 1", "1 of 9, unfinished"]);
  await press(student, "Leave");
  await student.use("courses");
  await press(student, "Read hand-ins");
  await student.page.getByText("Join trees: 1 hand-in").waitFor();
  await field(student, "Hand-in files").setInputFiles({
    name: "again.json",
    mimeType: "application/json",
    buffer: Buffer.from(stored("v1-hand-in.json")),
  });
  await press(student, "Close");
  await student.use("courses");
  await press(student, "Read hand-ins");
  assert.deepEqual(await tableOf(student), [["Ada", "1 of 1", "1 of 9, unfinished", "56%"]]);
});

test("a corrected name takes the work along, and is told where its own instance would change", async (t) => {
  const student = await studentOf(t, "Student one", ears, [
    "lesson: gyo; task: predict; instance: own",
  ]);
  await finishWithRightAnswers(student, "a", "d");
  await press(student, "Next stop");
  await student.use("next", "show me");
  const before = await ownMarks(student);
  await press(student, "Not you?");
  await begin(student, "student one");
  assert.equal(await student.page.getByText("follows from your name").count(), 0);
  await press(student, "Take my work along");
  assert.deepEqual(await ownMarks(student), before);

  await press(student, "Not you?");
  await begin(student, "Student won");
  await student.page.getByText("At stop 2, your own hypergraph follows from your name").waitFor();
  await press(student, "Take my work along");
  assert.deepEqual(await ownMarks(student), ["2 of 2", "not begun"]);
});

test("on a shared computer, the next student sees whose work it is, and leaves it alone", async (t) => {
  const visitor = await studentOf(t, "Ada", ears);
  await dropVertex(visitor, "a");
  await visitor.reload();
  await visitor.page.getByText("Work of Ada").waitFor();
  await press(visitor, "Not you?");
  await begin(visitor, "Bo");
  await press(visitor, "Begin afresh as Bo");
  assert.deepEqual(await ownMarks(visitor), ["not begun"]);
  await press(visitor, "Not you?");
  await begin(visitor, "ada");
  await visitor.page.getByText("Work of Ada").waitFor();
  assert.deepEqual(await ownMarks(visitor), ["1 of 2, unfinished"]);
});

test("Leave, End and Back is noted as help if it has shown the task's run, and else is not", async (t) => {
  for (const [text, marks] of [
    [undefined, /^0 of \d+, 1 with help/],
    [chain, /^0 of \d+, unfinished/],
  ]) {
    const student = await studentOf(t, "Ada", ["lesson: rehang; task: predict", text]);
    await press(student, "Leave");
    await student.press("End");
    assert.equal(/have seen is noted as help/.test((await student.state()).message), !text);
    await student.page.goBack();
    await student.page.getByText("Work of Ada").waitFor();
    await student.press("End", "s");
    assert.match((await ownMarks(student))[0], marks);
  }
});

test("an export from the step bar is noted as help", async (t) => {
  for (const [format, marks] of [
    ["beamer", "0 of 2, 2 with help"],
    ["gif", "0 of 2, 2 with help"],
    ["svg", "1 of 2, 1 with help"],
  ]) {
    const student = await studentOf(t, "Ada", ears);
    await student.use("next", "export");
    await Promise.all([student.page.waitForEvent("download"), student.use(`export ${format}`)]);
    await pick(student, "vertex", "a");
    await student.reload();
    await dropVertex(student, "d");
    assert.deepEqual(await ownMarks(student), [marks], format);
  }
});

test("a worksheet of exercises is no help, and an embedded copy of the task is", async (t) => {
  const student = await studentOf(t, "Ada", ears);
  await student.call("export", "worksheet");
  assert.deepEqual(await ownMarks(student), ["not begun"]);
  await student.call("export", "embed");
  assert.deepEqual(await ownMarks(student), ["0 of 2, unfinished, help noted"]);
});

test("a student's latest hand-in has the row, the earlier one is behind it, and either can be removed", async (t) => {
  const visitor = await studentOf(t, "Ada", ears);
  const files = {};
  for (const answer of ["a", "d"]) {
    await dropVertex(visitor, answer);
    await press(visitor, "Hand in");
    files[`${answer}.json`] = await downloaded(visitor, "Save the hand-in file");
    await press(visitor, "Close");
  }
  await press(visitor, "Leave");
  await handIn(visitor, Object.fromEntries(Object.entries(files).reverse()));
  await visitor.page.getByText("2 hand-ins from 1 student").waitFor();
  const [latest, earlier] = [
    ["Ada", "2 of 2", "100%"],
    ["Ada", "1 of 2, unfinished", "50%"],
  ];
  assert.deepEqual(await tableOf(visitor), [latest]);
  assert.match(await visitor.page.locator("td.when").innerText(), /\d{4}, \d\d:\d\d/);
  assert.equal((await downloaded(visitor, "Download as CSV")).match(/"Ada"/g).length, 1);
  await press(visitor, "1 earlier");
  assert.deepEqual(await tableOf(visitor), [latest, earlier]);

  const other = await secondTab(visitor);
  await other.use("courses");
  await press(other, "Read hand-ins");
  await other.page.getByRole("button", { name: /^Remove the hand-in of Ada/ }).click();
  await visitor.page.getByText("Monday: 1 hand-in").waitFor();
  assert.deepEqual(await tableOf(visitor), [earlier]);
  await press(other, "Undo the removal");
  assert.deepEqual(await tableOf(other), [latest]);
});

test("a course that is presented again asks again, unless its work is under a name", async (t) => {
  const teacher = await visit(t, { reducedMotion: "reduce" });
  await teacher.call("course", courseOf(["lesson: gyo; steps: 1", chain], ears));
  await press(teacher, "Only look", "All stops", "Present");
  const asked = async () => (await teacher.state()).score.asked;
  await teacher.press("PageDown", "PageDown", "PageDown");
  assert.equal(await asked(), 1);
  await teacher.press("Escape");
  await press(teacher, "All stops", "Present");
  assert.equal(await asked(), 0);
  await teacher.press("PageDown", "PageDown");
  await press(teacher, "Start again");
  assert.equal(await stop(teacher), 0);
  await teacher.press("PageDown", "Escape");
  assert.equal(await asked(), 0);

  await press(teacher, "All stops", "Give your name");
  await begin(teacher, "Ada");
  await dropVertex(teacher, "a");
  await press(teacher, "All stops", "Present");
  await teacher.press("PageDown", "PageDown", "PageDown");
  assert.deepEqual([await asked(), await button(teacher, "Start again").count()], [1, 0]);
  await press(teacher, "Not you?", "Only look, with no name");
  await teacher.press("PageDown", "PageDown");
  assert.deepEqual([await asked(), await button(teacher, "Start again").count()], [1, 1]);
});

test("a restored run with the student's earlier choices is not noted as help", async (t) => {
  const student = await visit(t, { reducedMotion: "reduce" });
  await student.call("load", chain);
  await student.call("lesson", "gyo");
  await student.press("q", "ArrowRight");
  await pick(student, "vertex", "d");
  await student.press("q", "End");
  await student.page.waitForFunction(() => Object.values(localStorage).join().includes("choices"));
  await student.call("course", courseOf(["lesson: gyo; task: predict", chain]));
  await begin(student, "Ada");
  const tab = new Visitor(await student.page.context().newPage());
  await tab.page.goto(student.page.url().split("#")[0]);
  await tab.page.evaluate(() => window.joinlab.ready);
  await says(tab, "open task of your homework");
  assert.equal((await tab.state()).step, 0);
  await student.page.bringToFront();
  await student.reload();
  assert.deepEqual(await ownMarks(student), ["not begun"]);
});

test("a practice course and its copy as homework keep their work apart", async (t) => {
  const homework = courseOf(ears);
  const practice = homework.replace("\n", "\n\n```course\nversion: 1\nhand-in: no\n```\n");
  const student = await visit(t, { reducedMotion: "reduce" });
  await student.call("course", practice);
  await student.use("next", "show me");
  await student.call("course", homework);
  await begin(student, "Ada");
  assert.deepEqual(await ownMarks(student), ["not begun"]);
  await dropVertex(student, "a");
  await student.call("course", practice);
  assert.deepEqual((await student.state()).score, { right: 0, asked: 1 });
  await student.press("q", "q");
  await student.call("course", homework);
  assert.deepEqual(await ownMarks(student), ["1 of 2, unfinished"]);
});

test("the built-in courses find the progress that release 0.1 has stored", async (t) => {
  const visitor = await visit(t);
  const ids = {
    start: "nuaacthr98i2",
    paper: "24xmkcbsk64ls",
    databases: "27apjgsoq9h9d",
    graphs: "x81d4tl3elmz",
  };
  for (const [name, id] of Object.entries(ids)) {
    await visitor.page.evaluate(
      (id) =>
        localStorage.setItem(
          `joinlab.v1.course.${id}.`,
          '{"name":"","works":[{},{}],"done":[false,true]}',
        ),
      id,
    );
    await visitor.call("course", name);
    await press(visitor, "All stops");
    const stops = await visitor.page.locator("#courses li").allTextContents();
    assert.match(stops[1], /✓/, name);
    await press(visitor, "Close");
  }
});

test("answers given with no name do not become those of a student who comes back", async (t) => {
  const student = await studentOf(t, "Ada", ears, ears);
  await dropVertex(student, "a");
  await press(student, "Not you?", "Only look, with no name", "Next stop");
  await student.use("next", "show me");
  await press(student, "All stops", "Give your name");
  await begin(student, "Ada");
  assert.deepEqual(await ownMarks(student), ["1 of 2, unfinished", "not begun"]);
});

test("what is drawn in another lesson is still there on returning to the stop", async (t) => {
  const student = await studentOf(t, "Ada", ["lesson: challenge-alpha; task: challenge"]);
  await student.call("lesson", "explore");
  await student.press("Control+a", "e");
  const { hypergraph } = await student.state();
  await press(student, "Return to the stop");
  assert.deepEqual((await student.state()).hypergraph, hypergraph);
});

test("the text cannot be edited at a question", async (t) => {
  const student = await studentOf(t, "Ada", ears);
  await student.use("next", "text");
  await student.press("x", "Backspace", "Escape");
  await pick(student, "vertex", "a");
  assert.deepEqual(await ownMarks(student), ["1 of 2, unfinished"]);
});

test("a solution that Present shows does not count as solved", async (t) => {
  const teacher = await visit(t, { reducedMotion: "reduce" });
  await teacher.call("course", courseOf(["lesson: challenge-alpha; task: challenge"]));
  await teacher.page.getByRole("button", { name: /^Only look/ }).click();
  const before = (await teacher.state()).hypergraph;
  await teacher.press("p", "PageDown");
  assert.notDeepEqual((await teacher.state()).hypergraph, before);
  await teacher.call("settled");
  assert.doesNotMatch(
    await teacher.page.evaluate(() => localStorage["joinlab.v1.done"] ?? ""),
    /alpha/,
  );
});
