// What web/host/courses.cpp offers. ui/course owns the courses, the progress and the marks; the page
// shows these views of them, and sends commands. A call that fails throws an Error with the cause.

export interface MarkdownBlock {
  kind: "prose" | "title" | "heading" | "fence" | "unclosedFence";
  text: string;
  tag: string;
  line: number;
}

/** As ui/course/platform.hpp describes it. None of these may throw. */
export interface Platform {
  read(key: string): string;
  write(key: string, json: string): void;
  keys(): string[];
  keepsPractice: boolean;
  blocksOf(source: string): MarkdownBlock[];
  markdownOf(blocks: Omit<MarkdownBlock, "line">[]): string;
  nestsDeeperThan(markdown: string, depth: number): boolean;
  paragraphsOf(markdown: string): string[];
  foldName(name: string): string;
  sortsBefore(first: string, second: string): boolean;
}

export interface Description {
  title: string;
  introduction: string;
  isHomework: boolean;
}

export interface Playing extends Description {
  /** A fragment, without the stop. */
  address: string;
  /** The student's, or "". */
  name: string;
  stops: { title: string; isDone: boolean }[];
  /** The position of the current stop, of which the next five tell. */
  at: number;
  text: string;
  isTask: boolean;
  predicts: boolean;
  /** Only the work on an instance that follows from the name counts. */
  needsName: boolean;
  /** The user has gone to another lesson, or has left Predict. */
  isAway: boolean;
  canUndo: boolean;
  presents: boolean;
  /** `position` answers are given, and the last of them had this prompt and verdict. */
  replay: { position: number; length: number; verdict: string; prompt: string } | null;
}

/** As ui/course/progress.hpp describes it. */
export interface NameChange {
  name: string;
  isRespelt: boolean;
  hasWork: boolean;
  canGoAlong: number[];
  otherInstance: number[];
  attempted: number[];
}

export interface Task {
  at: number;
  title: string;
}

export interface Draft {
  /** It differs once another tab has changed the draft. */
  revision: number;
  title: string;
  introduction: string;
  takesHandIns: boolean;
  stopCount: number;
  taskCount: number;
  canUndo: boolean;
  canRedo: boolean;
  /** The sources of earlier drafts. */
  replaced: string[];
}

export interface StopForm {
  title: string;
  text: string;
  /** The settings that came from the screen. */
  summary: string[];
  /** Why the stop would not do, or "". */
  problem: string;
  hasSteps: boolean;
  stepCount: number;
  from: number;
  to: number;
  isChallenge: boolean;
  hasDocument: boolean;
  isTask: boolean;
  takesInstances: boolean;
  hasOwnInstances: boolean;
  views: { id: string; title: string; isOn: boolean }[];
  /** It is "" if the lesson has no switch. */
  switchTitle: string;
  flipsSwitch: boolean;
  countsWork: boolean;
  showsWork: boolean;
}

export type StopChanges = Partial<
  Pick<StopForm, "title" | "text" | "isTask" | "hasOwnInstances" | "flipsSwitch" | "showsWork"> & {
    steps: [from: number, to: number, stepCount: number];
    views: string[];
    /** The stop gets the hypergraph on the screen, or with false that of its lesson. */
    takesDocument: boolean;
  }
>;

export interface MarkedHandIn {
  key: string;
  name: string;
  /** In ISO 8601, or "". */
  time: string;
  /** In words, by task. */
  marks: string[];
  percent: number;
}

export interface MarkTable {
  id: string;
  title: string;
  /** Whether the course is the teacher's draft. */
  isOwn: boolean;
  handInCount: number;
  tasks: Task[];
  /** A student's hand-ins, the latest first. */
  rows: MarkedHandIn[][];
  missed: { wording: string; missed: number; asked: number }[];
  /** On tasks that a corrected misreading has changed, or "". */
  notice: string;
  csv: string;
}

export interface CourseHost {
  setPlatform(platform: Platform): void;
  describe(source: string): Description;
  exportCourse(format: "beamer" | "worksheet" | "solutions", source: string): string;

  /** With a stop of -1, homework goes on where it was. */
  play(source: string, address: string, stop: number): void;
  playing(): Playing | null;
  playingSource(): string;
  goToStop(at: number): void;
  goToAnswer(position: number): void;
  /** Returns to the user's own document, unless they have opened another in the course. */
  leave(): void;
  startAgain(): void;
  /** Takes over what another tab has kept. */
  followProgress(): void;
  /** From now on, a look at an open task's run outside its course is noted as help. */
  noteLookingAhead(): void;
  nameChange(name: string): NameChange;
  setName(name: string, takesWorkAlong: boolean): void;
  handIn(time: string): { text: string; tasks: Task[]; marks: string[] };

  draft(): Draft;
  stopForm(at: number): StopForm;
  /** Throws unless students could open it. */
  draftSource(): string;
  /** Changes in a row with the same `field` are one step to undo, unless that is "". */
  changeCourse(
    field: string,
    changes: Partial<Pick<Draft, "title" | "introduction" | "takesHandIns">>,
  ): void;
  changeStop(at: number, field: string, changes: StopChanges): void;
  addStop(): void;
  /** A position past the end removes the stop. */
  moveStop(from: number, to: number): void;
  undoDraft(): void;
  redoDraft(): void;
  /** These two return whether a draft was set aside. The source "" is an empty course. */
  replaceDraft(source: string): boolean;
  bringDraftBack(source: string): boolean;

  /** The rest is as ui/course/classroom.hpp describes it. */
  classroom(): { tables: MarkTable[]; faults: string[]; canBringBack: boolean };
  followHandIns(): boolean;
  markNext(): boolean;
  receive(text: string): void;
  keepArrivals(): void;
  removeHandIns(key: string): void;
  bringHandInsBack(): void;
  replay(key: string, task: number): void;
}
