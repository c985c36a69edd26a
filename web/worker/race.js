// Counts the work of algorithms, or times them, on generated inputs that double in size.
import { must } from "../library/subject.js";

/** @import { Result, WorkerSubject } from "../library/core.js" */
/** @import { Entries, Lap } from "./messages.js" */

/** Beyond this, cache misses bend every line of time, and the counted events fill the memory. */
const largest = { time: 2 ** 18, work: 2 ** 16 };
/** An algorithm leaves the race once a lap costs this many milliseconds, or this much work. */
const patience = { time: 500, work: 2e7 };
/** Browsers blur their clocks, so a short run is repeated for this long. */
const leastMilliseconds = 5;

/** @param {() => unknown} run */
function time(run) {
  let best = Infinity;
  // The best of a few tries leaves out the pauses in which the page draws.
  for (let tries = 0; tries < (best < 100 || tries === 0 ? 4 : 1); ++tries) {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < leastMilliseconds || runs === 0; ++runs) run();
    best = Math.min(best, (performance.now() - start) / runs);
  }
  return best;
}

/**
 * Runs the algorithm as the library does. Algorithm 2 without Algorithm 1 is not in the library.
 * @param {WorkerSubject} subject
 * @param {Result} result
 * @param {string} algorithm
 */
function run(subject, result, algorithm) {
  if (algorithm === "without-rehanging") return must(subject.work(result, algorithm));
  const name = algorithm === "general" && result === "union-join" ? "alpha" : algorithm;
  return must(subject.edges(result, name, () => {}));
}

/**
 * @param {WorkerSubject} subject
 * @param {Entries} entries
 * @param {(lap: Lap) => void} report
 */
export function race(subject, { shape, result, algorithms, byTime }, report) {
  const measure = byTime ? "time" : "work";
  /** @param {string} algorithm */
  const costOf = (algorithm) =>
    byTime ? time(() => run(subject, result, algorithm)) : must(subject.work(result, algorithm));
  // A star's union join graph has about N² / 8 edges, so it starts smaller.
  const smallest = shape === "star" && result === "union-join" ? 32 : 128;
  if (byTime) {
    // The browser optimises code only once it has run for a while.
    must(subject.generate(shape, { size: smallest ** 2 / 4, seed: 1 }));
    for (const algorithm of [...algorithms, ...algorithms]) costOf(algorithm);
  }

  const left = new Set(algorithms);
  for (let size = smallest; size <= largest[measure] && left.size > 0; size *= 2) {
    const [, , incidences] = must(subject.generate(shape, { size, seed: 1, strict: true })).sizes;
    const edges = must(subject.count(result));
    for (const algorithm of left) {
      const cost = costOf(algorithm);
      report({ algorithm, incidences, edges, cost });
      if (cost > patience[measure]) left.delete(algorithm);
    }
  }
}
