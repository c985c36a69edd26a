// `window.joinlab`, as docs/page-api.md describes it.
import { tellError } from "./errors.js";
import { exportAs, exportText } from "./exports.js";
import { bytesOf } from "./fields.js";
import { linkTo } from "./links.js";

/** @import { ExportOptions, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @typedef {{host: Host, loop: Loop, opener: import("./opener.js").Opener, courses: import("./course/courses.js").Courses}} Page */

/**
 * From entries, since a hyperedge may be named __proto__.
 * @param {import("./host.js").NamedLists} lists
 */
function membersByName({ vertices, hyperedges, starts, values }) {
  return Object.fromEntries(
    hyperedges.map((name, edge) => {
      const members = [];
      for (let at = starts[edge]; at < starts[edge + 1]; ++at) members.push(vertices[values[at]]);
      return [name, members];
    }),
  );
}

/** @param {Promise<Page>} starting */
export function createApi(starting) {
  /** @type {Page | undefined} */
  let page;
  const started = starting.then((running) => {
    page = running;
    return running;
  });

  const running = () => {
    if (!page) throw new Error("JoinLab has not started yet. Await joinlab.ready first.");
    return page;
  };
  /** @param {Page} page */
  const whole = (page) => {
    page.opener.adopt();
    return page;
  };

  /**
   * Makes the change at once if the page has started.
   * @param {(host: Host) => string} change Returns the cause of its failure, or "".
   */
  const apply = async (change) => {
    const { host, loop } = whole(page ?? (await started));
    const cause = change(host);
    loop.refresh();
    if (cause) throw new Error(cause);
  };

  const settled = async () => (await started).loop.settled();

  return {
    ready: settled(),
    settled,
    state: () => {
      const {
        host,
        courses: { playing },
      } = whole(running());
      const course = playing && {
        title: playing.title,
        stop: playing.at,
        stops: playing.stops.map(({ title }) => title),
      };
      const state = host.state();
      return { ...state, hypergraph: membersByName(state.hypergraph), course };
    },
    scene: () => running().host.scene(),
    analyze: async () => {
      const now = page ?? (await started);
      return structuredClone(now.opener.analysis) ?? JSON.parse(whole(now).host.analysis());
    },
    link: async () => linkTo(exportText(whole(page ?? (await started)).host, "hif")),

    /** @param {boolean} [on] */
    predict: (on = true) =>
      apply((host) => {
        host.setPredicting(Boolean(on));
        return "";
      }),
    /** @param {boolean} [on] */
    present: (on = true) =>
      apply((host) => {
        host.setLook({ presents: Boolean(on) });
        return "";
      }),
    /**
     * @param {string} format
     * @param {ExportOptions} [options]
     */
    export: async (format, options) => {
      const now = page ?? (await started);
      const { view, seed, dark, outlines, topics } = options ?? {};
      if (seed !== undefined && seed !== seed >>> 0)
        throw new Error("A seed is a whole number from 0 to 4294967295.");
      const written = now.opener.written(String(format));
      if (written) return written;
      const { host, loop } = whole(now);
      const content = await exportAs(host, String(format), {
        view,
        seed,
        dark,
        outlines,
        topics: topics?.map(String),
      });
      loop.refresh();
      return content;
    },

    /**
     * @param {string | Uint8Array} text
     * @param {{format?: string}} [options]
     */
    load: async (text, options) => {
      const { host, loop, opener } = page ?? (await started);
      if (typeof text !== "string" && !(text instanceof Uint8Array))
        throw new Error("load() takes a string or a Uint8Array.");
      const bytes = typeof text === "string" ? bytesOf(text) : text.slice();
      try {
        await opener.open(
          { bytes, format: String(options?.format ?? ""), swap: false },
          "Overview",
        );
      } catch (error) {
        tellError(host, error);
        loop.refresh();
        throw error;
      }
    },
    /**
     * @param {string} text
     * @param {{stop?: number}} [options]
     */
    course: async (text, options) => {
      const { host, loop, courses } = page ?? (await started);
      try {
        await courses.open(String(text), Number(options?.stop) || 0);
      } catch (error) {
        tellError(host, error);
        loop.refresh();
        throw error;
      }
    },
    /** @param {string} id */
    lesson: (id) => apply((host) => host.chooseLesson(String(id))),

    /** @param {number} step */
    seek: (step) =>
      apply((host) => {
        if (typeof step !== "number" || Number.isNaN(step)) return "seek() takes a step number.";
        host.seek(Math.max(0, Math.min(Math.floor(step), 2 ** 31)));
        return "";
      }),
  };
}
