// Keeps the open document on the shelf, and brings it back. A tab writes only to an entry that it
// made itself and that nobody has written since, so two tabs never overwrite each other.
import { bytesOf } from "./fields.js";
import { fetchKept, freshId, keep, listKept } from "./shelf.js";

/** @import { Host, Surface } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Kept } from "./shelf.js" */

/** sessionStorage outlives a reload and a crash, and belongs to one tab. */
const ownKey = "joinlab.v1.own";

export class Autosave {
  #host;
  #loop;
  /** @type {Pick<Kept, "id" | "stamp" | "edited"> | null} */
  #entry = null;
  /** @type {Surface["progress"]} */
  #seen;
  #timer = 0;
  #hasWarned = false;
  /** Whether the shelf has all that is on the screen. */
  isSafe = true;

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    this.#seen = host.progress();
    this.#guarded(() => {
      const own = fetchKept(sessionStorage.getItem(ownKey) ?? "");
      this.#restore(own ?? listKept()[0], own !== null);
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
    this.#guarded(() => this.#restore(fetchKept(id), false));
    this.#loop.refresh();
  }

  flush() {
    if (this.#timer !== 0) this.#save();
  }

  /**
   * @param {Kept | null | undefined} kept
   * @param {boolean} isOwn
   */
  #restore(kept, isOwn) {
    if (!kept || this.#host.open(bytesOf(kept.hif), "hif", false) !== "") return;
    this.#seen = this.#host.progress();
    this.#entry = isOwn ? kept : null;
    sessionStorage.setItem(ownKey, isOwn ? kept.id : "");
  }

  /** @param {Surface["progress"]} progress */
  #notice(progress) {
    // A course keeps the work at its stops itself.
    if (progress.isDragging || progress.isVisiting) return;
    const seen = this.#seen;
    this.#seen = progress;
    const opened = progress.opened !== seen.opened;
    if (opened) this.#entry = null;
    if (progress.isPristine && !progress.hasAnswers) return;
    if (opened || progress.edits !== seen.edits) {
      // At once, since the next thing to happen may replace the document.
      this.#save(!opened);
    } else if (progress.settings !== seen.settings && this.#timer === 0) {
      this.#timer = window.setTimeout(() => this.#save(), 500);
    }
  }

  #save(edited = false) {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#host.progress().isVisiting) return;
    this.isSafe = this.#guarded(() => {
      const entry = this.#entry;
      const id = entry && fetchKept(entry.id)?.stamp === entry.stamp ? entry.id : freshId();
      const next = { id, stamp: freshId(), edited: edited || (entry?.edited ?? false) };
      const title = this.#host.title();
      if (title === "" && !entry) return;
      keep({ ...next, savedAt: Date.now(), title, hif: this.#host.exported("hif", {}).text });
      this.#entry = next;
      sessionStorage.setItem(ownKey, id);
      this.#list();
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
