// Shows the courses that ui/course owns: their addresses and files, their strip and their dialogs.
import { loadTypeface, make } from "../dom.js";
import { linkTo, readLink } from "../links.js";
import { now } from "../loop.js";
import { isRecord } from "../storage.js";
import { Bar } from "./bar.js";
import { Builder } from "./builder.js";
import { builtIn } from "./built_in.js";
import { arrivalOf, Classroom } from "./classroom.js";
import { Homework } from "./homework.js";
import { paragraphsOf } from "./markdown.js";
import { platformFor } from "./platform.js";
import { sharingButtons } from "./sharing.js";
import { main, row, Sheet } from "./sheet.js";
import { looksLikeCourse, looksLikeHandIn, mostBytes } from "./sniffing.js";
import { replayStrip, stopStrip } from "./strip.js";

/** @import { Host } from "../host.js" */
/** @import { Loop } from "../loop.js" */
/** @import { Store } from "../storage.js" */
/** @import { CourseHost, Playing } from "./host.js" */

export class Courses {
  #host;
  #owner;
  #loop;
  #store;
  #embedded;
  #sheet;
  #bar;
  #builder;
  #classroom;
  #homework;
  /** Whether the overview of a large file hides the stop. */
  #isCovered = false;
  #revision = -1;
  /** @type {Playing | null} */
  playing = null;

