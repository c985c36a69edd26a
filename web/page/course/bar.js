// The strip above the pictures: the stop's text, and the way to the others.
import { element, make } from "../dom.js";
import { rendered } from "./markdown.js";

/** @import { Host } from "../host.js" */
/** @import { Loop } from "../loop.js" */

/**
 * @typedef {object} Offer
 * @property {string} id
 * @property {string} label
 * @property {() => void} act
 * @property {boolean} [isMain]
 * @property {boolean} [isDisabled]
 */

/**
 * @typedef {object} Strip
 * @property {string} place
 * @property {string} title
 * @property {string} text Markdown.
 * @property {Offer[]} offers
 * @property {{words: string, change: () => void}} [student] Whose work it is.
 */

export class Bar {
  #strip = element("course", HTMLElement);
  #place = make("p", { className: "place" });
  #words = make("div", {
    className: "words",
    tabIndex: 0,
    role: "group",
    ariaLabel: "This stop’s text",
  });
  #told = make("div", { className: "told" }, this.#place, this.#words);
  /** Only a phone shows it. */
  #fold = make("button", { className: "fold", type: "button" });
  #buttons = make("nav", { ariaLabel: "Stops" });
  #host;
  #loop;
  #shown = ["", ""];

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    this.#fold.addEventListener("click", () =>
      this.#foldText(!this.#strip.classList.contains("folded")),
    );
    this.#strip.append(this.#fold, this.#told, this.#buttons);
    new ResizeObserver(() => {
      this.#takeRoom();
      loop.request();
    }).observe(this.#strip);
  }

  /** @param {Strip} strip */
  show({ place, title, text, offers, student }) {
    const shown = [JSON.stringify([title, text]), JSON.stringify([place, title, offers, student])];
    if (shown.every((part, at) => part === this.#shown[at])) return;
    this.#strip.hidden = false;
    this.#told.setAttribute("aria-live", "polite");
    this.#place.replaceChildren(make("span", {}, place));
    if (student) {
      const change = make("button", { type: "button", onclick: student.change }, "Not you?");
      this.#place.append(make("strong", {}, student.words), change);
    }
    if (shown[0] !== this.#shown[0]) {
      this.#words.replaceChildren(make("h2", {}, title), rendered(text));
      this.#words.scrollTop = 0;
      this.#foldText(false);
    }
    const focused =
      this.#buttons.contains(document.activeElement) &&
      document.activeElement?.matches(":focus-visible")
        ? document.activeElement.id
        : "";
    const buttons = offers.map(({ id, label, act, isMain, isDisabled }) =>
      make(
        "button",
        {
          id: `course-${id}`,
          type: "button",
          className: isMain ? "main" : "",
          disabled: isDisabled === true,
          onclick: () => {
            act();
            this.#loop.refresh();
          },
        },
        label,
      ),
    );
    this.#buttons.replaceChildren(...buttons);
    if (focused)
      (buttons.find(({ id, disabled }) => id === focused && !disabled) ?? this.#words).focus();
    this.#shown = shown;
    this.#takeRoom();
  }

  hide() {
    this.#strip.hidden = true;
    this.#told.removeAttribute("aria-live");
    this.#shown = ["", ""];
    this.#takeRoom();
  }

  /** @param {boolean} folds */
  #foldText(folds) {
    this.#strip.classList.toggle("folded", folds);
    this.#fold.textContent = folds ? "Show text" : "Hide text";
  }

  #takeRoom() {
    this.#host.takeTop(this.#strip.offsetHeight);
  }
}
