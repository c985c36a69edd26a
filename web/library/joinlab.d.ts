/** Join trees, union join graphs and subset graphs of acyclic hypergraphs. */

export type Class = "alpha" | "beta" | "gamma" | "berge" | "interval" | "hypertree";
export type WrittenFormat = "list" | "hyperbench" | "pace" | "hmetis" | "td" | "incidence" | "hif";
export type Format = WrittenFormat | "named-list" | "letters" | "json" | "matrix";
export type Shape =
  "general" | "alpha" | "beta" | "gamma" | "interval" | "star" | "path" | "chain" | "reduction";

/** Hyperedge i holds the vertices at `members[offsets[i]]` up to, but not with, `members[offsets[i + 1]]`. */
export interface Hypergraph {
  vertices: string[];
  hyperedges: string[];
  offsets: Uint32Array;
  members: Uint32Array;
}

export type Vertices = readonly (string | number)[] | ReadonlySet<string | number>;

/** The text or bytes of a file, hyperedges with or without names, or a result of `parse` or `generate`. */
export type Input =
  | string
  | Uint8Array
  | readonly Vertices[]
  | Readonly<Record<string, Vertices>>
  | ReadonlyMap<string, Vertices>
  | Hypergraph;

/** For text and bytes. */
export interface ReadOptions {
  /** By default it is detected. */
  format?: Format;
  /** In an incidence or matrix table, vertices and hyperedges change places. */
  swap?: boolean;
}

export interface GraphOptions<General> extends ReadOptions {
  /** `baseline` is the O(Nm) algorithm that the others improve on. */
  algorithm?: "auto" | General | "beta" | "gamma" | "interval" | "baseline";
  /** A result with more edges is refused before it is listed. The default is 10⁸. */
  limit?: number;
}

/** Edge k joins `hyperedges[edges[2 * k]]` and `hyperedges[edges[2 * k + 1]]`. */
export interface Graph {
  hyperedges: string[];
  edges: Uint32Array;
}

export interface Witness {
  kind: string;
  vertices?: string[];
  hyperedges?: string[];
  edges?: [string, string][];
  removals?: Record<string, string>[];
  /** Of an obstruction: why it is one. */
  reason?: string;
}

export interface Analysis {
  vertices: number;
  hyperedges: number;
  size: number;
  components: number;
  classes: Record<Class, boolean>;
  subset_edges: number;
  /** Null unless it is α-acyclic. */
  union_join_edges: number | null;
  /** Null unless it is γ-acyclic. */
  bachman_nodes: number | null;
  /** In decimal, or beyond 10,000 digits like `1.00000e+39992`. Null unless it is α-acyclic. */
  join_trees: string | null;
  witnesses?: Record<Class, Witness>;
}

export interface Bachman {
  /** Ids count from 1. */
  nodes: { id: number; vertices: string[]; hyperedges: string[] }[];
  /** From superset to subset. */
  arcs: [number, number][];
}

export interface Recipe {
  /** About how many incidences. The default is 100. */
  size?: number;
  /** Or exactly how many hyperedges. */
  hyperedges?: number;
  seed?: number;
  /** Keeps it out of the next smaller class. */
  strict?: boolean;
  /** Leaves the ids unshuffled. */
  inOrder?: boolean;
}

export class JoinLabError extends Error {
  private constructor();
  /** Unreadable text, a hypergraph outside the class that is needed, too large a result, or a bad argument. */
  code: "read" | "class" | "size" | "argument";
  /** For `read`, from 1. */
  line?: number;
  column?: number;
  /** For `class`. The message gives the obstruction. */
  lacking?: Class;
}

/** `notices` says what the reader had to decide, and what the algorithms leave out. */
export function parse(
  input: Input,
  options?: ReadOptions,
): Hypergraph & { format: string; notices: string[] };
export function analyze(input: Input, options?: ReadOptions & { witness?: boolean }): Analysis;
/** The edges that lie in some join tree, each once and in no promised order. */
export function unionJoin(input: Input, options?: GraphOptions<"alpha">): Graph;
/** Arcs from subset to superset. Equal hyperedges get one each way. */
export function subsets(input: Input, options?: GraphOptions<"general">): Graph;
/** Edges from child to parent, with a tree for each component. */
export function joinTree(input: Input, options?: ReadOptions & { root?: string }): Graph;
/** Without `full`, a vertex stands only in the smallest node that holds it. */
export function bachman(input: Input, options?: ReadOptions & { full?: boolean }): Bachman;
/** `notices` says what the format could not hold. */
export function convert(
  input: Input,
  to: WrittenFormat,
  options?: ReadOptions,
): { text: string; notices: string[] };
/** The same arguments give the same hypergraph as the command does. */
export function generate(shape: Shape, recipe?: Recipe): Hypergraph;
export function namedEdges(graph: Graph): [string, string][];
