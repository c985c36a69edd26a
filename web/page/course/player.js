// Takes a student through the stops of a course, and keeps what they do at each.
import { isRecord } from "../storage.js";
import { courseId, isHomework, parseCourse } from "./format.js";
import { areWorks, studentAt } from "./hand_in.js";

/** @import { Fields, Host, Surface } from "../host.js" */
/** @import { Loop } from "../loop.js" */
/** @import { Store } from "../storage.js" */
/** @import { Course } from "./format.js" */

/**
 * @typedef {object} Progress One student's. Both lists go by stop.
 * @property {string} name
 * @property {Fields[]} works
 * @property {boolean[]} done
 */

/**
 * @typedef {object} Playing
 * @property {Course} course
 * @property {string} source
 * @property {string} address A fragment, without the stop.
 * @property {Progress} progress
 * @property {number} at
 * @property {boolean} isReplay Then nothing is kept.
 */

/**
 * Throws with the first stop that would not open.
 * @param {Host} host
 * @param {Course} course
 */
export function checkCourse(host, course) {
  if (course.stops.length === 0)
    throw new Error("This course has no stop. Each begins with a heading, as in “## Its title”.");
  for (const [at, { title, fields }] of course.stops.entries()) {
    const { error, questions } = host.marksFor(fields, studentAt("", at, {}, false));
    const isIdle = fields.task === "predict" && fields.instance !== "own" && questions === 0;
    const cause =
      error ?? (isIdle && "Its task is Predict, but its steps have no question to ask.");
    if (cause) throw new Error(`Stop ${at + 1}, “${title}”: ${cause}`);
  }
  return course;
}

export class Player {
  #host;
  #loop;
  #store;
  #revision = -1;
  #key = "";
  /** @type {Playing | null} */
  playing = null;
  /** Called with true after a move to another stop or out of the course, and else with false. */
  onChange = (/** @type {boolean} */ _hasMoved) => {};

  /**
   * @param {Host} host
   * @param {Loop} loop
   * @param {Store} store
   */
  constructor(host, loop, store) {
    this.#host = host;
    this.#loop = loop;
    this.#store = store;
    loop.watch(({ progress }) => this.#follow(progress));
  }

  /**
   * @param {string} source
   * @param {string} address
   * @param {number} [at] By default, where the student was.
   * @param {Progress} [replayed] Someone else's, in place of what this browser has kept.
   */
  play(source, address, at, replayed) {
    const course = parseCourse(source);
    if (!address.startsWith("#course=") && source !== this.playing?.source)
      checkCourse(this.#host, course);
    this.#key = `course.${courseId(course)}`;
    const latest = this.#store.get(this.#key);
    const name = isRecord(latest) && typeof latest.name === "string" ? latest.name : "";
    const progress = replayed ?? this.#progressOf(name);
    this.playing = { course, source, address, progress, at: 0, isReplay: replayed !== undefined };
    this.go(at ?? (isRecord(latest) && isHomework(course) ? Number(latest.at) || 0 : 0));
  }

  /** @param {string} name The work so far goes with a first name, unless that brings other instances. */
  rename(name) {
    const { playing } = this;
    if (!playing) return;
    const known = this.#progressOf(name);
    const carries = playing.progress.name === "" && known.works.length === 0;
    const works = playing.course.stops.map(({ fields }, at) =>
      fields.instance === "own" ? {} : (playing.progress.works[at] ?? {}),
    );
    playing.progress = carries ? { name, works, done: [] } : known;
    if (carries) this.#store.set(`${this.#key}.`, null);
    this.go(playing.at);
  }

  /** @param {number} wanted */
  go(wanted, toItsEnd = false) {
    const { playing } = this;
    if (!playing) return;
    const { course, progress } = playing;
    const at = Math.max(Math.min(Math.floor(wanted), course.stops.length - 1), 0);
    const { fields } = course.stops[at];
    playing.at = at;
    /** @param {Fields} [work] */
    const open = (work) =>
      this.#host.openStop(fields, studentAt(progress.name, at, work, isHomework(course)));
    const cause = open(progress.works[at]);
    if (cause) open();
    if (toItsEnd && !fields.task && !this.#host.stopState().isLast) this.#host.seek(2 ** 31);
    this.#revision = -1;
    this.onChange(true);
    this.#loop.refresh();
    if (cause) this.#host.tell(`The earlier work at this stop did not open. ${cause}`, true);
  }

  leave() {
    if (!this.playing) return;
    this.playing = null;
    this.#host.leaveCourse();
    this.onChange(true);
    queueMicrotask(() => this.#loop.refresh());
  }

  /**
   * @param {string} name
   * @returns {Progress}
   */
  #progressOf(name) {
    const kept = this.#store.get(`${this.#key}.${name}`);
    return isRecord(kept) && areWorks(kept.works) && Array.isArray(kept.done)
      ? { name, works: kept.works, done: kept.done.map(Boolean) }
      : { name, works: [], done: [] };
  }

  /** @param {Surface["progress"]} progress */
  #follow({ isInCourse, isDragging }) {
    const { playing } = this;
    if (!playing || isDragging) return;
    // Opening another hypergraph ends the course.
    if (!isInCourse) return this.leave();
    const state = this.#host.stopState();
    if (state.revision === this.#revision) return;
    this.#revision = state.revision;
    if (!playing.isReplay) this.#keep(playing, state);
    this.onChange(false);
  }

  /**
   * @param {Playing} playing
   * @param {ReturnType<Host["stopState"]>} state
   */
  #keep({ course, progress, at }, { isOnStop, isSolved, isLast, isAsking }) {
    const { task } = course.stops[at].fields;
    // A challenge that was solved stays so, whatever is tried afterwards.
    const isSettled = task === "challenge" && progress.done[at] && !isSolved;
    if ((isOnStop && !isSettled) || (task === "predict" && isHomework(course)))
      progress.works[at] = this.#host.workAtStop();
    progress.works = Array.from(progress.works, (work) => work ?? {});
    progress.done[at] ||=
      isOnStop && (task === "challenge" ? isSolved : isLast && (isAsking || !task));
    this.#store.set(`${this.#key}.${progress.name}`, progress);
    this.#store.set(this.#key, { name: progress.name, at });
  }
}
