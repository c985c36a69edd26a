// Hands key events to the host.
import { now } from "./loop.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * GLFW listens to keys on the whole window, and would take Backspace and Tab from text fields.
 * Call this before GLFW starts: it keeps all key events from it.
 * @returns {(listener: (event: KeyboardEvent) => void) => void} Adds a listener for key presses.
 */
export function interceptKeys() {
  /** @type {((event: KeyboardEvent) => void)[]} */
  const listeners = [];
  /** @param {KeyboardEvent} event */
  const intercept = (event) => {
    event.stopImmediatePropagation();
    if (event.type !== "keydown" || event.isComposing) return;
    for (const listener of listeners) if (!event.defaultPrevented) listener(event);
  };
  window.addEventListener("keydown", intercept, true);
  window.addEventListener("keypress", intercept, true);
  window.addEventListener("keyup", intercept, true);
  return (listener) => listeners.push(listener);
}

/** @param {Event} event */
export function isInField(event) {
  const { target } = event;
  return (
    (target instanceof HTMLInputElement && target.type !== "range") ||
    target instanceof HTMLTextAreaElement
  );
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {KeyboardEvent} event
 */
export function pressKey(host, loop, event) {
  // With AltGr, some keyboards report Ctrl and Alt for plain signs such as “[”.
  const isSign = event.key.length === 1 && event.key.toLowerCase() === event.key.toUpperCase();
  if (isInField(event) || document.querySelector("dialog[open]") || (event.altKey && !isSign))
    return;
  const ctrl = (event.ctrlKey || event.metaKey) && !event.altKey ? "ctrl+" : "";
  const shift = event.shiftKey && !isSign ? "shift+" : "";
  if (!host.key(ctrl + shift + event.key.toLowerCase(), now())) return;
  event.preventDefault();
  loop.wake();
}
