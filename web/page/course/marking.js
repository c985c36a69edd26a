// From a class's hand-ins to its marks, the questions that it missed, and a spreadsheet.
import { studentAt } from "./hand_in.js";

/** @import { Host, Marks } from "../host.js" */
/** @import { Course } from "./format.js" */
/** @import { HandIn } from "./hand_in.js" */
/** @typedef {{handIn: HandIn, marks: Marks[]}} Row Its marks are those of the tasks. */

/** @param {Course} course */
export const tasksOf = (course) =>
  course.stops.map((stop, at) => ({ ...stop, at })).filter(({ fields }) => fields.task);

/**
 * @param {Host} host
 * @param {Course} course
 * @returns {(handIn: Omit<HandIn, "course">) => Marks[]} It throws for work that does not fit its stop.
 */
export function markerFor(host, course) {
  /** @type {Map<string, Marks>} */
  const known = new Map();
  return ({ name, works }) =>
    tasksOf(course).map(({ fields, at }) => {
      const student = studentAt(fields.instance === "own" ? name : "", at, works[at], true);
      const key = JSON.stringify([at, student]);
      const marks = known.get(key) ?? host.marksFor(fields, student);
      if (marks.error) throw new Error(`Stop ${at + 1}: ${marks.error}`);
      known.set(key, marks);
      return marks;
    });
}

/**
 * @param {Marks[]} marks
 * @param {"right" | "questions" | "helped"} key
 */
const total = (marks, key) => marks.reduce((sum, one) => sum + one[key], 0);

/** @param {Marks} marks */
export function inWords({ right, questions, helped, isFinished, answers }) {
  if (answers.length === 0 && !isFinished) return "not begun";
  return [
    `${right} of ${questions}`,
    helped > 0 && `${helped} with help`,
    !isFinished && "unfinished",
  ]
    .filter(Boolean)
    .join(", ");
}

/**
 * Each task counts alike, since a student's choices and instance change its number of questions.
 * @param {Marks[]} marks
 */
export function percent(marks) {
  const asked = marks.filter(({ questions }) => questions > 0);
  return Math.round(
    asked.reduce((sum, { right, questions }) => sum + (100 * right) / questions, 0) /
      Math.max(asked.length, 1),
  );
}

/**
 * Where the students have instances of their own, questions with the same words count as one.
 * @param {Course} course
 * @param {Row[]} rows
 */
export function mostMissed(course, rows) {
  return tasksOf(course)
    .flatMap(({ at, fields }, task) => {
      /** @type {Map<string, {missed: Set<Row>, asked: Set<Row>}>} */
      const byQuestion = new Map();
      for (const row of rows) {
        for (const { question, wording, verdict } of row.marks[task].answers) {
          const number =
            fields.task === "predict" && fields.instance !== "own"
              ? `, question ${question + 1}`
              : "";
          const where = `Stop ${at + 1}${number}: ${wording}`;
          const count = byQuestion.get(where) ?? { missed: new Set(), asked: new Set() };
          byQuestion.set(where, count);
          count.asked.add(row);
          if (verdict === "wrong" || verdict === "shown") count.missed.add(row);
        }
      }
      return [...byQuestion].map(([where, { missed, asked }]) => ({
        where,
        missed: missed.size,
        asked: asked.size,
      }));
    })
    .filter(({ missed }) => missed > 0)
    .sort((a, b) => b.missed - a.missed)
    .slice(0, 10);
}

/**
 * A spreadsheet would take some names for a formula, a number or a date, even in quotes.
 * @param {string} text
 */
const textCell = (text) =>
  `"${text.replace(/^(?=\s*[=+\-@\d.(]|\s|(true|false)$)/i, "'").replaceAll('"', '""')}"`;

/**
 * @param {Course} course
 * @param {Row[]} rows
 */
export function csvOf(course, rows) {
  const keys = /** @type {const} */ (["right", "questions", "helped"]);
  const titles = [...tasksOf(course).map(({ title, at }) => `Stop ${at + 1} (${title})`), "Total"];
  const lines = [
    [
      "Name",
      ...titles.flatMap((title) => keys.map((key) => `${title}: ${key}`)),
      "Mean of the tasks in percent",
    ].map(textCell),
    ...rows.map(({ handIn, marks }) => [
      textCell(handIn.name),
      ...[...marks.map((one) => [one]), marks].flatMap((some) =>
        keys.map((key) => total(some, key)),
      ),
      percent(marks),
    ]),
  ];
  // The mark tells a spreadsheet that this is UTF-8.
  return `\uFEFF${lines.map((cells) => `${cells.join(",")}\r\n`).join("")}`;
}
