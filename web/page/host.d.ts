// What web/host/bindings.cpp exports. Times are in seconds, and places in CSS pixels.
import type { WidthSearch } from "../library/core.js";
import type { Lap, News } from "../worker/messages.js";

export interface Field {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Look {
  dark: boolean;
  textSize: number;
  presents: boolean;
  embedded: boolean;
  reducedMotion: boolean;
  byTouch: boolean;
}

export interface MirroredThing {
  label: string;
  place: Field | null;
  isOn: boolean;
}

export interface MirroredControl {
  name: string;
  label: string;
  kind: "button" | "menu" | "slider" | "picture";
  place: Field | null;
  enabled: boolean;
  isOn: boolean | null;
  things: MirroredThing[];
}

export interface Mirror {
  /** While a menu or a dialog is open, only its own. */
  controls: MirroredControl[];
  popup: string;
  lesson: string;
  lessonId: string;
  step: number;
  steps: number;
  /** A course's stop may show only a range of the steps. */
  firstStep: number;
  lastStep: number;
  narration: string;
  message: string;
  /** Differs whenever `sections()` may. */
  revision: number;
}

export interface ExportOptions {
  view?: string;
  seed?: number;
  dark?: boolean;
  /** Text in SVG becomes shapes. */
  outlines?: boolean;
  /** Of a worksheet. */
  topics?: string[];
}

/** As ui/exports/exports.hpp describes it. */
export interface ExportRow {
  content:
    | "work"
    | "hypergraph"
    | "result"
    | "picture"
    | "lesson"
    | "program"
    | "answer"
    | "embedding"
    | "worksheet";
  ending: string;
}

/** As ui/panels/requests.hpp describes them. */
export type Request =
  | { kind: "save"; format: string; view: string }
  | { kind: "openRecent"; id: string }
  | { kind: "deleteRecent"; id: string }
  | { kind: "keepForBack"; saved: string }
  | { kind: "download"; what: string }
  | { kind: "runRace"; shape: string; ofSubsets: boolean; byTime: boolean; algorithms: string[] }
  | { kind: "askDecomposition"; text: string }
  | ({ kind: "searchWidths"; number: number } & WidthSearch)
  | { kind: "showCourses" }
  | { kind: "startHere" }
  | { kind: "share" }
  | { kind: "openInTab" }
  | { kind: "chooseFile" }
  | { kind: "showAnswer" }
  | { kind: "showOverview" }
  | { kind: "readOtherWay" }
  | { kind: "cancelTask" };

export interface Surface {
  look: Look;
  zoom: number;
  cursor: string;
  textField: Field | null;
  /** Predict allows no edit. */
  isTextLocked: boolean;
  nameField: Field | null;
  /** Of what is being renamed. */
  name: string;
  textRevision: number;
  showsOverview: boolean;
  isRacing: boolean;
  /** The number of the search for widths that is to be running, or 0. */
  search: number;
  /** Each is reported once. */
  requests: Request[];
  /** What tells autosave that there is something new. */
  progress: {
    /** Each opening gives a new number. Undo and the end of a visit bring an earlier one back. */
    document: number;
    /** On a visit to a challenge or a course, this is the user's own document. */
    returnsTo: number | null;
    edits: number;
    settings: string;
    isTooLarge: boolean;
    isDragging: boolean;
    /** The document came with its lesson, and the user has not changed it. */
    isPristine: boolean;
    hasChoices: boolean;
    lesson: string;
    isInCourse: boolean;
    /** It differs whenever what the page says about a course may. */
    course: number;
    invites: boolean;
  };
  wantsFrame: boolean;

