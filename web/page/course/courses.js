// Ties the parts of a course together: its addresses, its files, its strip and its dialogs.
import { make } from "../dom.js";
import { linkTo, readLink } from "../links.js";
import { now } from "../loop.js";
import { isRecord } from "../storage.js";
import { Bar } from "./bar.js";
import { Builder } from "./builder.js";
import { builtIn } from "./built_in.js";
import { arrivalOf, Classroom } from "./classroom.js";
import { isHomework, looksLikeCourse, mostCourseBytes, parseCourse } from "./format.js";
import { looksLikeHandIn } from "./hand_in.js";
import { askName, showHandIn } from "./homework.js";
import { paragraphsOf } from "./markdown.js";
import { Player } from "./player.js";
import { Replay } from "./replay.js";
import { sharingButtons } from "./sharing.js";
import { main, row, Sheet } from "./sheet.js";

/** @import { Host } from "../host.js" */
/** @import { Loop } from "../loop.js" */
/** @import { Store } from "../storage.js" */
/** @import { Playing } from "./player.js" */

const howToPredict = "*Your task:* step forward, and answer each question. The first try counts.";

const needsName =
  "*Your task:* give your name first. You then get a hypergraph of your own, and only the work on that counts.";

export class Courses {
  #host;
  #loop;
  #store;
  #sheet;
  #bar;
  /** Whether the overview of a large file hides the stop. */
  #isCovered = false;
  #player;
  #builder;
  #classroom;
  /** @type {Replay | null} */
  #replay = null;
  /** Called after each move between stops, and into or out of a course. */
  onMove = () => {};

