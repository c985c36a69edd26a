/** Join trees, union join graphs and subset graphs of acyclic hypergraphs. */

export type Class = "alpha" | "beta" | "gamma" | "berge" | "interval" | "hypertree";
export type WrittenFormat =
  "list" | "hyperbench" | "pace" | "hmetis" | "td" | "incidence" | "hif" | "json";
export type Format =
  | WrittenFormat
  | "named-list"
  | "letters"
  | "matrix"
  | "sets"
  | "einsum"
  | "matrix-market"
  | "cnf"
  | "sql"
  | "gr"
  | "dimacs"
  | "edges"
  | "dot"
  | "graphml";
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
  /** In an incidence or matrix table, vertices and hyperedges change places. In DOT and GraphML, labels replace ids. */
  swap?: boolean;
  /** For SQL: which query or subquery, from 1, or how to join the tables of its schema. */
  query?: number | "keys" | "names";
  /** For SQL: a script or a database file of SQLite with the tables, if the text does not have them. */
  schema?: string | Uint8Array;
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

/** Sets of the input's vertices. As a `Hypergraph`, it can be the input of any other call. */
export interface Decomposition extends Hypergraph {
  /** The witness: a join forest on the sets, from child to parent. */
  tree: [string, string][];
  notices: string[];
}

export interface Bags extends Decomposition {
  /** The size of the largest bag, less one. */
  width: number;
  lower_bound: number;
  /** Whether the two meet. If not, the width may be optimal all the same. */
  optimal: boolean;
  /** The witness of the bound: disjoint connected sets, each adjacent to `lower_bound` others or more. */
  minor: string[][];
}

export interface Answer {
  columns: string[];
  /** A blob is a string such as `X'00FF'`, and so is an integer of over 15 characters. */
  rows: (string | number | null)[][];
  /** The same as CSV with a header, as `joinlab answer` prints it. */
  text: string;
  /** What was translated or left out, and whether the semijoins gave other rows. */
  notices: string[];
}

/** Such as "2" or "3/2". */
export type Fraction = string;

/** The root is the first bag, and `parent` is the position of an earlier one. */
export interface Hypertree<Cover> {
  bags: { parent: number | null; vertices: string[]; cover: Cover }[];
}

/** A value that the budget does not settle is null, and has its `…_bounds`. The witness then has the upper one. */
export interface Widths {
  cover: number | null;
  cover_bounds?: { lower: number; upper: number };
  fractional_cover: Fraction | null;
  fractional_cover_bounds?: { lower: Fraction; upper: Fraction };
  hypertree_width: number | null;
  hypertree_width_bounds?: { lower: number; upper: number };
  generalized_hypertree_width: number | null;
  generalized_hypertree_width_bounds?: { lower: number; upper: number };
  fractional_hypertree_width: Fraction | null;
  fractional_hypertree_width_bounds?: { lower: Fraction; upper: Fraction };
  /** It is null without a head or a select list. */
  free_connex: boolean | null;
  witnesses: {
    cover: { hyperedges: string[] };
    fractional_cover: { weights: Record<string, Fraction>; packing: Record<string, Fraction> };
    hypertree_width: Hypertree<string[]>;
    generalized_hypertree_width: Hypertree<string[]>;
    fractional_hypertree_width: Hypertree<Record<string, Fraction>>;
    /** It has both trees, or else the obstruction. Their edges lead from child to parent. */
    free_connex?: {
      head: { name: string; vertices: string[] };
      join_tree?: [string, string][];
      join_tree_with_head?: [string, string][];
      obstruction?: {
        kind: "chordless_cycle" | "uncovered_clique";
        vertices: string[];
        hyperedges: string[];
        reason: string;
      };
    };
  };
  notices: string[];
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
  /** Unreadable text, a hypergraph outside the class that is needed, too large a result, a query that semijoins cannot answer, one that SQLite cannot run, or a bad argument. */
  code: "read" | "class" | "size" | "unsound" | "database" | "argument";
  /** For `read`, from 1. */
  line?: number;
  column?: number;
  /** For `class`. The message gives the obstruction. */
  lacking?: Class | "chordal";
  /** Where it lacks `chordal`: the vertices of a chordless cycle, in order. */
  cycle?: string[];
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
/** Yannakakis' algorithm as SQL for SQLite and PostgreSQL. Other input than SQL or a rule stands for the natural join of its hyperedges. With `decompose`, a cyclic query gets a table for each bag. */
export function semijoins(
  input: Input,
  options?: ReadOptions & { root?: string; decompose?: boolean },
): { text: string; notices: string[] };
/** The rows that SQLite gives for a query after the script before it, or for a rule on its facts. */
export function answer(input: Input, options?: ReadOptions): Answer;
/** Edge covers and hypertree widths. `budget` is in millions of steps for each search, and 3000 by default. */
export function width(input: Input, options?: ReadOptions & { budget?: number }): Widths;
/** The maximal cliques of a chordal 2-section. Their `unionJoin` is the clique graph. */
export function cliques(input: Input, options?: ReadOptions): Decomposition;
/** The parts of the 2-section that no clique separates. Their `unionJoin` is the atom graph. */
export function atoms(input: Input, options?: ReadOptions): Decomposition;
/** A tree decomposition of the 2-section, by elimination with least fill. */
export function bags(input: Input, options?: ReadOptions): Bags;
/** `notices` says what the format could not hold. */
export function convert(
  input: Input,
  to: WrittenFormat,
  options?: ReadOptions,
): { text: string; notices: string[] };
/** The same arguments give the same hypergraph as the command does. */
export function generate(shape: Shape, recipe?: Recipe): Hypergraph;
export function namedEdges(graph: Graph): [string, string][];
