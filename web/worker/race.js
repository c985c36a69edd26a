// Times algorithms on generated inputs that double in size.
import { must } from "../library/subject.js";

/** @import { Result, WorkerSubject } from "../library/core.js" */
/** @import { Lap } from "./messages.js" */

/** Beyond this, cache misses bend every line. */
const largest = 2 ** 18;
/** An algorithm leaves the race once it takes this long. */
const patienceMilliseconds = 500;
/** Browsers blur their clocks, so a short run is repeated for this long. */
const leastMilliseconds = 5;

/**
 * @param {WorkerSubject} subject
 * @param {Result} result
 * @param {string} algorithm
 */
function time(subject, result, algorithm) {
  const best = { edges: 0, milliseconds: Infinity };
  // The best of a few tries leaves out the pauses in which the page draws.
  for (let tries = 0; tries < (best.milliseconds < 100 || tries === 0 ? 4 : 1); ++tries) {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < leastMilliseconds || runs === 0; ++runs)
      best.edges = must(subject.edges(result, algorithm, () => {}));
    best.milliseconds = Math.min(best.milliseconds, (performance.now() - start) / runs);
  }
  return best;
}

/**
 * @param {WorkerSubject} subject
 * @param {{shape: string, result: Result, algorithms: string[]}} entries
 * @param {(lap: Lap) => void} report
 */
export function race(subject, { shape, result, algorithms }, report) {
  // The browser optimises code only once it has run for a while.
  must(subject.generate(shape, { size: 4096, seed: 1 }));
  for (const algorithm of [...algorithms, ...algorithms]) time(subject, result, algorithm);

  const left = new Set(algorithms);
  for (let size = 128; size <= largest && left.size > 0; size *= 2) {
    const [, , incidences] = must(subject.generate(shape, { size, seed: 1, strict: true })).sizes;
    for (const algorithm of left) {
      const lap = { algorithm, incidences, ...time(subject, result, algorithm) };
      report(lap);
      if (lap.milliseconds > patienceMilliseconds) left.delete(algorithm);
    }
  }
}
