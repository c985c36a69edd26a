// What the modules export. They trust the types of their arguments.
import type {
  Analysis,
  Answer,
  Bachman,
  Bags,
  Hypergraph,
  JoinLabError,
  Recipe,
  Widths,
} from "./joinlab.js";

export type Fault = Pick<
  JoinLabError,
  "code" | "message" | "line" | "column" | "lacking" | "cycle"
>;
export type Outcome<T> = { value: T; error?: undefined } | { error: Fault };
export type Result = "union-join" | "subsets";

export interface Summary {
  /** Such as "a rule: 3 atoms, 3 variables". */
  description: string;
  format: string;
  notices: string[];
  other: { format: string; swap: boolean } | null;
  /** Vertices, hyperedges and incidences. */
  sizes: [number, number, number];
}

export interface Lists<Values> {
  starts: Uint32Array;
  values: Values;
}

export interface SortedMatrix {
  columns: Lists<Uint32Array>;
  rowNames: Lists<Uint8Array>;
  columnNames: Lists<Uint8Array>;
}

/** A `receive` must not throw. */
export interface Subject {
  /** These three replace the hypergraph. `format` may be "". */
  read(
    bytes: Uint8Array,
    format: string,
    swap: boolean,
    query: string,
    schema: Uint8Array,
  ): Outcome<Summary>;
  adopt(members: Lists<Uint32Array>, vertices: string[], hyperedges: string[]): Outcome<Summary>;
  generate(shape: string, recipe: Recipe & { seed: number }): Outcome<Summary>;

  lists(): Outcome<Hypergraph>;
  edgeNames(): Outcome<string[]>;
  matrix(): Outcome<SortedMatrix>;
  analysis(withWitnesses: boolean): Outcome<Analysis>;
  joinTree(root: string | undefined): Outcome<Uint32Array>;
  bachman(full: boolean): Outcome<Bachman>;
  /** The parts replace the hypergraph. Only bags have more than `tree` and `notices`. */
  decompose(kind: "cliques" | "atoms" | "bags"): Outcome<Omit<Bags, keyof Hypergraph>>;
  /** `root` may be "". */
  semijoins(root: string, decomposes: boolean): Outcome<{ text: string; notices: string[] }>;
  answer(): Outcome<Answer>;
  width(millions: number | undefined): Outcome<Widths>;
  count(result: Result): Outcome<number>;
  /** Gives their number. A batch is valid only while it is received.
   * It stops with an error once `receive` returns false. */
  edges(
    result: Result,
    algorithm: string,
    receive: (batch: Uint32Array) => unknown,
  ): Outcome<number>;
  /** The hypergraph in a format, or a result or "join-tree" as TSV. Gives the notices.
   * It stops with an error once `receive` returns false. */
  write(
    what: string,
    isResult: boolean,
    receive: (bytes: Uint8Array<ArrayBuffer>) => boolean,
  ): Outcome<string[]>;
  delete(): void;
}

/** The budgets are in millions of steps. */
export interface WidthSearch {
  members: Lists<Uint32Array>;
  vertexCount: number;
  forCovers: number;
  forWidths: number;
}

export interface WorkerSubject
  extends Pick<Subject, "generate" | "matrix" | "count" | "edges" | "write"> {
  readPlain(bytes: Uint8Array, format: string, swap: boolean): Outcome<Summary>;
  /** `algorithm` is one of the `contender_names` of counted_work.hpp. */
  work(result: Result, algorithm: string): Outcome<number>;
  /** The result is for `finishSearch`. */
  searchWidths(search: WidthSearch): Outcome<string>;
  /** `finding` is the number of the latest `Finding` of analysis.hpp. */
  survey(tell: (analysis: Analysis, finding: number) => void): Outcome<Analysis>;
}
