// The teacher's pile of hand-ins, and the table of their marks. This browser keeps the pile, so links
// that are opened one by one add up.
import { make } from "../dom.js";
import { download } from "../exports.js";
import { isRecord } from "../storage.js";
import { courseId, parseCourse } from "./format.js";
import { areWorks, mostHandInBytes, readHandIn } from "./hand_in.js";
import { csvOf, inWords, markerFor, mostMissed, percent, tasksOf } from "./marking.js";
import { nameFor } from "./sharing.js";
import { labelled, main, row } from "./sheet.js";

/** @import { Host, Marks } from "../host.js" */
/** @import { Store } from "../storage.js" */
/** @import { Course } from "./format.js" */
/** @import { HandIn, ReadHandIn } from "./hand_in.js" */
/** @import { Row } from "./marking.js" */
/** @import { Sheet } from "./sheet.js" */
/** @typedef {{label: string, text: () => Promise<string>}} Arrival */

const mostHandIns = 1000;

/**
 * @param {File} file
 * @returns {Arrival}
 */
export const arrivalOf = (file) => ({
  label: file.name,
  text: () => file.slice(0, mostHandInBytes + 1).text(),
});

/**
 * @param {string} text One hand-in, or many links.
 * @param {string} label
 */
function partsOf(text, label) {
  const links = text.trimStart().startsWith("{") ? null : text.match(/#handin\d*\.?[\w-]*/g);
  return (links ?? [text]).map((part, at, all) => ({
    part,
    label: all.length > 1 ? `${label}, link ${at + 1}` : label,
  }));
}

export class Classroom {
  #host;
  #sheet;
  #store;
  #replay;
  #ownCourse;
  /** @type {Map<string, {course: Course, mark: ReturnType<typeof markerFor>}>} */
  #courses = new Map();
  /** @type {ReadHandIn[]} */
  #pile = [];
  /** @type {string[]} */
  #skipped = [];
  #shownId = "";

  /**
   * @param {Host} host
   * @param {Sheet} sheet
   * @param {Store} store
   * @param {() => Course} ownCourse
   * @param {(handIn: HandIn, at: number, marks: Marks) => void} replay
   */
  constructor(host, sheet, store, ownCourse, replay) {
    this.#host = host;
    this.#sheet = sheet;
    this.#store = store;
    this.#ownCourse = ownCourse;
    this.#replay = replay;
  }

  /** @param {Arrival[]} arrivals */
  async add(arrivals) {
    await this.show();
    this.#skipped = [];
    const pause = this.#pacer();
    for (const [at, { label, text }] of arrivals.entries()) {
      await pause(`Marking ${at + 1} of ${arrivals.length}…`);
      for (const one of partsOf(await text().catch(() => ""), label)) {
        await pause(`Marking ${one.label}…`);
        await this.#take(one.part).catch((error) =>
          this.#skipped.push(`“${one.label}” was skipped. ${error.message}`),
        );
      }
    }
    this.#keep();
    this.#draw();
  }

  async show() {
    this.#restore();
    this.#sheet.show("classroom", "Hand-ins");
    const pause = this.#pacer();
    for (const handIn of [...this.#pile]) {
      await pause("Marking…");
      try {
        this.#known(handIn).mark(handIn);
      } catch (error) {
        this.#pile.splice(this.#pile.indexOf(handIn), 1);
        this.#skipped.push(
          `The hand-in of “${handIn.name}” was skipped. ${error instanceof Error ? error.message : ""}`,
        );
      }
    }
    this.#draw();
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

  /** @param {ReadHandIn} handIn */
  #known({ id, course: source }) {
    const kept = this.#courses.get(id);
    if (kept) return kept;
    const course = parseCourse(source);
    const known = { course, mark: markerFor(this.#host, course) };
    this.#courses.set(id, known);
    return known;
  }

  /** @param {string} text */
  async #take(text) {
    const handIn = await readHandIn(text);
    const key = (/** @type {ReadHandIn} */ { id, name, works }) =>
      JSON.stringify([id, name, works]);
    if (this.#pile.some((other) => other.name === handIn.name && key(other) === key(handIn)))
      return;
    if (this.#pile.length === mostHandIns)
      throw new Error(`A class has at most ${mostHandIns} hand-ins.`);
    this.#known(handIn).mark(handIn);
    this.#pile.push(handIn);
  }

  #keep() {
    this.#store.set("hand-ins", {
      courses: Object.fromEntries(this.#pile.map(({ id, course }) => [id, course])),
      handIns: this.#pile.map(({ id, name, works }) => ({ id, name, works })),
    });
  }

  #restore() {
    const kept = this.#store.get("hand-ins");
    if (!isRecord(kept) || !isRecord(kept.courses) || !Array.isArray(kept.handIns)) return;
    const { courses } = kept;
    this.#pile = kept.handIns
      .filter((one) => isRecord(one) && areWorks(one.works))
      .map(({ id, name, works }) => ({
        id: String(id),
        name: String(name),
        works,
        course: String(courses[id]),
      }));
  }

  /** The teacher's own first, and then by their number of hand-ins. */
  #versions() {
    const own = courseId(this.#ownCourse());
    return [...new Set(this.#pile.map(({ id }) => id))]
      .map((id) => ({ id, isOwn: id === own, handIns: this.#pile.filter((one) => one.id === id) }))
      .sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || b.handIns.length - a.handIns.length);
  }

  #draw() {
    const sheet = this.#sheet;
    if (sheet.kind !== "classroom") return;
    const files = make("input", { id: "hand-in-files", type: "file", multiple: true });
    files.addEventListener("change", () =>
      sheet.attempt(() => this.add([...(files.files ?? [])].map(arrivalOf))),
    );
    const links = make("textarea", { id: "hand-in-links", rows: 2 });
    const versions = this.#versions();
    const shown = versions.find(({ id }) => id === this.#shownId) ?? versions[0];
    const choices = versions.map(({ id, isOwn, handIns }) =>
      sheet.button(
        `${this.#known(handIns[0]).course.title}${isOwn ? " (yours)" : ""}: ${handIns.length}`,
        () => {
          this.#shownId = id;
          this.#draw();
        },
        { id: `version-${id}`, className: id === shown.id ? "main" : "" },
      ),
    );
    sheet.show(
      "classroom",
      "Hand-ins",
      make(
        "p",
        {},
        "Drop your students’ files here. The marks are worked out again from their answers. This is practice, not a proctored exam.",
      ),
      labelled("Hand-in files", files),
      labelled("Or paste links", links),
      row(
        sheet.button("Add the links", () =>
          this.add([{ label: "The pasted text", text: async () => links.value }]),
        ),
      ),
      this.#skipped.length > 0 &&
        make("ul", { className: "error" }, ...this.#skipped.map((line) => make("li", {}, line))),
      versions.length > 1 &&
        row(
          make("p", {}, "They are for different courses, or for changed copies of one:"),
          ...choices,
        ),
      ...(shown ? this.#results(shown.handIns) : []),
    );
  }

  /** @param {ReadHandIn[]} handIns */
  #results(handIns) {
    const sheet = this.#sheet;
    const { course, mark } = this.#known(handIns[0]);
    const rows = handIns
      .map((handIn) => ({ handIn, marks: mark(handIn) }))
      .sort((a, b) => a.handIn.name.localeCompare(b.handIn.name));
    const missed = mostMissed(course, rows).map(({ where, missed, asked }) =>
      make("li", {}, `${where} `, make("strong", {}, `Missed by ${missed} of ${asked}.`)),
    );
    const forget = () => {
      if (!confirm(`Remove these ${rows.length} hand-ins from this browser?`)) return;
      this.#pile = this.#pile.filter((one) => !handIns.includes(one));
      this.#keep();
      this.#draw();
    };
    return [
      make(
        "h3",
        {},
        `${course.title}: ${rows.length} ${rows.length === 1 ? "hand-in" : "hand-ins"}`,
      ),
      row(
        sheet.button(
          "Download as CSV",
          () => download(csvOf(course, rows), nameFor([course.title, "marks"], "csv")),
          main,
        ),
        sheet.button("Remove them", forget),
      ),
      make("div", { className: "table" }, this.#table(course, rows)),
      make("h3", {}, "Most often missed"),
      missed.length > 0
        ? make("ol", {}, ...missed)
        : make("p", {}, "Nobody has missed a question."),
    ];
  }

  /**
   * @param {Course} course
   * @param {Row[]} rows
   */
  #table(course, rows) {
    const tasks = tasksOf(course);
    const titles = ["Student", ...tasks.map(({ title, at }) => `${at + 1}. ${title}`), "Mean"];
    /** @param {Row} one */
    const line = ({ handIn, marks }) =>
      make(
        "tr",
        {},
        make("th", { scope: "row" }, handIn.name),
        ...marks.map((own, task) =>
          make(
            "td",
            {},
            this.#sheet.button(inWords(own), () => this.#replay(handIn, tasks[task].at, own), {
              title: "Replay this attempt",
            }),
          ),
        ),
        make("td", {}, `${percent(marks)}%`),
      );
    return make(
      "table",
      {},
      make("caption", {}, "Right at the first try. Click a mark to replay the attempt."),
      make(
        "thead",
        {},
        make("tr", {}, ...titles.map((title) => make("th", { scope: "col" }, title))),
      ),
      make("tbody", {}, ...rows.map(line)),
    );
  }
}
