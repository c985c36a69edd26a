// The dialog with all rows of a query's answer.
import { element, make, showDialog } from "./dom.js";
import { download, fileName } from "./exports.js";

/** @import { Answer } from "../library/joinlab.js" */
/** @import { Host } from "./host.js" */

/** More cells at once would hold the page up. */
const cellsAtOnce = 4000;

/** @param {Answer["rows"][number][number]} value */
const cell = (value) =>
  value === null ? make("td", { className: "null" }, "NULL") : make("td", {}, String(value));

/**
 * Throws if the query has no answer.
 * @param {Host} host
 */
export function showAnswer(host) {
  const { json, error } = host.wholeAnswer();
  if (error) throw new Error(error);
  /** @type {Answer} */
  const { columns, rows, notices, text } = JSON.parse(json);
  const dialog = element("answer", HTMLDialogElement);
  const count = (/** @type {number} */ number) => number.toLocaleString("en");
  const batch = Math.ceil(cellsAtOnce / columns.length);
  const body = make("tbody");
  const more = make("button", { type: "button" });
  const showMore = () => {
    const next = rows.slice(body.rows.length, body.rows.length + batch);
    body.append(...next.map((row) => make("tr", {}, ...row.map(cell))));
    const left = rows.length - body.rows.length;
    more.hidden = left === 0;
    more.textContent = `Show ${count(Math.min(left, batch))} more`;
  };
  more.onclick = showMore;
  showMore();
  const save = () => download(text, fileName(["answer"], "csv"));
  const header = make("tr", {}, ...columns.map((name) => make("th", { scope: "col" }, name)));
  const table = make("table", {}, make("thead", {}, header), body);
  dialog.replaceChildren(
    make(
      "h2",
      { id: "answer-title" },
      `The answer: ${count(rows.length)} ${rows.length === 1 ? "row" : "rows"}`,
    ),
    ...notices.map((notice) => make("p", {}, notice)),
    make("div", { className: "rows", tabIndex: 0, role: "region", ariaLabel: "Its rows" }, table),
    make(
      "form",
      { method: "dialog" },
      make(
        "button",
        { type: "button", className: "main", autofocus: true, onclick: save },
        "Download as CSV",
      ),
      more,
      make("button", {}, "Close"),
    ),
  );
  dialog.onclose = () => dialog.replaceChildren();
  showDialog(dialog);
}
