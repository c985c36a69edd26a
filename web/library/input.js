// Checks what a caller has given, and puts the hypergraph into a subject.
import { JoinLabError } from "./error.js";
import { must } from "./subject.js";

/** @import { Subject } from "./core.js" */
/** @import { Hypergraph, Input, ReadOptions } from "./joinlab.js" */

/**
 * @param {unknown} holds
 * @param {string} message
 * @returns {asserts holds}
 */
export function demand(holds, message) {
  if (!holds) throw new JoinLabError({ code: "argument", message });
}

/** @param {string | Uint8Array} text */
const bytesOf = (text) => (typeof text === "string" ? new TextEncoder().encode(text) : text);

/** @param {unknown} list */
const areNames = (list) =>
  Array.isArray(list) && Array.from(list).every((name) => typeof name === "string");

/**
 * @param {Subject} subject
 * @param {Hypergraph} hypergraph
 */
function adopt(subject, { vertices, hyperedges, offsets, members }) {
  demand(
    areNames(vertices) && areNames(hyperedges),
    "vertices and hyperedges must be arrays of strings.",
  );
  demand(members instanceof Uint32Array, "members must be a Uint32Array.");
  demand(
    offsets.length === hyperedges.length + 1 &&
      offsets.every((offset, at) => (at === 0 ? offset === 0 : offset >= offsets[at - 1])) &&
      offsets.at(-1) === members.length,
    "offsets must ascend from 0 to the number of members, with one more entry than there are hyperedges.",
  );
  return must(subject.adopt({ starts: offsets, values: members }, vertices, hyperedges));
}

/** @param {unknown} set */
function listOf(set) {
  demand(
    Array.isArray(set) || set instanceof Set || ArrayBuffer.isView(set),
    "A hyperedge must be an array or a Set of vertices.",
  );
  const list = Array.from(/** @type {Iterable<unknown>} */ (set));
  demand(
    list.every((vertex) => typeof vertex === "string" || Number.isFinite(vertex)),
    "A vertex must be a string or a number.",
  );
  return JSON.stringify(list);
}

/**
 * Written here, since an object would move names that are numbers to the front.
 * @param {object} input
 */
function jsonOf(input) {
  if (Array.isArray(input)) return `[${Array.from(input, listOf)}]`;
  const isRecord = [Object.prototype, null].includes(Object.getPrototypeOf(input));
  demand(
    isRecord || input instanceof Map,
    "The input must be text, a Uint8Array, an array, a Map or a plain object.",
  );
  const entries = input instanceof Map ? [...input] : Object.entries(input);
  return `{${entries.map(([name, set]) => `${JSON.stringify(String(name))}:${listOf(set)}`)}}`;
}

/**
 * @param {Subject} subject
 * @param {Input} input
 * @param {ReadOptions} options
 */
export function load(subject, input, { format, swap, query, schema = "" }) {
  demand(
    input !== null && ["string", "object"].includes(typeof input),
    "The input must be text, bytes or hyperedges.",
  );
  if (typeof input === "string" || input instanceof Uint8Array) {
    demand(
      typeof schema === "string" || schema instanceof Uint8Array,
      "schema must be text or bytes.",
    );
    return must(
      subject.read(
        bytesOf(input),
        String(format ?? ""),
        Boolean(swap),
        String(query ?? ""),
        bytesOf(schema),
      ),
    );
  }
  if ("offsets" in input && input.offsets instanceof Uint32Array)
    return adopt(subject, /** @type {Hypergraph} */ (input));
  return must(subject.read(bytesOf(jsonOf(input)), "json", false, "", bytesOf("")));
}
