// The student's dialogs: for the name, for taking work to another name, and for handing in.
import { make } from "../dom.js";
import { download } from "../exports.js";
import { linkTo } from "../links.js";
import { rendered } from "./markdown.js";
import { copyLink, nameFor } from "./sharing.js";
import { labelled, main, row } from "./sheet.js";

/** @import { Store } from "../storage.js" */
/** @import { CourseHost, NameChange, Playing } from "./host.js" */
/** @import { Sheet } from "./sheet.js" */

const longestName = 100;

const rules =
  "This course has tasks. Your first answer to each question counts, and looking ahead is noted as help.";
const isKept = "Your work stays in this browser until you hand it in.";
const isNotKept =
  "This browser lets the page keep nothing, so a reload loses your work. Hand it in before you leave.";

/** @param {number[]} positions */
const stopsIn = (positions) =>
  `stop${positions.length > 1 ? "s" : ""} ${new Intl.ListFormat("en-GB").format(positions.map((at) => String(at + 1)))}`;

export class Homework {
  #owner;
  #sheet;
  #store;

  /**
   * @param {CourseHost} owner
   * @param {Sheet} sheet
   * @param {Store} store
   */
  constructor(owner, sheet, store) {
    this.#owner = owner;
    this.#sheet = sheet;
    this.#store = store;
  }

  /**
   * @param {Playing} playing
   * @param {boolean} [handsIn] Whether the name is asked for only because the student hands in.
   */
  askName(playing, handsIn = false) {
    const sheet = this.#sheet;
    const field = make("input", {
      id: "student",
      value: playing.name,
      maxLength: longestName,
      required: true,
      pattern: ".*\\S.*",
      autocomplete: "name",
    });
    const isFirst = playing.name === "" && !handsIn;
    const form = make(
      "form",
      {},
      labelled("Your name", field),
      row(
        make("button", main, isFirst ? "Begin" : "Go on"),
        sheet.button(isFirst ? "Only look" : "Cancel", () => sheet.close()),
        playing.name !== "" &&
          sheet.button("Only look, with no name", () => this.#useName("", false)),
      ),
    );
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      sheet.attempt(() => this.#takeName(field.value.replace(/\s+/g, " ").trim(), handsIn));
    });
    const reason = playing.name
      ? `The work on the screen is that of ${playing.name}. Give your own name, or correct this one.`
      : handsIn
        ? "Your teacher needs a name with your work."
        : rules;
    sheet.show(
      "name",
      playing.title,
      rendered(playing.introduction),
      make("p", {}, reason),
      this.#store.isLasting ? make("p", {}, isKept) : make("p", { className: "error" }, isNotKept),
      form,
    );
    field.select();
    field.focus();
  }

  /** @param {Playing} playing */
  handIn(playing) {
    if (!playing.name) return this.askName(playing, true);
    const sheet = this.#sheet;
    const latest = () => this.#owner.handIn(new Date().toISOString());
    const { tasks, marks } = latest();
    const save = () => download(latest().text, nameFor([playing.name, playing.title], "json"));
    sheet.show(
      "hand-in",
      `Hand in as ${playing.name}`,
      make(
        "ul",
        {},
        ...tasks.map(({ title, at }, task) =>
          make("li", {}, `Stop ${at + 1}, ${title}: ${marks[task]}`),
        ),
      ),
      make("p", {}, "Nothing is sent from here. Give your teacher the link or the file."),
      row(
        sheet.button(
          "Copy the hand-in link",
          () => copyLink(sheet, "handIn", linkTo(latest().text, "", "handin"), save),
          main,
        ),
        sheet.button("Save the hand-in file", save),
      ),
    );
  }

  /**
   * @param {string} name
   * @param {boolean} handsIn
   */
  #takeName(name, handsIn) {
    const earlier = this.#owner.playing()?.name ?? "";
    const change = this.#owner.nameChange(name);
    const hasWork = [change.canGoAlong, change.otherInstance, change.attempted].flat().length > 0;
    if (earlier && hasWork) return this.#offerWork(earlier, change);
    this.#useName(name, false);
    const playing = this.#owner.playing();
    if (handsIn && playing) this.handIn(playing);
  }

  /**
   * @param {string} name
   * @param {boolean} takesWorkAlong
   */
  #useName(name, takesWorkAlong) {
    this.#owner.setName(name, takesWorkAlong);
    this.#sheet.close();
  }

  /**
   * @param {string} earlier
   * @param {NameChange} change
   */
  #offerWork(earlier, { name, isRespelt, hasWork, canGoAlong, otherInstance, attempted }) {
    const sheet = this.#sheet;
    const sentences = [
      isRespelt && "This is the same name, so your work and your own hypergraphs stay the same.",
      !isRespelt &&
        canGoAlong.length > 0 &&
        `If you are correcting your name, take your work at ${stopsIn(canGoAlong)} along. If you are someone else, leave it with ${earlier}.`,
      otherInstance.length > 0 &&
        `At ${stopsIn(otherInstance)}, your own hypergraph follows from your name, and it changes with this one. The work there stays with ${earlier}, and you would begin that task again.`,
      attempted.length > 0 &&
        `At ${stopsIn(attempted)}, ${name} has an attempt already, and that one counts.`,
    ];
    sheet.show(
      "rename",
      `From “${earlier}” to “${name}”`,
      ...sentences.map((sentence) => sentence && make("p", {}, sentence)),
      row(
        canGoAlong.length > 0 &&
          sheet.button("Take my work along", () => this.#useName(name, true)),
        !(isRespelt && canGoAlong.length > 0) &&
          sheet.button(hasWork ? `Go on as ${name}` : `Begin afresh as ${name}`, () =>
            this.#useName(name, false),
          ),
        sheet.button("Cancel", () => sheet.close()),
      ),
    );
  }
}