  /**
   * @param {Host} host
   * @param {CourseHost} owner
   * @param {Loop} loop
   * @param {Store} store
   * @param {boolean} embedded
   */
  constructor(host, owner, loop, store, embedded) {
    this.#host = host;
    this.#owner = owner;
    this.#loop = loop;
    this.#store = store;
    this.#embedded = embedded;
    owner.setPlatform(platformFor(store, embedded));
    this.#sheet = new Sheet(host, loop);
    this.#bar = new Bar(host, loop);
    this.#builder = new Builder(owner, this.#sheet, (source, at) => this.open(source, at, false));
    this.#classroom = new Classroom(owner, this.#sheet);
    this.#homework = new Homework(owner, this.#sheet, store);
    loop.watch(({ showsOverview, progress }) => {
      if (showsOverview === this.#isCovered && progress.course === this.#revision) return;
      [this.#isCovered, this.#revision] = [showsOverview, progress.course];
      this.#showStrip();
    });
    store.watch(() => this.#followOtherTab());
    loop.on("showCourses", () => queueMicrotask(() => this.#showAll()));
    loop.on("startHere", () => queueMicrotask(() => this.open("start")));
  }

  /**
   * @param {string} source Markdown, or the id of a built-in course.
   * @param {number} [at]
   */
  async open(source, at, asksName = true) {
    const known = builtIn.get(source);
    // It throws before anything is packed.
    this.#owner.describe(known ?? source);
    const address = known ? `#course=${source}` : new URL(await linkTo(source, "", "course")).hash;
    this.#play(known ?? source, address, at, asksName);
  }

  /**
   * @param {string} fragment
   * @returns {Promise<boolean>} Whether it is the address of a course or of a hand-in.
   */
  async openAddress(fragment) {
    if (looksLikeHandIn(fragment)) {
      await this.#classroom.add([{ label: "This link", text: async () => fragment }]);
      return true;
    }
    const [, address, id, stop] =
      fragment.match(/^(#course(?:=([^&]*)|\d[^&]*))(?:&stop=(\d+))?/) ?? [];
    if (!address) return false;
    const at = stop === undefined ? undefined : Number(stop) - 1;
    if (address === this.playing?.address) {
      this.#owner.goToStop(position(at ?? this.playing.at));
      this.#loop.refresh();
      return true;
    }
    const source =
      id === undefined
        ? new TextDecoder().decode((await readLink(address, "course")) ?? undefined)
        : builtIn.get(id);
    if (source === undefined)
      throw new Error(`There is no course “${id}”. There are ${[...builtIn.keys()].join(", ")}.`);
    this.#play(source, address, at, true);
    return true;
  }

  /** The caller goes on to show something else, and must refresh the page afterwards. */
  leave() {
    this.#owner.leave();
    this.#showStrip();
  }

  showHandIns() {
    return this.#classroom.show();
  }

  /**
   * @param {File[]} files
   * @returns {Promise<boolean>} Whether they are a course or hand-ins.
   */
  async takeFiles(files) {
    const starts = await Promise.all(
      files.map((file) =>
        file
          .slice(0, files.length > 1 ? 1000 : mostBytes)
          .text()
          .catch(() => ""),
      ),
    );
    if (files.length === 1 && looksLikeCourse(starts[0]) && this.#sheet.kind !== "classroom") {
      await this.open(starts[0]);
    } else if (this.#sheet.kind === "classroom" || starts.some(looksLikeHandIn)) {
      await this.#classroom.add(files.map(arrivalOf));
    } else {
      return false;
    }
    return true;
  }

  /**
   * @param {string} text
   * @returns {Promise<unknown> | null} Null unless it is a course, hand-ins, or a link to either.
   */
  takeText(text) {
    if (looksLikeCourse(text)) return this.open(text);
    if (looksLikeHandIn(text))
      return this.#classroom.add([{ label: "The pasted text", text: async () => text }]);
    const [, address] = text.match(/^\s*\S*(#course[\d=]\S*)\s*$/) ?? [];
    return address ? this.openAddress(address) : null;
  }

  /**
   * @param {string} source
   * @param {string} address
   * @param {number | undefined} at
   * @param {boolean} asksName
   */
  #play(source, address, at, asksName) {
    this.#owner.play(source, address, at === undefined ? -1 : position(at));
    this.#sheet.close();
    const { playing } = this;
    if (asksName && playing?.isHomework && !playing.name) this.#homework.askName(playing);
  }

  #followOtherTab() {
    const before = this.playing;
    this.#owner.followProgress();
    if (before) this.#loop.refresh();
    const { playing } = this;
    const { kind } = this.#sheet;
    if (playing?.name !== before?.name && ["name", "rename", "hand-in"].includes(kind))
      this.#sheet.close();
    else if (playing && kind === "hand-in") this.#homework.handIn(playing);
    else if (playing && kind === "stops") this.#showStops(playing);
    else if (kind === "all") this.#showAll();
    this.#builder.follow();
    this.#classroom.follow();
  }

  /** To the homework that was left last, whose link may be hard to find again. */
  #wayBack() {
    const kept = this.#store.get("homework");
    if (!isRecord(kept) || typeof kept.address !== "string") return false;
    const { title, address } = kept;
    return row(
      this.#sheet.button(
        `Go on with “${title}”, or hand it in`,
        () => this.openAddress(address),
        main,
      ),
    );
  }

  #showAll() {
    const sheet = this.#sheet;
    const { stopCount, replaced, canUndo } = this.#owner.draft();
    const listed = [...builtIn].map(([id, source]) => {
      const { title, introduction } = this.#owner.describe(source);
      return make(
        "li",
        {},
        sheet.button(title, () => this.open(id), id === "start" ? main : {}),
        make("span", {}, ...paragraphsOf(introduction)),
      );
    });
    sheet.show(
      "all",
      "Courses",
      this.#wayBack(),
      make("ul", { className: "catalogue" }, ...listed),
      make("h3", {}, "For teachers"),
      make(
        "p",
        {},
        "A course is a list of stops, each with a hypergraph, a lesson and a few sentences. It saves as Markdown and shares as one link. Open or drop such a file to play it.",
      ),
      row(
        sheet.button("Add this as a stop", () => this.#builder.addStop(), main),
        (stopCount > 0 || replaced.length > 0 || canUndo) &&
          sheet.button(`Edit your course (${stopCount})`, () => this.#builder.show()),
        sheet.button("Read hand-ins", () => this.#classroom.show()),
      ),
    );
  }

  /** @param {Playing} playing */
  #showStops(playing) {
    const [owner, sheet] = [this.#owner, this.#sheet];
    const { name, isHomework } = playing;
    /** @param {() => void} act */
    const closing = (act) => () => {
      act();
      sheet.close();
    };
    const stops = playing.stops.map(({ title, isDone }, at) =>
      make(
        "li",
        {},
        sheet.button(
          `${title}${isDone ? " ✓" : ""}`,
          closing(() => owner.goToStop(at)),
          at === playing.at ? main : {},
        ),
      ),
    );
    const edit = () => {
      const source = owner.playingSource();
      this.leave();
      this.#loop.refresh();
      this.#builder.editCopy(source);
    };
    sheet.show(
      "stops",
      playing.title,
      make("ol", { className: "contents" }, ...stops),
      row(
        sheet.button(
          "Present",
          closing(() => this.#host.setLook({ presents: true })),
        ),
        !name &&
          sheet.button(
            "Start again",
            closing(() => owner.startAgain()),
          ),
        isHomework &&
          sheet.button(name ? `Not ${name}?` : "Give your name", () =>
            this.#homework.askName(playing),
          ),
        !this.#host.isOnStage() && sheet.button("Edit a copy", edit),
      ),
      // The exports would give the answers away.
      !(isHomework && name) && row(...sharingButtons(owner, sheet, () => owner.playingSource())),
    );
  }

  #showStrip() {
    const owner = this.#owner;
    const playing = owner.playing();
    this.playing = playing;
    if (!playing || this.#isCovered) return this.#bar.hide();
    loadTypeface();
    // The strip keeps its buttons for as long as they look the same, so they ask for the latest view.
    const latest = () => this.playing ?? playing;
    const actions = {
      askName: () => this.#homework.askName(latest()),
      handIn: () => this.#homework.handIn(latest()),
      undo: () => this.#host.undo(now()),
      showStops: () => this.#showStops(latest()),
      showClass: () => {
        owner.leave();
        this.#classroom.show();
      },
    };
    const page = { embedded: this.#embedded, isKept: !playing.name || this.#store.isLasting };
    this.#bar.show(
      playing.replay
        ? replayStrip(playing, playing.replay, owner, actions)
        : stopStrip(playing, owner, actions, page),
    );
  }
}

/**
 * An address or a script may give any number for a stop.
 * @param {number} at
 */
function position(at) {
  return Math.max(Math.min(Math.floor(at), 2 ** 20), 0);
}
