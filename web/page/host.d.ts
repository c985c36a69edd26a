// What web/host/bindings.cpp exports. Times are in seconds, and places in CSS pixels.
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
  place: Field;
  isOn: boolean;
}

export interface MirroredControl {
  name: string;
  label: string;
  kind: "button" | "menu" | "slider" | "picture";
  place: Field;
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
}

export interface Surface {
  look: Look;
  zoom: number;
  cursor: string;
  textField: Field | null;
  nameField: Field | null;
  /** Of what is being renamed. */
  name: string;
  textRevision: number;
  showsOverview: boolean;
  isRacing: boolean;
  /**
   * A kind and its argument, reported once: "save" with a format and perhaps a view, "recent" with an id,
   * "download" with what to write, "race" with its entries, "share", "leave", "overview",
   * "other reading", "cancel" or "".
   */
  request: [string, string];
  /** What tells autosave that there is something new. */
  progress: {
    opened: number;
    edits: number;
    settings: string;
    isTooLarge: boolean;
    isDragging: boolean;
    isPristine: boolean;
  };
  wantsFrame: boolean;
  wantsFile: boolean;
  /** When the next step is due, while the lesson plays. */
  due: number | null;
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
  question: { prompt: string; takesAll: boolean; candidates: string[]; options: string[] } | null;
  score: { right: number; asked: number } | null;
  solved: boolean;
  playing: boolean;
  message: string;
  frames: number;
}

export interface Sighting {
  view: string;
  kind: string;
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
  outline: [number, number][][];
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

/** The calls that return a string return the cause of their failure, or "". */
export interface Host {
  draw(now: number): void;
  refresh(now: number): void;
  resize(width: number, height: number, pixelRatio: number): void;
  /** It takes the pending request. */
  surface(): Surface;
  progress(): Surface["progress"];
  isPredicting(): boolean;
  state(): State;
  scene(): Sighting[];
  pointer(state: Pointer, now: number): void;
  key(name: string, now: number): boolean;
  setGlyphSource(draw: (code: number, size: number, bold: boolean, advance: number) => Glyph): void;
  chooseLesson(id: string): string;
  seek(step: number): void;
  open(bytes: Uint8Array, format: string, swap: boolean): string;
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
  exported(
    format: string,
    options: ExportOptions,
  ): { text: string; notice: string; error?: string };
  title(): string;
  /** As JSON. */
  analysis(): string;
  setRecent(list: { id: string; title: string; note: string }[]): void;
  text(): string;
  type(text: Uint8Array): void;
  finishRenaming(name: Uint8Array): boolean;
  cancelRenaming(): void;
}
