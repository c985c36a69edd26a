// The dialog in which a teacher builds a course from what is on the screen.
import { make } from "../dom.js";
import { sharingButtons } from "./sharing.js";
import { checkbox, labelled, main, row, textField } from "./sheet.js";
import { stopCard } from "./stop_card.js";

/** @import { CourseHost, Draft } from "./host.js" */
/** @import { Sheet } from "./sheet.js" */

export class Builder {
  #owner;
  #sheet;
  #play;
  #shownRevision = -1;
  /** These three follow each keystroke, so they outlast the rest of the dialog. */
  #undo;
  #redo;
  #practiceNote = make("p", { className: "hint" });

  /**
   * @param {CourseHost} owner
   * @param {Sheet} sheet
   * @param {(source: string, at: number) => Promise<void>} play
   */
  constructor(owner, sheet, play) {
    this.#owner = owner;
    this.#sheet = sheet;
    this.#play = play;
    this.#undo = sheet.button("Undo", () => this.#rebuild(() => owner.undoDraft()), {
      id: "undo-draft",
    });
    this.#redo = sheet.button("Redo", () => this.#rebuild(() => owner.redoDraft()), {
      id: "redo-draft",
    });
  }

  addStop() {
    this.#rebuild(() => this.#owner.addStop());
    const title = document.getElementById(`title-${this.#owner.draft().stopCount - 1}`);
    if (title instanceof HTMLInputElement) title.select();
    title?.focus();
  }

  /** @param {string} source */
  editCopy(source) {
    this.#replace(() => this.#owner.replaceDraft(source));
  }

  /** Call it after each change to the draft, in this tab or in another. */
  follow() {
    if (this.#sheet.kind !== "builder") return;
    const draft = this.#owner.draft();
    draft.revision === this.#shownRevision ? this.#showState(draft) : this.show();
  }

  show() {
    const [owner, sheet] = [this.#owner, this.#sheet];
    const draft = owner.draft();
    this.#shownRevision = draft.revision;
    this.#showState(draft);
    /** @type {CourseHost["changeCourse"]} */
    const change = (field, changes) => this.#edit(() => owner.changeCourse(field, changes));
    const cards = Array.from({ length: draft.stopCount }, (_, at) => this.#card(at, draft));
    sheet.show(
      "builder",
      "Your course",
      labelled(
        "Course title",
        textField("input", "course-title", draft.title, (title) => change("title", { title })),
      ),
      labelled(
        "Introduction",
        textField("textarea", "course-introduction", draft.introduction, (introduction) =>
          change("introduction", { introduction }),
        ),
      ),
      row(
        checkbox("Students hand in the tasks", "takes-hand-ins", draft.takesHandIns, (isOn) =>
          change("", { takesHandIns: isOn }),
        ),
      ),
      this.#practiceNote,
      make("ol", { className: "stops" }, ...cards),
      make(
        "p",
        {},
        "Close this, put the next hypergraph and lesson on the screen, and come back to add it. The text is Markdown.",
      ),
      row(
        sheet.button("Add this as a stop", () => this.addStop(), { id: "add-stop" }),
        this.#undo,
        this.#redo,
        sheet.button("Start anew", () => this.editCopy(""), { disabled: cards.length === 0 }),
      ),
      cards.length > 0 &&
        row(
          sheet.button("Play it", () => this.#play(owner.draftSource(), 0), main),
          ...sharingButtons(owner, sheet, () => owner.draftSource()),
        ),
      row(
        ...draft.replaced.map((source) =>
          sheet.button(`Bring back “${source.split("\n", 1)[0].slice(2)}”`, () =>
            this.#replace(() => owner.bringDraftBack(source)),
          ),
        ),
      ),
    );
  }

  /** @param {Draft} draft */
  #showState({ canUndo, canRedo, takesHandIns, taskCount }) {
    this.#undo.disabled = !canUndo;
    this.#redo.disabled = !canRedo;
    this.#practiceNote.textContent =
      takesHandIns || taskCount === 0
        ? ""
        : "The tasks are only practice now: nobody is asked for a name, and nothing can be handed in.";
  }

  /**
   * For a change in a field, which must stay as it is under the teacher's hands.
   * @param {() => void} change
   */
  #edit(change) {
    this.#sheet.attempt(() => {
      try {
        change();
        this.#sheet.tell("");
      } finally {
        this.follow();
      }
    });
  }

  /** @param {() => void} change */
  #rebuild(change) {
    try {
      change();
    } finally {
      this.show();
    }
  }

  /** @param {() => boolean} replace */
  #replace(replace) {
    const isSetAside = replace();
    this.show();
    if (isSetAside) this.#sheet.tell("This has replaced your earlier course, which is kept below.");
  }

  /**
   * @param {number} at
   * @param {Draft} draft
   */
  #card(at, { stopCount }) {
    const [owner, sheet] = [this.#owner, this.#sheet];
    /**
     * @param {string} way
     * @param {number} to
     */
    const mover = (way, to) =>
      sheet.button(
        way,
        () => {
          this.#rebuild(() => owner.moveStop(at, to));
          document.getElementById(`title-${to}`)?.focus();
        },
        {
          ariaLabel: `Move stop ${at + 1} ${way.toLowerCase()}`,
          disabled: to < 0 || to === stopCount,
        },
      );
    return stopCard(
      at,
      () => owner.stopForm(at),
      (field, changes) => this.#edit(() => owner.changeStop(at, field, changes)),
      row(
        sheet.button("Show", () => this.#play(owner.draftSource(), at), {
          ariaLabel: `Show stop ${at + 1}`,
        }),
        mover("Up", at - 1),
        mover("Down", at + 1),
        sheet.button("Remove", () => this.#rebuild(() => owner.moveStop(at, stopCount)), {
          ariaLabel: `Remove stop ${at + 1}`,
        }),
      ),
    );
  }
}
