// Opens hypergraphs. A long text is read in a worker, and one that is too large for a lesson stays
// there, behind the overview. The document is then the earlier one until a script needs the new.
import { tellError } from "./errors.js";
import { download, fileName } from "./exports.js";
import { bytesOf } from "./fields.js";
import { Helper } from "./helper.js";

/** @import { Host, Surface } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Summary } from "../library/core.js" */
/** @import { Analysis } from "../library/joinlab.js" */
/** @import { News, Source } from "../worker/messages.js" */

/**
 * @typedef {object} Large
 * @property {Source} source
 * @property {string} title
 * @property {Helper | null} helper Null once a download was cancelled.
 * @property {boolean} isDocument Whether the host has it too.
 * @property {Summary} [summary]
 * @property {Analysis} [analysis]
 */

/** Up to here, reading does not hold the page up. */
const mostPromptBytes = 2 ** 18;

export class Opener {
  #host;
  #loop;
  /** @type {Large | null} */
  #large = null;
  #opened = -1;
  /** Of the document that was opened last, and its number. */
  #named = { title: "", opened: -1 };

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    loop.watch((surface) => this.#follow(surface));
  }

  /** Of the overview, if one is complete. */
  get analysis() {
    return this.#large?.analysis;
  }

  /**
   * A short text is open when this returns its promise. That rejects with the cause of a failure.
   * @param {Source} source
   * @param {string} title
   */
  async open(source, title) {
    if (source.bytes.length > mostPromptBytes)
      return this.#survey({ source, title, helper: null, isDocument: false });
    const cause = this.#host.open(source.bytes, source.format, source.swap);
    this.#loop.refresh();
    if (!cause) this.#named = { title, opened: this.#opened };
    if (cause) throw new Error(cause);
  }

  /** Makes what the overview shows the document. That can take seconds. */
  adopt() {
    const large = this.#large;
    if (!large?.summary || large.isDocument) return;
    const { bytes, format, swap } = large.source;
    large.isDocument = this.#host.open(bytes, format, swap) === "";
    this.#opened = this.#host.progress().opened;
  }

  /** @param {Surface} surface */
  #follow({ progress, showsOverview, request: [kind, argument] }) {
    const large = this.#large;
    const isNew = progress.opened !== this.#opened;
    this.#opened = progress.opened;
    if (large && (isNew || !showsOverview || (kind === "cancel" && !large.analysis))) this.#close();
    // After the pass that is running.
    if (progress.isTooLarge && (isNew || kind === "overview"))
      this.#later(() => this.#surveyDocument());
    if (!large || large !== this.#large) return;
    const other = large.summary?.other;
    if (kind === "other reading" && other)
      this.#later(() => this.open({ ...large.source, ...other }, large.title));
    if (kind === "download") this.#later(() => this.#download(large, argument));
    if (kind === "cancel") {
      large.helper?.stop();
      large.helper = null;
    }
  }

  /** @param {() => Promise<void>} task */
  #later(task) {
    Promise.resolve()
      .then(task)
      .catch((error) => {
        tellError(this.#host, error);
        this.#loop.refresh();
      });
  }

  #close() {
    this.#large?.helper?.stop();
    this.#large = null;
    this.#host.closeOverview();
    this.#loop.request();
  }

  /** @param {News} news */
  #show(news) {
    this.#host.updateOverview(news);
    this.#loop.request();
  }

  async #surveyDocument() {
    if (this.#large || !this.#host.progress().isTooLarge) return;
    const source = {
      bytes: bytesOf(this.#host.exported("hif", {}).text),
      format: "hif",
      swap: false,
    };
    const title = this.#named.opened === this.#opened ? this.#named.title : "Overview";
    await this.#survey({ source, title, helper: null, isDocument: true });
  }

  /** @param {Large} large */
  async #survey(large) {
    this.#close();
    this.#large = large;
    this.#host.openOverview(large.title, large.isDocument);
    this.#show({ task: "Reading…", progress: 0.05 });
    try {
      const helper = new Helper();
      large.helper = helper;
      large.summary = await helper.ask("read", [large.source]);
      const { notices, other, sizes } = large.summary;
      if (!this.#host.isTooLarge(...sizes)) {
        this.adopt();
        this.#close();
        return this.#loop.refresh();
      }
      if (!large.isDocument) this.#show({ notices: notices.join(" "), other });
      this.#show({ task: "Sorting the matrix…", progress: 0.25 });
      this.#show({
        matrix: await helper.ask("matrix", []),
        task: "Classes and counts…",
        progress: 0.45,
      });
      large.analysis = await helper.ask("analysis", []);
      this.#show({ analysis: large.analysis, task: "" });
    } catch (error) {
      if (this.#large === large) this.#close();
      throw error;
    }
  }

  /**
   * @param {Large} large
   * @param {string} what
   */
  async #download(large, what) {
    const { union_join_edges, subset_edges, hyperedges = 1, size = 1 } = large.analysis ?? {};
    /** @type {Record<string, number | null | undefined>} */
    const lines = {
      "union-join": union_join_edges,
      subsets: subset_edges,
      incidence: size,
      hif: size,
    };
    const isResult = ["union-join", "subsets", "join-tree"].includes(what);
    this.#show({ task: "Writing…", progress: 0 });
    try {
      if (!large.helper) {
        large.helper = new Helper();
        await large.helper.ask("read", [large.source]);
      }
      const { blob, notices } = await large.helper.ask(
        "write",
        [what, isResult],
        (/** @type {number} */ done) =>
          this.#show({ progress: done / (lines[what] || hyperedges) }),
      );

      download(blob, isResult ? fileName([what], "tsv") : fileName([], what));
      this.#show({ notices: notices.join(" ") });
    } finally {
      if (this.#large === large) this.#show({ task: "" });
    }
  }
}
