// Keeps the lesson or the stop in the page's address and in the browser's history.
import { tellError } from "./errors.js";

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
    courses.onMove = () => this.#notice();
    loop.watch(() => this.#notice());
    window.addEventListener("popstate", () => this.follow());
  }

  /** Goes where the address says. A share link is opened elsewhere. */
  async follow() {
    const fragment = location.hash || String(history.state?.fragment ?? "");
    this.#isFollowing = true;
    let isCourse = false;
    try {
      isCourse = await this.#courses.openAddress(fragment);
      if (!isCourse) this.#openLesson(fragment);
    } catch (error) {
      tellError(this.#host, error);
    }
    this.#loop.refresh();
    this.#isFollowing = false;
    if (isCourse || location.hash === "") this.settle(this.#courses.playing !== null);
    this.#seen = this.#current();
  }

  /**
   * The present entry of the history stands for what is shown now.
   * @param {boolean} shows Whether the address says so too.
   */
  settle(shows = false) {
    this.#write("replaceState", shows);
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
    if (playing?.isReplay) return "";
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
  #write(how, shows) {
    this.#seen = this.#current();
    if (this.#embedded) return;
    try {
      history[how](
        { fragment: this.#seen },
        "",
        location.href.split("#")[0] + (shows ? this.#seen : ""),
      );
    } catch {
      // Safari allows only so many changes in a short time, and the next one catches up.
    }
  }
}