  /** When the next step is due, while the lesson plays. */
  due: number | null;
}

/** The members of hyperedge i are `values` from `starts[i]` up to `starts[i + 1]`. */
export interface NamedLists {
  vertices: string[];
  hyperedges: string[];
  starts: Uint32Array;
  values: Uint32Array;
}

export interface State {
  lesson: string;
  step: number;
  steps: number;
  line: number;
  narration: string;
  hypergraph: Record<string, string[]>;
  classes: Record<string, boolean>;
  nodes: string[];
  edges: [string, string][];
  found: number | null;
  sequence: {
    name: string;
    kind: "vertex" | "hyperedge";
    role: "start" | "pendant" | "twin";
    of: string | null;
  }[];
  placed: number;
  question: { prompt: string; takesAll: boolean; candidates: string[]; options: string[] } | null;
  score: { right: number; asked: number } | null;
  solved: boolean;
  playing: boolean;
  message: string;
  frames: number;
}

export interface SceneItem {
  view: string;
  kind: string;
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
  outline: [number, number][][];
  textSize?: number;
  thumbnail?: true;
  folded?: true;
}

export interface Pointer {
  x: number;
  y: number;
  inside: boolean;
  buttons: number;
  shift: boolean;
  alt: boolean;
  wheel: number;
  doubleClicked: boolean;
  byTouch: boolean;
}

export interface Glyph {
  width: number;
  height: number;
  left: number;
  top: number;
  coverage: Uint8Array;
}

/** An attempt in Predict, as the tab stores it. `deeds` has the student's actions. */
export interface Attempt {
  key: string;
  start: string;
  deeds: string;
}

/** The calls that return a string return the cause of their failure, or "". */
export interface Host {
  /** As web/host/host.hpp describes these three. */
  openWindow(): boolean;
  startPainting(): boolean;
  stopPainting(): void;
  draw(now: number): void;
  refresh(now: number): void;
  resize(width: number, height: number, pixelRatio: number): void;
  /** It takes the pending requests. */
  surface(): Surface;
  progress(): Surface["progress"];
  state(): Omit<State, "hypergraph"> & { hypergraph: NamedLists };
  scene(): SceneItem[];
  pointer(state: Pointer, now: number): void;
  key(name: string, now: number): boolean;
  setGlyphSource(draw: (code: number, size: number, bold: boolean, advance: number) => Glyph): void;
  chooseLesson(id: string): string;
  seek(step: number): void;
  open(bytes: Uint8Array, format: string, swap: boolean): string;
  /** The same for what the user has pasted or picked: the page then says what it read. */
  bring(bytes: Uint8Array, format: string, swap: boolean): string;
  fitsNoFormat(cause: string): boolean;
  /** Adds “Read it as a list anyway” to the message. Pressing it requests `readOtherWay`. */
  offerList(): void;
  /** Brings an autosave back: first the user’s own document, and then that of a visit. */
  reopen(saved: Uint8Array, isVisit: boolean): string;
  /** By the start of a text. */
  isSql(start: Uint8Array): boolean;
  /** The script that makes a database file of SQLite. For any other bytes, the result is empty. */
  scriptOfFile(bytes: Uint8Array): { text?: string; error?: string };
  /** The JSON is the library's `Answer`, with every value as text. */
  wholeAnswer(): { json: string; error?: string };
  /** Whether the file was meant as rows for a table of the query. A message says what came of it. */
  giveRows(name: string, bytes: Uint8Array, follows: boolean): boolean;
  /** Whether the start of a file is that of a .td or an .htd file. */
  isDecomposition(start: Uint8Array): boolean;
  /** Checks it against the hypergraph, in the lesson on decompositions. */
  giveDecomposition(bytes: Uint8Array): string;
  finishSearch(number: number, result: string): void;
  cancelSearch(): void;
  isTooLarge(vertices: number, hyperedges: number, incidences: number): boolean;
  openOverview(title: string, keepsMessage: boolean): void;
  updateOverview(news: News): void;
  closeOverview(): void;
  addLap(lap: Lap): void;
  stopRace(): void;
  tell(text: string, isError: boolean): void;
  mirror(): Mirror;
  sections(): { heading: string; lines: string[] }[];
  setLook(changes: Partial<Look>): void;
  setPredicting(on: boolean): void;
  setFocus(name: string): void;
  activate(name: string, now: number): void;
  reveal(view: string, x: number, y: number): void;
  cancelGesture(now: number): void;
  pinch(x: number, y: number, right: number, down: number, factor: number): void;
  filmSteps(): { lengths: number[]; error?: string };
  filmFrame(step: number, share: number, dark: boolean): string;
  /** The result is null for an unknown format. */
  exportRow(format: string): ExportRow | null;
  exported(
    format: string,
    options: ExportOptions,
  ): { text: string; notice: string; error?: string };
  /** An export that the page has made leads to all steps, which in homework is help. */
  noteWholeExport(): void;
  title(): string;
  /** As JSON. */
  analysis(): string;
  setRecent(list: { id: string; title: string; note: string }[]): void;
  text(): string;
  type(text: Uint8Array): void;
  finishRenaming(name: Uint8Array): boolean;
  cancelRenaming(): void;

  attempts(): Attempt[];
  resume(attempt: Attempt): void;
  /** In Predict, a seek to this step of this run shows what is shown now. */
  predictPosition(): { run: string; step: number } | null;
  /** Their ids, with spaces between. */
  doneLessons(): string;
  addDoneLessons(ids: string): void;
  /** The page's own strip takes this much of the canvas. */
  takeTop(height: number): void;
  invite(): void;
  /** In Present, or embedded. */
  isOnStage(): boolean;
  undo(now: number): void;
  /** As CSS. */
  fontFaces(): string;
}
