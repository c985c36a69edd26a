// The teacher's own course, built from what is on the screen. This browser keeps the draft.
import { make } from "../dom.js";
import { mostStops, parseCourse, writeCourse } from "./format.js";
import { studentAt } from "./hand_in.js";
import { checkCourse } from "./player.js";
import { sharingButtons } from "./sharing.js";
import { labelled, main, row } from "./sheet.js";

/** @import { Host } from "../host.js" */
/** @import { Store } from "../storage.js" */
/** @import { Course, Stop } from "./format.js" */
/** @import { Sheet } from "./sheet.js" */

/** How many drafts are kept after another has taken their place. */
const mostReplaced = 5;

/** @returns {Course} */
const emptyCourse = () => ({ title: "My course", text: "", takesHandIns: true, stops: [] });

export class Builder {
  #host;
  #sheet;
  #store;
  #play;
  /** @type {Course[]} */
  #earlier = [];
  #course = emptyCourse();

  /**
   * @param {Host} host
   * @param {Sheet} sheet
   * @param {Store} store
   * @param {(source: string, at: number) => Promise<void>} play
   */
  constructor(host, sheet, store, play) {
    this.#host = host;
    this.#sheet = sheet;
    this.#store = store;
    this.#play = play;
  }

  /** As storage has it now, since another tab may have changed it. */
  get draft() {
    const kept = this.#store.get("draft");
    if (typeof kept === "string" && kept !== writeCourse(this.#course)) {
      try {
        this.#course = parseCourse(kept);
      } catch {
        // A newer release may have written it. It stays there until this one is edited.
      }
    }
    return this.#course;
  }

  addStop() {
    if (this.draft.stops.length === mostStops)
      throw new Error(`A course has at most ${mostStops} stops.`);
    const stop = { title: this.#host.mirror().lesson, text: "", fields: this.#host.stopHere() };
    this.#change((course) => course.stops.push(stop));
    const title = document.getElementById(`title-${this.#course.stops.length - 1}`);
    if (title instanceof HTMLInputElement) title.select();
    title?.focus();
    if (!("document" in stop.fields))
      this.#sheet.tell(
        "This challenge brings its own start, so the stop does not keep your drawing.",
      );
  }

  /** @param {Course} course */
  replaceWith(course) {
    const { draft } = this;
    const isLoss = draft.stops.length > 0 && writeCourse(draft) !== writeCourse(course);
    if (isLoss)
      this.#store.set(
        "replaced-drafts",
        [writeCourse(draft), ...this.#replaced()].slice(0, mostReplaced),
      );
    this.#change((own) => Object.assign(own, structuredClone(course)));
    if (isLoss) this.#sheet.tell("This has replaced your earlier course, which is kept below.");
  }

  /** @returns {string[]} The latest first. */
  #replaced() {
    const kept = this.#store.get("replaced-drafts");
    return Array.isArray(kept) ? kept.filter((source) => typeof source === "string") : [];
  }

