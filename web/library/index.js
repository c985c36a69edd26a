// The npm package. joinlab.d.ts describes each function.
import create from "built:library.js";
import packed from "built:library.wasm";
import { edgesOf } from "./edges.js";
import { JoinLabError } from "./error.js";
import { demand, load } from "./input.js";
import { startModule } from "./module.js";
import { must } from "./subject.js";

/** @import { Result, Subject, Summary } from "./core.js" */
/** @import * as Api from "./joinlab.js" */

export { JoinLabError };

/** @type {{Subject: new () => Subject}} */
const core = await startModule(create, packed);

/**
 * @template T
 * @param {(subject: Subject) => T} use
 */
function withSubject(use) {
  const subject = new core.Subject();
  try {
    return use(subject);
  } finally {
    subject.delete();
  }
}

/**
 * @template T
 * @param {Api.Input} input
 * @param {Api.ReadOptions} options
 * @param {(subject: Subject, summary: Summary) => T} use
 */
const ask = (input, options, use) =>
  withSubject((subject) => use(subject, load(subject, input, options)));

/**
 * @param {Result} result
 * @param {Api.Input} input
 * @param {Api.GraphOptions<string>} options
 */
function graph(result, input, options) {
  const { algorithm = "auto", limit = 1e8 } = options;
  demand(typeof limit === "number" && limit >= 0, "limit must be a number of edges.");
  const most = Math.min(limit, 2 ** 29);
  return ask(input, options, (subject, { sizes: [, , incidences] }) => ({
    hyperedges: must(subject.edgeNames()),
    edges: edgesOf(subject, { result, algorithm: String(algorithm) }, 8 * incidences, most),
  }));
}

/** @type {typeof Api.parse} */
export const parse = (input, options = {}) =>
  ask(input, options, (subject, { format, notices }) => ({
    ...must(subject.lists()),
    format,
    notices,
  }));

/** @type {typeof Api.analyze} */
export const analyze = (input, options = {}) =>
  ask(input, options, (subject) => must(subject.analysis(Boolean(options.witness))));

/** @type {typeof Api.unionJoin} */
export const unionJoin = (input, options = {}) => graph("union-join", input, options);

/** @type {typeof Api.subsets} */
export const subsets = (input, options = {}) => graph("subsets", input, options);

/** @type {typeof Api.joinTree} */
export const joinTree = (input, options = {}) =>
  ask(input, options, (subject) => ({
    hyperedges: must(subject.edgeNames()),
    edges: must(subject.joinTree(options.root === undefined ? undefined : String(options.root))),
  }));

/** @type {typeof Api.bachman} */
export const bachman = (input, options = {}) =>
  ask(input, options, (subject) => must(subject.bachman(Boolean(options.full))));

/** @type {typeof Api.semijoins} */
export const semijoins = (input, options = {}) =>
  ask(input, options, (subject, summary) => {
    const { text, notices } = must(
      subject.semijoins(String(options.root ?? ""), Boolean(options.decompose)),
    );
    return { text, notices: [...summary.notices, ...notices] };
  });

/** @type {typeof Api.answer} */
export const answer = (input, options = {}) =>
  ask(input, options, (subject) => must(subject.answer()));

/** @type {typeof Api.width} */
export function width(input, options = {}) {
  const { budget } = options;
  demand(
    budget === undefined || (Number.isSafeInteger(budget) && budget >= 0),
    "budget must be a whole number of millions of steps.",
  );
  return ask(input, options, (subject) => must(subject.width(budget)));
}

/** @param {Parameters<Subject["decompose"]>[0]} kind */
const decomposer =
  (kind) =>
  /**
   * @param {Api.Input} input
   * @param {Api.ReadOptions} options
   */
  (input, options = {}) =>
    ask(input, options, (subject) => ({
      ...must(subject.decompose(kind)),
      ...must(subject.lists()),
    }));

/** @type {typeof Api.cliques} */
export const cliques = decomposer("cliques");

/** @type {typeof Api.atoms} */
export const atoms = decomposer("atoms");

/** @type {typeof Api.bags} */
export const bags = decomposer("bags");

/** @type {typeof Api.convert} */
export const convert = (input, to, options = {}) =>
  ask(input, options, (subject) => {
    /** @type {Uint8Array[]} */
    const parts = [];
    const notices = must(subject.write(String(to), false, (bytes) => parts.push(bytes) > 0));
    const decoder = new TextDecoder();
    return { text: parts.map((part) => decoder.decode(part, { stream: true })).join(""), notices };
  });

/** @type {typeof Api.generate} */
export function generate(shape, { size = 100, seed = 1, ...recipe } = {}) {
  for (const number of [size, seed, recipe.hyperedges ?? 0])
    demand(number === number >>> 0, "size, hyperedges and seed must be whole numbers below 2³².");
  return withSubject((subject) => {
    must(subject.generate(String(shape), { ...recipe, size, seed }));
    return must(subject.lists());
  });
}

/** @type {typeof Api.namedEdges} */
export const namedEdges = ({ hyperedges, edges }) =>
  Array.from({ length: edges.length / 2 }, (_, at) => [
    hyperedges[edges[2 * at]],
    hyperedges[edges[2 * at + 1]],
  ]);
