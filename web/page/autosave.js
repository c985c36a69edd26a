// Keeps the open document on the shelf, and brings it back. A tab writes only to an entry that it
// made itself and that nobody has written since, so two tabs never overwrite each other.
import { bytesOf } from "./fields.js";
import { deleteKept, fetchKept, freshId, keep, listKept } from "./shelf.js";

/** @import { Host, Surface } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Kept } from "./shelf.js" */

// sessionStorage outlives a reload and a crash, and belongs to one tab. It has the id of the entry
// that the tab shows, and the ids of those that the tab may go on writing to.
const shownKey = "joinlab.v1.shown";
const ownKey = "joinlab.v1.own";
/** This stands for the id while the tab shows a lesson’s own example, which has no entry. */
const example = "example";
/** Browsers keep about five million characters for a page, in all. */
const largeDocument = 1e6;

export class Autosave {
  #host;
  #loop;
  /**
   * The entry of each document that this tab has shown, by the host’s number for the document. An
   * entry that another tab has made has no stamp here, so this tab never writes to it.
   * @type {Map<number, Pick<Kept, "id" | "stamp" | "edited">>}
   */
  #entries = new Map();
  /** @type {Surface["progress"]} */
  #seen;
  #timer = 0;
  #hasWarned = false;
  /** The number of the latest document that the storage had no room for. */
  #tooLarge = -1;
  /** @type {Pick<Kept, "title" | "hif"> | null} The current stop of a course, once it is edited. */
  #editedStop = null;
  /** Whether the shelf has all that is on the screen. */
  #isSafe = true;

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    this.#seen = host.progress();
    this.#guarded(() => {
      this.#reopen();
      this.#list();
    });
    loop.watch(({ progress }) => this.#notice(progress));
    window.addEventListener("storage", () => this.#guarded(() => this.#list()));
    window.addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
  }

  /** @param {string} id */
  openRecent(id) {
    this.flush();
    this.#guarded(() => {
      const kept = fetchKept(id);
      if (kept && this.#host.open(bytesOf(kept.hif), "hif", false) === "") this.#note(kept, false);
    });
    this.#loop.refresh();
  }

  /** @param {string} id */
  deleteRecent(id) {
    this.flush();
    this.#guarded(() => {
      deleteKept(id);
      this.#list();
    });
    if (!this.#isSafe) {
      this.#save();
      if (this.#isSafe) this.#host.tell("There is room again, and your work is kept.", false);
    }
    this.#loop.refresh();
  }

  flush() {
    if (this.#timer !== 0) this.#save();
  }

  #reopen() {
    const own = (sessionStorage.getItem(ownKey) ?? "").split(" ");
    const shown = sessionStorage.getItem(shownKey) ?? own[0];
    if (shown === example) return;
    const latest = fetchKept(shown) ?? listKept()[0];
    const returnsTo = latest?.returnsTo;
    const isVisit = typeof returnsTo === "string";
    for (const kept of isVisit ? [fetchKept(returnsTo), latest] : [latest]) {
      if (kept && this.#host.reopen(bytesOf(kept.hif), isVisit && kept === latest) === "")
        this.#note(kept, own.includes(kept.id));
    }
  }

  /**
   * The document that the host has just opened is that of this entry.
   * @param {Kept} kept
   * @param {boolean} isOwn
   */
  #note({ id, stamp, edited }, isOwn) {
    this.#seen = this.#host.progress();
    this.#entries.set(
      this.#seen.document,
      isOwn ? { id, stamp, edited } : { id, stamp: "", edited: false },
    );
    sessionStorage.setItem(shownKey, id);
  }

  /** @param {Surface["progress"]} progress */
  #notice(progress) {
    if (progress.isDragging) return;
    const seen = this.#seen;
    this.#seen = progress;
    const isOther = progress.document !== seen.document;
    const isEdited = !isOther && progress.edits !== seen.edits;
    if (isOther) this.#stopTimer();
    if (progress.isInCourse) {
      // A course keeps the work at its stops itself.
      if (isOther || isEdited) this.#editedStop = isEdited ? this.#content() : null;
      return;
    }
    this.#keepEditedStop();
    if (progress.isPristine && !progress.hasChoices) {
      if (isOther) this.#showNoEntry(progress);
    } else if (isOther || isEdited) {
      // The next thing to happen may replace the document, so this cannot wait.
      this.#save(isEdited);
    } else if (progress.settings !== seen.settings && this.#timer === 0) {
      this.#timer = window.setTimeout(() => this.#save(), 500);
    }
  }

  #content() {
    return { title: this.#host.title(), hif: this.#host.exported("hif", {}).text };
  }

  /** A teacher may have edited a stop in order to add it to a course again. */
  #keepEditedStop() {
    const content = this.#editedStop;
    if (!content) return;
    this.#editedStop = null;
    this.#guarded(() => {
      // The user’s own document is saved next, and must count as the later one.
      keep({ id: freshId(), stamp: freshId(), edited: true, savedAt: Date.now() - 1, ...content });
      this.#list();
    });
  }

  /**
   * The address brings a pristine document back, so a reload must restore only what lies under it.
   * @param {Surface["progress"]} progress
   */
  #showNoEntry({ returnsTo }) {
    const own = returnsTo === null ? undefined : this.#entries.get(returnsTo);
    this.#guarded(() => sessionStorage.setItem(shownKey, own?.id || example));
  }

  #stopTimer() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  #save(edited = false) {
    this.#stopTimer();
    const { document, returnsTo, isInCourse } = this.#host.progress();
    if (isInCourse) return;
    this.#isSafe = this.#guarded(() => {
      const entry = this.#entries.get(document) ?? { id: "", stamp: "", edited };
      // An edit counts also if this write fails.
      entry.edited ||= edited;
      this.#entries.set(document, entry);
      const id = fetchKept(entry.id)?.stamp === entry.stamp ? entry.id : freshId();
      const next = { id, stamp: freshId(), edited: entry.edited };
      const own = returnsTo === null ? undefined : this.#entries.get(returnsTo);
      const content = this.#content();
      try {
        keep({
          ...next,
          savedAt: Date.now(),
          ...content,
          ...(returnsTo !== null && { returnsTo: own?.id ?? "" }),
        });
      } catch (error) {
        if (content.hif.length < largeDocument) throw error;
        return this.#tellOfSize(document, content.hif.length);
      }
      this.#tooLarge = -1;
      this.#entries.set(document, next);
      sessionStorage.setItem(shownKey, id);
      sessionStorage.setItem(ownKey, own?.stamp ? `${id} ${own.id}` : id);
      this.#list();
    });
    this.#isSafe &&= this.#tooLarge !== document;
  }

  /**
   * @param {number} document
   * @param {number} characters
   */
  #tellOfSize(document, characters) {
    if (this.#tooLarge === document) return;
    this.#tooLarge = document;
    const size = (characters / 1e6).toFixed(1);
    // After the pass that may be running.
    queueMicrotask(() => {
      this.#host.tell(
        `This document has ${size} MB, and this browser’s storage is too full for it. It is not autosaved, so a reload loses it. Use Save.`,
        false,
      );
      this.#loop.refresh();
    });
  }

  #list() {
    const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
    this.#host.setRecent(
      listKept().map(({ id, title, savedAt, edited }) => ({
        id,
        title: String(title || "Empty"),
        note: `${edited ? "Edited" : "Opened"} ${when.format(Number(savedAt) || 0)}`,
      })),
    );
  }

  /** @param {() => void} useStorage */
  #guarded(useStorage) {
    try {
      useStorage();
      return true;
    } catch {
      if (this.#hasWarned) return false;
      this.#hasWarned = true;
      // After the pass that may be running.
      queueMicrotask(() => {
        this.#host.tell(
          "This browser’s storage is full or blocked, so nothing is kept. Use Save or Share.",
          false,
        );
        this.#loop.refresh();
      });
      return false;
    }
  }
}
