// Keeps the lesson or the stop in the page's address and in the browser's history.
import { tellError } from "./errors.js";
import { exportText } from "./exports.js";
import { bytesOf } from "./fields.js";
import { freshId } from "./shelf.js";
import { Store } from "./storage.js";

/** @import { Courses } from "./course/courses.js" */
/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

export class Address {
  #host;
  #loop;
  #courses;
  #embedded;
  #seen;
  /** While the page follows the address, and not the other way round. */
  #isFollowing = true;
  /**
   * Back and Forward keep the document, but for where a command has replaced it along with the
   * lesson. Such a command begins a new section of the history, and each entry names its section.
   */
  #section = String(history.state?.section ?? freshId());
  /** The host’s number for the document with which the section began or was entered. */
  #document = -1;
  /** This store has the document with which each of the other sections was left. */
  #tab;

  /**
   * @param {Host} host
   * @param {Loop} loop
   * @param {Courses} courses
   * @param {boolean} embedded Then the history is that of the page round it, and is left alone.
   */
  constructor(host, loop, courses, embedded) {
    this.#host = host;
    this.#loop = loop;
    this.#courses = courses;
    this.#embedded = embedded;
    this.#seen = this.#current();
    this.#tab = new Store(embedded ? null : () => sessionStorage);
    loop.on("keepForBack", ({ saved }) => {
      this.#write("replaceState", location.hash !== "", this.#seen);
      this.#tab.set(`section.${this.#section}`, saved);
      this.#section = freshId();
      this.#document = this.#ownDocument();
    });
    loop.watch(() => this.#notice());
    window.addEventListener("popstate", () => this.follow());
  }

  /** Goes where the address says. A share link is opened elsewhere. */
  async follow() {
    const fragment = location.hash || String(history.state?.fragment ?? "");
    this.#isFollowing = true;
    // An address that the user has typed or clicked has no state yet, unlike one that Back leads to.
    const leavesReplay = this.#courses.playing?.replay && history.state !== null;
    let isCourse = false;
    try {
      this.#enterSection(String(history.state?.section ?? this.#section));
      isCourse = await this.#courses.openAddress(fragment);
      if (!isCourse) this.#openLesson(fragment);
    } catch (error) {
      tellError(this.#host, error);
    }
    this.#loop.refresh();
    this.#isFollowing = false;
    if (isCourse || location.hash === "") this.settle(this.#courses.playing !== null);
    this.#seen = this.#current();
    if (leavesReplay) await this.#courses.showHandIns();
  }

  /**
   * The present entry of the history stands for what is shown now.
   * @param {boolean} shows Whether the address says so too.
   */
  settle(shows = false) {
    this.#write("replaceState", shows);
  }

  #ownDocument() {
    const { document, returnsTo } = this.#host.progress();
    return returnsTo ?? document;
  }

  /** @param {string} section */
  #enterSection(section) {
    // On the first call, the document is the one that a reload has brought back.
    if (this.#document < 0) this.#document = this.#ownDocument();
    if (section === this.#section) return;
    const saved = this.#tab.get(`section.${section}`);
    // Where the user has undone the command or opened something else since, their document stays.
    const swaps = typeof saved === "string" && this.#ownDocument() === this.#document;
    this.#courses.leave();
    this.#tab.set(`section.${section}`, null);
    this.#tab.set(`section.${this.#section}`, swaps ? exportText(this.#host, "hif") : null);
    if (swaps) this.#host.open(bytesOf(saved), "hif", false);
    this.#section = section;
    this.#document = this.#ownDocument();
  }

  /** @param {string} fragment */
  #openLesson(fragment) {
    this.#courses.leave();
    const id = new URLSearchParams(fragment.slice(1)).get("lesson");
    // After a reload, the lesson is there already, at its step.
    const cause =
      id === null || id === this.#host.progress().lesson ? "" : this.#host.chooseLesson(id);
    if (cause) throw new Error(cause);
  }

  #current() {
    const { playing } = this.#courses;
    if (playing?.replay) return "";
    return playing
      ? `${playing.address}&stop=${playing.at + 1}`
      : `#lesson=${this.#host.progress().lesson}`;
  }

  #notice() {
    if (!this.#isFollowing && this.#current() !== this.#seen) this.#write("pushState", true);
  }

  /**
   * @param {"pushState" | "replaceState"} how
   * @param {boolean} shows
   */
  #write(how, shows, fragment = this.#current()) {
    this.#seen = fragment;
    if (this.#embedded) return;
    try {
      history[how](
        { fragment, section: this.#section },
        "",
        location.href.split("#")[0] + (shows ? fragment : ""),
      );
    } catch {
      // Safari allows only so many changes in a short time, and the next one catches up.
    }
  }
}
