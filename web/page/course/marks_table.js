// The table of a class's marks: a row for each student, with their earlier hand-ins behind it.
import { make } from "../dom.js";

/** @import { MarkedHandIn, MarkTable } from "./host.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * @typedef {object} RowActions
 * @property {(key: string, task: number) => void} replay
 * @property {(key: string) => void} remove
 * @property {(name: string) => void} toggle Shows or hides a student's earlier hand-ins.
 */

/**
 * @param {MarkTable} table
 * @param {Sheet} sheet
 * @param {Set<string>} unfolded The names of the students whose earlier hand-ins are shown.
 * @param {RowActions} actions
 */
export function marksTable({ tasks, rows }, sheet, unfolded, actions) {
  const clock = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });
  /**
   * @param {MarkedHandIn} handIn
   * @param {HTMLElement | false} fold
   */
  const line = ({ key, name, time, marks, percent }, fold, className = "") => {
    const when = Date.parse(time) ? clock.format(Date.parse(time)) : "no time";
    const buttons = marks.map((words, task) =>
      sheet.button(words, () => actions.replay(key, task), { title: "Replay this attempt" }),
    );
    const remove = sheet.button("Remove", () => actions.remove(key), {
      ariaLabel: `Remove the hand-in of ${name}, ${when}`,
    });
    return make(
      "tr",
      { className },
      make("th", { scope: "row" }, name),
      ...[...buttons, `${percent}%`].map((content) => make("td", {}, content)),
      make("td", { className: "when" }, when, fold),
      make("td", {}, remove),
    );
  };
  const lines = rows.flatMap(([latest, ...earlier], at) => {
    const isOpen = unfolded.has(latest.name);
    const fold = sheet.button(`${earlier.length} earlier`, () => actions.toggle(latest.name), {
      id: `earlier-${at}`,
      ariaExpanded: String(isOpen),
    });
    return [
      line(latest, earlier.length > 0 && fold),
      ...(isOpen ? earlier.map((handIn) => line(handIn, false, "earlier")) : []),
    ];
  });
  const titles = [
    "Student",
    ...tasks.map(({ title, at }) => `${at + 1}. ${title}`),
    "Mean",
    "Handed in",
  ];
  const headings = titles.map((title) => make("th", { scope: "col" }, title));
  return make(
    "div",
    { className: "table" },
    make(
      "table",
      {},
      make(
        "caption",
        {},
        "Right at the first try. A student’s latest hand-in counts. Click a mark to replay the attempt.",
      ),
      make("thead", {}, make("tr", {}, ...headings, make("td"))),
      make("tbody", {}, ...lines),
    ),
  );
}
