// A result graph as one array, or the refusal of one that is too large.
import { JoinLabError } from "./error.js";
import { must } from "./subject.js";

/** @import { Result, Subject } from "./core.js" */
/** @typedef {{result: Result, algorithm: string}} Request */

/**
 * An array with room for the whole result, or the error that stands in its way.
 * @param {Subject} subject
 * @param {Result} result
 * @param {number} limit
 */
function roomFor(subject, result, limit) {
  try {
    const count = must(subject.count(result));
    if (count <= limit) return new Uint32Array(2 * count);
    const message = `The result has ${count} edges, and the limit is ${limit}.`;
    return new JoinLabError({ code: "size", message });
  } catch (error) {
    // Thrown from here, it would pass through the core's frames.
    return /** @type {Error} */ (error);
  }
}

/**
 * Counting takes about as long as listing a small result. So the listing starts at once, and waits
 * for a count only when it has outgrown `small`.
 * @param {Subject} subject
 * @param {Request} request
 * @param {number} small
 * @param {number} limit
 */
export function edgesOf(subject, { result, algorithm }, small, limit) {
  /** @type {Uint32Array[]} */
  const early = [];
  /** @type {Uint32Array | Error | undefined} */
  let room;
  let end = 0;
  const outcome = subject.edges(result, algorithm, (batch) => {
    if (room instanceof Uint32Array) room.set(batch, end);
    else early.push(batch.slice());
    end += batch.length;
    if (end > 2 * Math.min(small, limit)) room ??= roomFor(subject, result, limit);
    return !(room instanceof Error);
  });
  if (room instanceof Error) throw room;
  const count = must(outcome);
  const edges = room ?? new Uint32Array(2 * count);
  let start = 0;
  for (const batch of early) {
    edges.set(batch, start);
    start += batch.length;
  }
  return edges;
}
