// What the page and its worker say to each other.
import type { Result, SortedMatrix, Summary, WidthSearch } from "../library/core.js";
import type { Analysis } from "../library/joinlab.js";

export interface Source {
  bytes: Uint8Array;
  /** "" to detect it. */
  format: string;
  swap: boolean;
}

export interface Lap {
  algorithm: string;
  incidences: number;
  edges: number;
  /** Counted work, or milliseconds. */
  cost: number;
}

export interface Entries {
  shape: string;
  result: Result;
  algorithms: string[];
  byTime: boolean;
}

/** For the overview. */
export interface News {
  task?: string;
  progress?: number;
  notices?: string;
  other?: Summary["other"];
  matrix?: SortedMatrix;
  /** It holds the findings up to `finding`. */
  analysis?: Analysis;
  finding?: number;
}

/** Each job but the race and the search works on what was read last. It may report before it answers. */
export interface Jobs {
  read(source: Source): Summary;
  matrix(): SortedMatrix;
  /** It reports each finding as news. */
  analysis(): Analysis;
  /** It reports how many lines it has written. */
  write(what: string, isResult: boolean): { blob: Blob; notices: string[] };
  /** It reports each lap. */
  race(entries: Entries): void;
  widths(search: WidthSearch): string;
}
