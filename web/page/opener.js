// Opens hypergraphs. A long text is read in a worker, and one that is too large for a lesson stays
// there, behind the overview. The document is then the earlier one until a script needs the new.
import { NoFormatFits, tellError } from "./errors.js";
import { download, fileName, rowOf } from "./exports.js";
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
 * @property {boolean} [isBrought]
 * @property {Summary} [summary]
 * @property {Analysis} [analysis]
 */

/** Up to here, reading does not hold the page up. */
const mostPromptBytes = 2 ** 18;

const mostMegabytes = 64;

/**
 * Throws for an input that is too large for the page.
 * @param {number} bytes
 */
export function checkSize(bytes) {
  if (bytes > mostMegabytes * 2 ** 20)
    throw new Error(`The page opens files of up to ${mostMegabytes} MB.`);
}

export class Opener {
  #host;
  #loop;
  /** @type {Large | null} */
  #large = null;
  /** @type {{source: Source, title: string} | null} The latest text, if no format fits it. */
  #refused = null;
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
    loop.on("showOverview", () => this.#later(() => this.#surveyDocument()));
    loop.on("cancelTask", () => this.#cancel());
    loop.on("download", ({ what }) => {
      const large = this.#large;
      if (large) this.#later(() => this.#download(large, what));
    });
    loop.on("readOtherWay", () => {
      const text = this.#refused ?? this.#large;
      const other = this.#refused ? { format: "list" } : this.#large?.summary?.other;
      if (text && other)
        this.#later(() => this.open({ ...text.source, ...other }, text.title, true));
    });
  }

  /** Of the overview, if one is complete. */
  get analysis() {
    return this.#large?.analysis;
  }

  /**
   * The hypergraph of a complete overview as the worker writes it. Null for any other export.
   * @param {string} format
   */
  written(format) {
    const large = this.#large;
    const content = this.#host.exportRow(format)?.content;
    if (!large?.analysis || (content !== "hypergraph" && content !== "work")) return null;
    return this.#write(large, format, false).then((blob) => blob.text());
  }

  /**
   * A short text is open when this returns its promise. That rejects with the cause of a failure.
   * @param {Source} source
   * @param {string} title
   * @param {boolean} [isBrought] Whether the user has pasted or picked it, and no script.
   */
  async open(source, title, isBrought = false) {
    checkSize(source.bytes.length);
    this.#refused = null;
    try {
      if (source.bytes.length > mostPromptBytes && !this.#isSql(source))
        return await this.#survey({ source, title, helper: null, isDocument: false, isBrought });
      const cause = this.#openInHost(source, isBrought);
      this.#loop.refresh();
      if (cause) throw new Error(cause);
      this.#named = { title, opened: this.#opened };
    } catch (error) {
      if (!(error instanceof Error) || !this.#host.fitsNoFormat(error.message)) throw error;
      this.#refused = { source, title };
      throw new NoFormatFits(error.message);
    }
  }

  /** @param {Source} source */
  #openInHost({ bytes, format, swap }, isBrought = false) {
    return this.#host[isBrought ? "bring" : "open"](bytes, format, swap);
  }

  /**
   * The worker has no parser for it.
   * @param {Source} source
   */
  #isSql({ bytes, format }) {
    return format ? format === "sql" : this.#host.isSql(bytes.subarray(0, mostPromptBytes));
  }

  /** Makes what the overview shows, or is still reading, the document. That can take seconds. */
  adopt() {
    const large = this.#large;
    if (!large || large.isDocument) return;
    large.isDocument = this.#openInHost(large.source, large.isBrought) === "";
    this.#opened = this.#host.progress().document;
  }

  /** @param {Surface} surface */
  #follow({ progress, showsOverview }) {
    const isNew = progress.document !== this.#opened;
    this.#opened = progress.document;
    if (this.#large && (isNew || !showsOverview)) this.#close();
    if (progress.isTooLarge && isNew) this.#later(() => this.#surveyDocument());
  }

  #cancel() {
    const large = this.#large;
    if (!large) return;
    if (!large.analysis) return this.#close();
    large.helper?.stop();
    large.helper = null;
  }

  /** @param {() => Promise<void>} task Runs after the pass that is under way. */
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
      const { notices, other, sizes, description } = large.summary;
      if (!this.#host.isTooLarge(...sizes)) {
        this.adopt();
        this.#close();
        return this.#loop.refresh();
      }
      const said = large.isBrought ? [`Read ${description}.`, ...notices] : notices;
      if (!large.isDocument) this.#show({ notices: said.join(" "), other });
      this.#show({ task: "Classes and counts…", progress: 0.25 });
      const analysis = await helper.ask("analysis", [], (/** @type {News} */ news) =>
        this.#show(news),
      );
      this.#show({ task: "Sorting the matrix…", progress: 0.6 });
      const matrix = await helper.ask("matrix", []);
      large.analysis = analysis;
      this.#show({ matrix, task: "" });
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
    const isResult = ["union-join", "subsets", "join-tree"].includes(what);
    const name = isResult ? fileName([what], "tsv") : fileName([], rowOf(this.#host, what).ending);
    download(await this.#write(large, what, isResult), name);
  }

  /**
   * @param {Large} large
   * @param {string} what
   * @param {boolean} isResult
   */
  async #write(large, what, isResult) {
    const { union_join_edges, subset_edges, hyperedges = 1, size = 1 } = large.analysis ?? {};
    /** @type {Record<string, number | null | undefined>} */
    const lines = {
      "union-join": union_join_edges,
      subsets: subset_edges,
      incidence: size,
      hif: size,
    };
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
      this.#show({ notices: notices.join(" ") });
      return blob;
    } finally {
      if (this.#large === large) this.#show({ task: "" });
    }
  }
}
