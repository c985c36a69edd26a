// Shows a teacher one student's attempt at a task, an answer at a time.

/** @import { Marks } from "../host.js" */
/** @import { HandIn } from "./hand_in.js" */
/** @import { Player } from "./player.js" */

/** @param {Marks["answers"][number]} answer */
function told({ verdict, given }) {
  if (verdict === "shown") return "Asked to be shown.";
  if (verdict === "looked") return "Left Predict, and looked ahead.";
  return verdict === "chosen"
    ? `Chose ${given}.`
    : `${verdict === "right" ? "Right" : "Wrong"}: ${given}`;
}

export class Replay {
  #player;
  #handIn;
  #at;
  #answers;
  /** How many of the answers are given. */
  position = 0;

  /**
   * @param {Player} player
   * @param {HandIn} handIn
   * @param {number} at
   * @param {Marks} marks
   */
  constructor(player, handIn, at, { answers }) {
    this.#player = player;
    this.#handIn = handIn;
    this.#at = at;
    this.#answers = answers;
  }

  get length() {
    return this.#answers.length;
  }

  /** @returns {[string, string, string]} For the strip: the place, the title and Markdown. */
  get words() {
    const answer = this.#answers[this.position - 1];
    const { name } = this.#handIn;
    if (!answer) return [`${name}, stop ${this.#at + 1}`, "Before the first answer", ""];
    return [
      `${name}, stop ${this.#at + 1} · Answer ${this.position} of ${this.length}`,
      told(answer),
      answer.prompt.replace(/[!-/:-@[-`{-~]/g, "\\$&"),
    ];
  }

  /** @param {number} position */
  go(position) {
    const { name, course, works } = this.#handIn;
    this.position = Math.max(Math.min(position, this.length), 0);
    const work = works[this.#at] ?? {};
    const shown = [];
    shown[this.#at] =
      "answers" in work
        ? { answers: work.answers.split(";").slice(0, this.position).join(";") }
        : this.position > 0
          ? { ...work, checked: "yes" }
          : {};
    this.#player.play(course, "", this.#at, { name, works: shown, done: [] });
  }
}