  /** @param {string} source */
  #bringBack(source) {
    const course = parseCourse(source);
    this.#store.set(
      "replaced-drafts",
      this.#replaced().filter((other) => other !== source),
    );
    this.replaceWith(course);
  }

  get hasWork() {
    return this.draft.stops.length > 0 || this.#replaced().length > 0;
  }

  show() {
    const sheet = this.#sheet;
    const course = this.draft;
    const checked = () => checkCourse(this.#host, parseCourse(writeCourse(this.#course)));
    sheet.show(
      "builder",
      "Your course",
      labelled("Course title", this.#field("input", "course-title", course, "title")),
      make("ol", { className: "stops" }, ...course.stops.map((stop, at) => this.#card(stop, at))),
      make(
        "p",
        {},
        "Close this, put the next hypergraph and lesson on the screen, and come back to add it. The text is Markdown.",
      ),
      row(
        sheet.button("Add this as a stop", () => this.addStop(), { id: "add-stop" }),
        sheet.button("Undo", () => this.#undo(), {
          id: "undo-draft",
          disabled: this.#earlier.length === 0,
        }),
        sheet.button("Start anew", () => this.replaceWith(emptyCourse()), {
          disabled: course.stops.length === 0,
        }),
      ),
      course.stops.length > 0 &&
        row(
          sheet.button("Play it", () => this.#play(writeCourse(checked()), 0), main),
          ...sharingButtons(this.#host, sheet, checked),
        ),
      row(
        ...this.#replaced().map((source) =>
          sheet.button(`Bring back “${source.slice(2, source.indexOf("\n"))}”`, () =>
            this.#bringBack(source),
          ),
        ),
      ),
    );
  }

  #keep() {
    this.#store.set("draft", writeCourse(this.#course));
  }

  /** @param {(course: Course) => void} change */
  #change(change) {
    const changed = structuredClone(this.#course);
    change(changed);
    // It throws beyond the limits.
    parseCourse(writeCourse(changed));
    this.#earlier.push(this.#course);
    this.#course = changed;
    this.#keep();
    this.show();
  }

  #undo() {
    this.#course = this.#earlier.pop() ?? this.#course;
    this.#keep();
    this.show();
  }

  /**
   * @param {"input" | "textarea"} tag
   * @param {string} id
   * @param {Course | Stop} owner
   * @param {"title" | "text"} key
   */
  #field(tag, id, owner, key) {
    const field = make(tag, { id, value: owner[key], maxLength: key === "title" ? 200 : 5000 });
    field.addEventListener("input", () => {
      owner[key] = field.value;
      this.#keep();
    });
    return field;
  }

  /**
   * @param {Stop} stop
   * @param {number} at
   */
  #settings({ fields }, at) {
    const { steps = 1, hasQuestions } = this.#host.marksFor(
      { ...fields, task: "" },
      studentAt("", at, {}, false),
    );
    const [first, last = first] = (fields.steps || "1-").split("-").map((part) => part.trim());
    const range = [first, last || String(steps)].map((value) =>
      make("input", { type: "number", min: "1", max: String(steps), value }),
    );
    const isChallenge = fields.lesson?.startsWith("challenge-");
    const [asks, isOwn] = [fields.task, fields.instance === "own"].map((value) =>
      make("input", { type: "checkbox", checked: Boolean(value) }),
    );
    const take = () => {
      const [from, to] = range
        .map(({ valueAsNumber }) => Math.min(Math.max(Math.round(valueAsNumber) || 1, 1), steps))
        .sort((a, b) => a - b);
      fields.steps =
        !hasQuestions || (from === 1 && to === steps) ? "" : `${from}-${to === steps ? "" : to}`;
      fields.task = !asks.checked ? "" : isChallenge ? "challenge" : "predict";
      fields.instance = asks.checked && isOwn.checked ? "own" : "";
      isOwn.disabled = !asks.checked;
      for (const end of range) end.disabled = fields.instance === "own";
    };
    take();
    const settings = row(
      hasQuestions && labelled("From step", range[0]),
      hasQuestions && labelled("to step", range[1]),
      Boolean(hasQuestions || isChallenge) &&
        labelled(isChallenge ? "Task: solve it" : "Task: Predict", asks),
      (hasQuestions || fields.lesson === "challenge-join-tree") &&
        labelled("Each student gets their own hypergraph", isOwn),
    );
    settings.addEventListener("input", () => {
      take();
      this.#keep();
      const isIdle =
        fields.task === "predict" &&
        !fields.instance &&
        this.#host.marksFor(fields, studentAt("", at, {}, false)).questions === 0;
      this.#sheet.tell(isIdle ? `These steps of stop ${at + 1} have no question to ask.` : "");
    });
    return settings;
  }

  /**
   * @param {Stop} stop
   * @param {number} at
   */
  #card(stop, at) {
    const sheet = this.#sheet;
    /**
     * @param {string} way
     * @param {number} to
     */
    const mover = (way, to) =>
      sheet.button(
        way,
        () => {
          this.#change(({ stops }) => stops.splice(to, 0, ...stops.splice(at, 1)));
          document.getElementById(`title-${to}`)?.focus();
        },
        {
          ariaLabel: `Move stop ${at + 1} ${way.toLowerCase()}`,
          disabled: !this.#course.stops[to],
        },
      );
    return make(
      "li",
      {},
      labelled(`Title of stop ${at + 1}`, this.#field("input", `title-${at}`, stop, "title")),
      labelled(`Text of stop ${at + 1}`, this.#field("textarea", `text-${at}`, stop, "text")),
      this.#settings(stop, at),
      row(
        sheet.button("Show", () => this.#play(writeCourse(this.#course), at), {
          ariaLabel: `Show stop ${at + 1}`,
        }),
        mover("Up", at - 1),
        mover("Down", at + 1),
        sheet.button("Remove", () => this.#change(({ stops }) => stops.splice(at, 1)), {
          ariaLabel: `Remove stop ${at + 1}`,
        }),
      ),
    );
  }
}
