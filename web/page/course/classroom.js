// The dialog in which a teacher reads hand-ins.
import { make } from "../dom.js";
import { download } from "../exports.js";
import { readLink } from "../links.js";
import { marksTable } from "./marks_table.js";
import { nameFor } from "./sharing.js";
import { labelled, main, row } from "./sheet.js";
import { mostBytes } from "./sniffing.js";

/** @import { CourseHost, MarkTable } from "./host.js" */
/** @import { Sheet } from "./sheet.js" */
/** @typedef {{label: string, text: () => Promise<string>}} Arrival */

/**
 * @param {File} file
 * @returns {Arrival}
 */
export const arrivalOf = (file) => ({
  label: file.name,
  text: () => file.slice(0, mostBytes + 1).text(),
});

/**
 * @param {string} text One hand-in, or many links.
 * @param {string} label
 * @returns {Arrival[]} One for each hand-in, with its JSON.
 */
function handInsIn(text, label) {
  const links = text.trimStart().startsWith("{") ? null : text.match(/#handin\d*\.?[\w-]*/g);
  if (!links) return [{ label, text: async () => text }];
  return links.map((link, at) => ({
    label: links.length > 1 ? `${label}, link ${at + 1}` : label,
    text: async () => new TextDecoder().decode((await readLink(link, "handin")) ?? undefined),
  }));
}

/** @param {number} count */
const counted = (count) => `${count} hand-in${count === 1 ? "" : "s"}`;

export class Classroom {
  #owner;
  #sheet;
  /** @type {string[]} */
  #skipped = [];
  #shownId = "";
  /** @type {Set<string>} The names of the students whose earlier hand-ins are shown. */
  #unfolded = new Set();
  /** What the teacher has pasted outlasts a change in another tab. */
  #links = make("textarea", { id: "hand-in-links", rows: 2 });

  /**
   * @param {CourseHost} owner
   * @param {Sheet} sheet
   */
  constructor(owner, sheet) {
    this.#owner = owner;
    this.#sheet = sheet;
  }

  /** @param {Arrival[]} arrivals */
  async add(arrivals) {
    await this.show();
    this.#skipped = [];
    const pause = this.#pacer();
    for (const [at, arrival] of arrivals.entries()) {
      for (const { label, text } of handInsIn(
        await arrival.text().catch(() => ""),
        arrival.label,
      )) {
        await pause(`Marking ${arrivals.length > 1 ? `${at + 1} of ${arrivals.length}` : label}…`);
        await text()
          .then((json) => this.#owner.receive(json))
          .catch((error) => this.#skipped.push(`“${label}” was skipped. ${error.message}`));
      }
    }
    this.#owner.keepArrivals();
    this.#draw();
  }

  async show() {
    if (this.#sheet.kind !== "classroom") this.#sheet.show("classroom", "Hand-ins");
    this.#owner.followHandIns();
    const pause = this.#pacer();
    while (this.#owner.markNext()) await pause("Marking…");
    this.#draw();
  }

  /** Call it when another tab has written to the storage. */
  follow() {
    if (this.#sheet.kind === "classroom" && this.#owner.followHandIns()) this.show();
  }

  /** @returns {(note: string) => Promise<void>} It lets the page draw now and then. */
  #pacer() {
    let since = performance.now();
    return async (note) => {
      if (performance.now() - since < 100) return;
      this.#sheet.tell(note);
      await new Promise((resolve) => setTimeout(resolve));
      since = performance.now();
    };
  }

  /** @param {() => void} change */
  #redrawAfter(change) {
    change();
    this.#draw();
  }

  #draw() {
    const sheet = this.#sheet;
    if (sheet.kind !== "classroom") return;
    const { tables, faults, canBringBack } = this.#owner.classroom();
    this.#skipped = [...new Set([...this.#skipped, ...faults])];
    const files = make("input", { id: "hand-in-files", type: "file", multiple: true });
    files.addEventListener("change", () =>
      sheet.attempt(() => this.add([...(files.files ?? [])].map(arrivalOf))),
    );
    const addLinks = () => {
      const { value } = this.#links;
      this.#links.value = "";
      return this.add([{ label: "The pasted text", text: async () => value }]);
    };
    const shown =
      tables.find(({ id }) => id === this.#shownId) ??
      tables.find(({ isOwn }) => isOwn) ??
      tables[0];
    const choices = tables.map(({ id, title, isOwn, handInCount }) =>
      sheet.button(
        `${title}${isOwn ? " (yours)" : ""}: ${handInCount}`,
        () => {
          this.#shownId = id;
          this.#draw();
        },
        { id: `version-${id}`, className: id === shown.id ? "main" : "" },
      ),
    );
    const bringBack = () => this.#redrawAfter(() => this.#owner.bringHandInsBack());
    sheet.show(
      "classroom",
      "Hand-ins",
      make(
        "p",
        {},
        "Drop your students’ files here. The marks are worked out again from their answers. This is practice, not a proctored exam.",
      ),
      labelled("Hand-in files", files),
      labelled("Or paste links", this.#links),
      row(
        sheet.button("Add the links", addLinks),
        canBringBack && sheet.button("Undo the removal", bringBack),
      ),
      this.#skipped.length > 0 &&
        make("ul", { className: "error" }, ...this.#skipped.map((line) => make("li", {}, line))),
      tables.length > 1 &&
        row(
          make("p", {}, "They are for different courses, or for changed copies of one:"),
          ...choices,
        ),
      ...(shown ? this.#results(shown) : []),
    );
  }

  /** @param {MarkTable} table */
  #results(table) {
    const [owner, sheet] = [this.#owner, this.#sheet];
    const { id, title, rows, handInCount, csv } = table;
    const missed = table.missed.map(({ wording, missed, asked }) =>
      make("li", {}, `${wording} `, make("strong", {}, `Missed by ${missed} of ${asked}.`)),
    );
    /** @param {string} key */
    const remove = (key) => this.#redrawAfter(() => owner.removeHandIns(key));
    const students =
      rows.length < handInCount ? ` from ${rows.length} student${rows.length > 1 ? "s" : ""}` : "";
    return [
      make("h3", {}, `${title}: ${counted(handInCount)}${students}`),
      row(
        sheet.button(
          "Download as CSV",
          () => download(csv, nameFor([title, "marks"], "csv")),
          main,
        ),
        sheet.button(
          "Remove them",
          () => confirm(`Remove ${counted(handInCount)} from this browser?`) && remove(id),
        ),
      ),
      table.notice !== "" && make("p", { className: "error" }, table.notice),
      marksTable(table, sheet, this.#unfolded, {
        remove,
        replay: (key, task) => {
          owner.replay(key, task);
          sheet.close();
        },
        toggle: (name) =>
          this.#redrawAfter(() => this.#unfolded.delete(name) || this.#unfolded.add(name)),
      }),
      make("h3", {}, "Most often missed"),
      missed.length > 0
        ? make("ol", {}, ...missed)
        : make("p", {}, "Nobody has missed a question."),
    ];
  }
}
