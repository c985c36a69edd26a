import assert from "node:assert/strict";
import { test } from "node:test";
import { courseOf, press } from "./courses.js";
import { visit } from "./page.js";

/** The worksheet and the solutions of a course with that one stop, as `read` finds them. */
async function sheetsOf(teacher, stop, read = (sheet) => sheet.locator("section").innerText()) {
  await teacher.call("course", courseOf(stop));
  await press(teacher, "Only look", "All stops");
  const sheets = [];
  for (const name of ["Worksheet", "Solutions"]) {
    await press(teacher, name);
    sheets.push(await read(teacher.page.frameLocator("#sheet")));
  }
  return sheets;
}

async function printer(t) {
  const teacher = await visit(t);
  await teacher.page.addInitScript(() => Object.assign(window, { print() {} }));
  return teacher;
}

test("a task on semijoins prints its query and rows, and its solution says which rows go", async (t) => {
  const sql = `CREATE TABLE R (a, b); CREATE TABLE S (b, c);
INSERT INTO R VALUES ('kept', 1), ('lonely', 2); INSERT INTO S VALUES (1, 'partner'), (3, 'stray');
SELECT a, c FROM R NATURAL JOIN S;`;
  const [task, solution] = await sheetsOf(
    await printer(t),
    ["lesson: semijoins; task: predict", sql],
    async (sheet) => ({
      text: await sheet.locator("section").innerText(),
      gone: await sheet.locator(".gone td").allTextContents(),
    }),
  );
  assert.match(task.text, /SELECT a, c FROM R NATURAL JOIN S.*lonely.*stray.*Which rows leave/s);
  assert.deepEqual([task.gone, solution.gone], [[], ["lonely", "2", "3", "stray"]]);
  assert.match(solution.text, /leave R\?.*It loses row 2\..*leave S\?.*It loses row 2\./s);
});

test("the solution to a challenge on the drawing is a hypergraph that solves it", async (t) => {
  const [task, solution] = await sheetsOf(await printer(t), [
    "lesson: challenge-cover; task: challenge",
    "P: x y\nQ: y z\nR: x z w",
  ]);
  assert.match(task, /at most 3 vertices/);
  assert.doesNotMatch(task, /New/);
  assert.match(solution, /New = \{x, y, z\}/);
});

test("a task on steps 4 to 6 asks just the questions of those steps, and its solution answers each", async (t) => {
  const [task, solution] = await sheetsOf(
    await printer(t),
    ["lesson: rehang; steps: 4-6; task: predict"],
    async (sheet) => ({
      text: await sheet.locator("section").innerText(),
      questions: await sheet.locator("li > span:first-child").allTextContents(),
      answers: await sheet.locator("li > b").allTextContents(),
    }),
  );
  assert.doesNotMatch(task.text, /draw the new tree/);
  assert.ok(task.questions.length > 0 && task.answers.length === 0);
  assert.deepEqual(
    [solution.questions, solution.answers.length],
    [task.questions, task.questions.length],
  );
});