  /**
   * @param {Host} host
   * @param {Loop} loop
   * @param {Store} store
   */
  constructor(host, loop, store) {
    this.#host = host;
    this.#loop = loop;
    this.#store = store;
    this.#sheet = new Sheet(host);
    this.#bar = new Bar(host, loop);
    this.#player = new Player(host, loop, store);
    this.#builder = new Builder(host, this.#sheet, store, (source, at) =>
      this.open(source, at, false),
    );
    this.#classroom = new Classroom(
      host,
      this.#sheet,
      store,
      () => this.#builder.draft,
      (handIn, at, marks) => {
        this.#sheet.close();
        this.#replay = new Replay(this.#player, handIn, at, marks);
        this.#replay.go(1);
      },
    );
    this.#player.onChange = (hasMoved) => {
      this.#showBar();
      if (!hasMoved) return;
      const { course, address, progress, isReplay } = this.playing ?? {};
      if (course && progress?.name && !isReplay)
        store.set("homework", { title: course.title, address });
      this.onMove();
    };
    loop.watch(({ showsOverview }) => {
      if (showsOverview === this.#isCovered) return;
      this.#isCovered = showsOverview;
      this.#showBar();
    });
    loop.on("showCourses", () => queueMicrotask(() => this.#showAll()));
    loop.on("startHere", () => queueMicrotask(() => this.open("start")));
  }

  get playing() {
    return this.#player.playing;
  }

  /**
   * @param {string} source Markdown, or the id of a built-in course.
   * @param {number} [at]
   */
  async open(source, at, asksName = true) {
    const known = builtIn.get(source);
    // It throws before anything is packed.
    parseCourse(known ?? source);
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
      this.#player.go(at ?? this.playing.at);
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

  leave() {
    this.#player.leave();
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
          .slice(0, files.length > 1 ? 1000 : mostCourseBytes + 1)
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
   * A clicker goes on from the last step of a stop to the next stop, and back.
   * @param {KeyboardEvent} event
   */
  pressKey(event) {
    const { playing } = this;
    const onStage = this.#host.isOnStage();
    const takesArrows = onStage || playing?.isReplay;
    const way = { PageDown: 1, PageUp: -1, ...(takesArrows && { ArrowRight: 1, ArrowLeft: -1 }) }[
      event.key
    ];
    if (
      !playing ||
      this.#isCovered ||
      !way ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      document.querySelector("dialog[open]")
    )
      return;
    const { isFirst, isLast, isOnStop, isOpen } = this.#host.stopState();
    // A clicker has no other key to get past a question.
    const showsAnswer = event.key === "PageDown" && onStage && isOpen && !playing.progress.name;
    // At the end of the course, a clicker must not check a challenge that nobody has tried.
    const wouldCheck =
      way > 0 &&
      isOnStop &&
      playing.course.stops[playing.at].fields.lesson?.startsWith("challenge-");
    if (showsAnswer) this.#host.key("s", now());
    else if (playing.isReplay) this.#replay?.go(this.#replay.position + way);
    else if (isOnStop && (way > 0 ? isLast : isFirst) && playing.course.stops[playing.at + way])
      this.#player.go(playing.at + way, way < 0);
    else if (!wouldCheck) return;
    event.preventDefault();
    this.#loop.refresh();
  }

  /**
   * @param {string} source
   * @param {string} address
   * @param {number | undefined} at
   * @param {boolean} asksName
   */
  #play(source, address, at, asksName) {
    this.#player.play(source, address, at);
    this.#sheet.close();
    const { playing } = this;
    if (asksName && playing && isHomework(playing.course) && !playing.progress.name)
      askName(this.#sheet, this.#player, playing);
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
    const stops = this.#builder.draft.stops.length;
    const listed = [...builtIn].map(([id, source]) => {
      const { title, text } = parseCourse(source);
      return make(
        "li",
        {},
        sheet.button(title, () => this.open(id), id === "start" ? main : {}),
        make("span", {}, ...paragraphsOf(text)),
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
        this.#builder.hasWork &&
          sheet.button(`Edit your course (${stops})`, () => this.#builder.show()),
        sheet.button("Read hand-ins", () => this.#classroom.show()),
      ),
    );
  }

  /** @param {Playing} playing */
  #showStops(playing) {
    const sheet = this.#sheet;
    const { course, progress } = playing;
    /** @param {() => void} act */
    const closing = (act) => () => {
      sheet.close();
      act();
      this.#loop.refresh();
    };
    const stops = course.stops.map(({ title }, at) =>
      make(
        "li",
        {},
        sheet.button(
          `${title}${progress.done[at] ? " ✓" : ""}`,
          closing(() => this.#player.go(at)),
          at === playing.at ? main : {},
        ),
      ),
    );
    const edit = () => {
      this.leave();
      this.#builder.replaceWith(course);
    };
    sheet.show(
      "stops",
      course.title,
      make("ol", { className: "contents" }, ...stops),
      row(
        sheet.button(
          "Present",
          closing(() => this.#host.setLook({ presents: true })),
        ),
        isHomework(course) &&
          sheet.button(progress.name ? `Not ${progress.name}?` : "Give your name", () =>
            askName(sheet, this.#player, playing),
          ),
        !this.#host.isOnStage() && sheet.button("Edit a copy", edit),
      ),
      // The exports would give the answers away.
      !(isHomework(course) && progress.name) &&
        row(...sharingButtons(this.#host, sheet, () => course)),
    );
  }

  /** @param {Replay} replay */
  #showReplay(replay) {
    const back = () => {
      this.leave();
      this.#classroom.show();
    };
    this.#bar.show(...replay.words, [
      {
        id: "back",
        label: "Earlier answer",
        act: () => replay.go(replay.position - 1),
        isDisabled: replay.position === 0,
      },
      {
        id: "next",
        label: "Next answer",
        act: () => replay.go(replay.position + 1),
        isDisabled: replay.position === replay.length,
        isMain: true,
      },
      { id: "class", label: "Back to the class", act: back },
    ]);
  }

  #showBar() {
    const { playing } = this;
    if (!playing || this.#isCovered) return this.#bar.hide();
    this.#sheet.loadTypeface();
    if (playing.isReplay && this.#replay) return this.#showReplay(this.#replay);
    const { course, progress, at } = playing;
    const { title, text, fields } = course.stops[at];
    const { isOnStop, isAsking, canUndo } = this.#host.stopState();
    const isAway = !isOnStop || (fields.task === "predict" && !isAsking);
    const isLast = at + 1 === course.stops.length;
    const player = this.#player;
    const undo = () => {
      this.#host.undo(now());
      this.#loop.refresh();
    };
    const showWork = () => showHandIn(this.#host, this.#sheet, playing);
    const handIn = () =>
      progress.name ? showWork() : askName(this.#sheet, player, playing, showWork);
    const place = [
      course.title,
      `Stop ${at + 1} of ${course.stops.length}`,
      progress.name,
      fields.task && (progress.done[at] ? "Task done ✓" : "A task"),
    ];
    const lacksName = fields.instance === "own" && isHomework(course) && !progress.name;
    const task = lacksName ? needsName : fields.task === "predict" && howToPredict;
    this.#bar.show(place.filter(Boolean).join(" · "), title, task ? `${text}\n\n${task}` : text, [
      lacksName && {
        id: "name",
        label: "Give your name",
        act: () => askName(this.#sheet, player, playing),
        isMain: true,
      },
      { id: "back", label: "Back", act: () => player.go(at - 1), isDisabled: at === 0 },
      !isLast && {
        id: "next",
        label: "Next stop",
        act: () => player.go(at + 1),
        isMain: !isAway && (!fields.task || progress.done[at]),
      },
      isHomework(course) && {
        id: "hand-in",
        label: "Hand in",
        act: handIn,
        isMain: isLast && !lacksName,
      },
      isAway
        ? { id: "return", label: "Return to the stop", act: () => player.go(at), isMain: true }
        : canUndo && { id: "undo", label: "Undo", act: undo },
      { id: "stops", label: "All stops", act: () => this.#showStops(playing) },
      !document.documentElement.classList.contains("embedded") && {
        id: "leave",
        label: isLast && !isHomework(course) ? "Finish" : "Leave",
        act: () => this.leave(),
        isMain: isLast && !isHomework(course),
      },
    ]);
  }
}
