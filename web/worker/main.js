// The worker: it does one job after another, on a hypergraph that stays in its memory.
import create from "built:page.js";
import { startModule } from "../library/module.js";
import { must } from "../library/subject.js";
import { race } from "./race.js";

/** @import { WorkerSubject } from "../library/core.js" */
/** @import { Jobs } from "./messages.js" */

/** The overview refuses by an estimate, at half of this. Some long names can beat that. */
const mostBytes = 1e9;

/** @param {unknown} report */
const tell = (report) => postMessage({ report });

/**
 * @param {WorkerSubject} subject
 * @returns {Jobs}
 */
const jobsOn = (subject) => ({
  read: ({ bytes, format, swap }) => must(subject.readPlain(bytes, format, swap)),
  matrix: () => must(subject.matrix()),
  analysis: () => must(subject.survey((analysis, finding) => tell({ analysis, finding }))),
  race: (entries) => race(subject, entries, tell),
  widths: (search) => must(subject.searchWidths(search)),
  write(what, isResult) {
    /** @type {Blob[]} */
    const parts = [];
    let size = 0;
    let lines = 0;
    const notices = must(
      subject.write(what, isResult, (bytes) => {
        parts.push(new Blob([bytes]));
        for (let at = 0; at < bytes.length; ++at) if (bytes[at] === 10) ++lines;
        tell(lines);
        size += bytes.length;
        return size <= mostBytes;
      }),
    );
    return { blob: new Blob(parts), notices };
  },
});

/** @type {Promise<Jobs> | undefined} */
let starting;

// The first message brings the module.
addEventListener(
  "message",
  async (/** @type {MessageEvent<string | {job: keyof Jobs, args: unknown[]}>} */ { data }) => {
    if (typeof data === "string") {
      starting = startModule(create, data).then((core) => jobsOn(new core.Subject()));
      return;
    }
    try {
      const jobs = await /** @type {Promise<Jobs>} */ (starting);
      postMessage({ value: Reflect.apply(jobs[data.job], null, data.args) });
    } catch (error) {
      postMessage({ error: error instanceof Error ? error.message : String(error) });
    }
  },
);
