// Repeats the canvas's controls as transparent elements above it. They give the keyboard its focus
// and a screen reader its names, and the pointer passes through them.
import { element, setAttributes, setLengths, syncChildren } from "./dom.js";
import { keyOf } from "./keys.js";
import { now } from "./loop.js";
import { sendPointer } from "./pointer.js";

/** @import { Host, MirroredControl, MirroredThing, Mirror as Snapshot } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** In a window with no room, such as a hidden frame, a control has no place. */
const nowhere = { width: 0, height: 0 };

/** @type {Record<string, number>} */
const directions = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/**
 * Near the left end, where no name inside a node takes the click.
 * @param {Element} thing
 */
function gripOf(thing) {
  const { left, top, width, height } = thing.getBoundingClientRect();
  return { x: left + Math.min(width / 4, 5), y: top + height / 2 };
}

/** @param {EventTarget | null} target */
const isThing = (target) => target instanceof HTMLElement && target.matches(".picture > button");

export class Mirror {
  #host;
  #loop;
  #root = element("controls", HTMLElement);
  #popup = "";
  /** The key of the control that opened the popup. */
  #opener = "";
  /** @type {Element | null} The thing that M has picked up. */
  #held = null;
  /** @type {((snapshot: Snapshot) => void)[]} */
  #watchers = [];

  /**
   * @param {Host} host
   * @param {Loop} loop
   */
  constructor(host, loop) {
    this.#host = host;
    this.#loop = loop;
    loop.watch(({ wantsFrame, progress }) => wantsFrame || progress.isDragging || this.update());
    this.#root.addEventListener("focusin", ({ target }) => this.#focused(target));
    this.#root.addEventListener("focusout", () => this.#focused(null));
  }

  /** @param {(snapshot: Snapshot) => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  update() {
    const snapshot = this.#host.mirror();
    const active = document.activeElement;
    const position = [...this.#root.children].findIndex((child) => child.contains(active));
    if (position >= 0 && !this.#popup && active instanceof HTMLElement)
      this.#opener = active.dataset.key ?? "";
    setAttributes(this.#root, {
      role: snapshot.popup ? "dialog" : "group",
      "aria-label": snapshot.popup || "Controls",
    });
    syncChildren(
      this.#root,
      snapshot.controls,
      ({ kind, name }) => `${kind} ${name.replace(/^pause$/, "play")}`,
      (control) => this.#create(control),
      (child, control) => this.#fill(child, control, snapshot),
    );
    const hadPopup = this.#popup !== "";
    this.#popup = snapshot.popup;
    if (position >= 0 && !active?.isConnected) this.#refocus(position, hadPopup);
    for (const watcher of this.#watchers) watcher(snapshot);
  }

  /**
   * Takes the keys that move the focus or press a control, and leaves the rest to the shortcuts.
   * @param {KeyboardEvent} event
   */
  pressKey(event) {
    const { target, key } = event;
    if (
      !(target instanceof HTMLElement) ||
      !this.#root.contains(target) ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey
    )
      return;
    const direction = this.#popup && key === "Tab" ? (event.shiftKey ? -1 : 1) : directions[key];
    if (direction && (this.#popup || isThing(target))) {
      /** @type {HTMLElement[]} */
      const all = [...(target.parentElement?.querySelectorAll("button") ?? [])];
      all.at((all.indexOf(target) + direction) % all.length)?.focus();
    } else if (keyOf(event) === "m" && isThing(target)) {
      this.#hold(this.#held === target ? null : target);
    } else if ((key === "Enter" || key === " ") && target instanceof HTMLButtonElement) {
      target.click();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Element | null} thing */
  #hold(thing) {
    this.#held?.classList.remove("held");
    this.#held = thing;
    thing?.classList.add("held");
  }

  /**
   * @param {number} position Of the control that had the focus and is gone.
   * @param {boolean} hadPopup
   */
  #refocus(position, hadPopup) {
    const children = [...this.#root.querySelectorAll(":scope > *")].filter(
      (child) => child instanceof HTMLElement,
    );
    if (this.#popup)
      return (
        children.find((child) => child.matches("[aria-pressed=true]")) ?? children[0]
      )?.focus();
    const opener = hadPopup && children.find((child) => child.dataset.key === this.#opener);
    if (opener) return opener.focus();
    // Whatever took its place must not get a key that was meant for it, so Tab only goes on from there.
    const spot = Object.assign(document.createElement("span"), { tabIndex: -1 });

    this.#root.insertBefore(spot, children[position] ?? null);
    spot.focus({ preventScroll: true });
  }

  /** @param {EventTarget | null} target */
  #focused(target) {
    const shown = target instanceof HTMLElement && target.matches(":focus-visible") ? target : null;
    this.#host.setFocus(shown?.dataset.name ?? "");
    if (shown && isThing(shown)) {
      for (const thing of shown.parentElement?.children ?? [])
        setAttributes(thing, { tabindex: thing === shown ? 0 : -1 });
      const { x, y } = gripOf(shown);
      this.#host.reveal(shown.parentElement?.dataset.name ?? "", x, y);
    }
    this.#loop.request();
  }

  /** @param {() => void} change */
  #act(change) {
    change();
    this.#loop.refresh();
    this.update();
  }

  /** @param {MirroredControl} control */
  #create({ kind }) {
    if (kind === "picture") {
      const group = document.createElement("div");
      setAttributes(group, { class: "picture", role: "group" });
      return group;
    }
    if (kind === "slider") {
      const slider = Object.assign(document.createElement("input"), { type: "range", min: "1" });
      slider.addEventListener("input", () =>
        this.#act(() => this.#host.seek(slider.valueAsNumber - 1)),
      );
      return slider;
    }
    const button = document.createElement("button");
    button.addEventListener("click", () =>
      this.#act(() => this.#host.activate(button.dataset.name ?? "", now())),
    );
    return button;
  }

  /**
   * @param {HTMLElement} child
   * @param {MirroredControl} control
   * @param {Snapshot} snapshot
   */
  #fill(child, { name, label, kind, place, enabled, isOn, things }, { step, steps }) {
    setLengths(child, place ?? nowhere);
    setAttributes(child, {
      "data-name": name,
      "aria-label": label,
      "aria-disabled": enabled ? null : true,
      "aria-pressed": isOn,
      "aria-haspopup": kind === "menu" ? "dialog" : null,
    });
    if (child instanceof HTMLInputElement) Object.assign(child, { max: steps, value: step + 1 });
    if (kind !== "picture") return;
    syncChildren(
      child,
      things,
      (thing) => thing.label,
      () => this.#createThing(),
      fillThing,
    );
    if (!child.querySelector("[tabindex='0']"))
      child.firstElementChild?.setAttribute("tabindex", "0");
  }

  #createThing() {
    const button = Object.assign(document.createElement("button"), { tabIndex: -1 });
    button.addEventListener("click", () => {
      // The picture may have moved since the last frame.
      this.update();
      const from = gripOf(this.#held?.isConnected ? this.#held : button);
      const to = gripOf(button);
      this.#hold(null);
      this.#act(() => {
        sendPointer(this.#host, from);
        sendPointer(this.#host, from, { buttons: 1 });
        sendPointer(this.#host, to, { buttons: 1 });
        sendPointer(this.#host, to);
        sendPointer(this.#host, to, { inside: false });
      });
    });
    return button;
  }
}

/**
 * @param {HTMLElement} button
 * @param {MirroredThing} thing
 */
function fillThing(button, { label, place, isOn }) {
  setLengths(button, place ?? nowhere);
  setAttributes(button, { "aria-label": label, "aria-pressed": isOn });
}
