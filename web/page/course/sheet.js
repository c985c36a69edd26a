// The one dialog in which courses are chosen, built, handed in and marked.
import { element, make, showDialog } from "../dom.js";

/** @import { Host } from "../host.js" */
/** @import { Loop } from "../loop.js" */

export class Sheet {
  #dialog = element("courses", HTMLDialogElement);
  #note = make("p", { className: "note", role: "status" });
  #host;
  #loop;
  #kind = "";

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    this.#dialog.addEventListener("close", () => this.#dialog.open || this.#passKeysOn());
  }

  /** Of what it shows, or "" while it is closed. */
  get kind() {
    return this.#dialog.open ? this.#kind : "";
  }

  /**
   * The focus stays on the element with the same id, and else goes to the title.
   * @param {string} kind
   * @param {string} title
   * @param {(Node | string | false)[]} content
   */
  show(kind, title, ...content) {
    const isSame = this.kind === kind;
    const [focused, scrolled] = isSame
      ? [document.activeElement?.id, this.#dialog.scrollTop]
      : ["", 0];
    const heading = make("h2", { id: "courses-title", tabIndex: -1 }, title);
    this.#kind = this.#dialog.className = kind;
    this.tell("");
    this.#dialog.replaceChildren(
      make(
        "header",
        {},
        make(
          "div",
          { className: "row" },
          heading,
          this.button("Close", () => this.close()),
        ),
        this.#note,
      ),
      ...content.filter((part) => part !== false),
    );
    showDialog(this.#dialog);
    this.#dialog.scrollTop = scrolled;
    const again = focused ? document.getElementById(focused) : null;
    (again?.matches(":enabled") ? again : heading).focus();
  }

  /** The page then shows what was done in the dialog. */
  close() {
    const wasOpen = this.#dialog.open;
    this.#dialog.close();
    this.#loop.refresh();
    if (wasOpen) this.#passKeysOn();
  }

  /** The browser gives the focus back to the opening button, where a presenter's Space would press it. */
  #passKeysOn() {
    if (this.#host.isOnStage()) element("canvas", HTMLElement).focus({ preventScroll: true });
  }

  /** @param {string} text */
  tell(text, isError = false) {
    this.#note.textContent = text;
    this.#note.classList.toggle("error", isError);
  }

  /**
   * Shows the cause if the task fails.
   * @param {() => unknown} task
   */
  async attempt(task) {
    try {
      await task();
    } catch (error) {
      this.tell(error instanceof Error ? error.message : String(error), true);
    }
  }

  /**
   * @param {string} label
   * @param {() => unknown} act
   * @param {Partial<HTMLButtonElement>} [more]
   */
  button(label, act, more) {
    return make("button", { type: "button", onclick: () => this.attempt(act), ...more }, label);
  }
}

export const main = { className: "main" };

/** @param {(Node | string | false)[]} parts */
export const row = (...parts) => make("div", { className: "row" }, ...parts);

/**
 * @param {string} label
 * @param {HTMLElement} field
 */
export const labelled = (label, field) => make("label", {}, make("span", {}, label), field);

/**
 * @param {"input" | "textarea"} tag
 * @param {string} id
 * @param {string} value
 * @param {(value: string) => void} take It is called at each keystroke.
 */
export function textField(tag, id, value, take) {
  const field = make(tag, { id, value, maxLength: tag === "input" ? 200 : 5000 });
  field.addEventListener("input", () => take(field.value));
  return field;
}

/**
 * @param {string} label
 * @param {string} id
 * @param {boolean} checked
 * @param {(isOn: boolean) => void} take
 */
export function checkbox(label, id, checked, take, disabled = false) {
  const box = make("input", { id, type: "checkbox", checked, disabled });
  box.addEventListener("change", () => take(box.checked));
  return labelled(label, box);
}
