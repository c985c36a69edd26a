// A result graph as one array, or the refusal of one that is too large.
import { JoinLabError } from "./error.js";
import { must } from "./subject.js";

/** @import { Result, Subject } from "./core.js" */
/** @typedef {{result: Result, algorithm: string}} Request */

/**
 * Null as soon as there are more edges than that.
 * @param {Subject} subject
 * @param {Request} request
 * @param {number} most
 */
function listedUpTo(subject, { result, algorithm }, most) {
  /** @type {Uint32Array[]} */
  const batches = [];
  let length = 0;
  const outcome = subject.edges(result, algorithm, (batch) => {
    batches.push(batch.slice());
    length += batch.length;
    return length <= 2 * most;
  });
  if (length > 2 * most) return null;
  const edges = new Uint32Array(2 * must(outcome));
  for (const batch of batches.reverse()) {
    length -= batch.length;
    edges.set(batch, length);
  }
  return edges;
}

/**
 * Counting takes about as long as listing a small result, so only a large one is counted first.
 * @param {Subject} subject
 * @param {Request} request
 * @param {number} small
 * @param {number} limit
 */
export function edgesOf(subject, request, small, limit) {
  const listed = listedUpTo(subject, request, Math.min(small, limit));
  if (listed) return listed;
  const count = must(subject.count(request.result));
  if (count > limit) {
    const message = `The result has ${count} edges, and the limit is ${limit}.`;
    throw new JoinLabError({ code: "size", message });
  }
  const edges = new Uint32Array(2 * count);
  let end = 0;
  must(
    subject.edges(request.result, request.algorithm, (batch) => {
      edges.set(batch, end);
      end += batch.length;
    }),
  );
  return edges;
}
