// Hands key events to the host.
import { now } from "./loop.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * @returns {(listener: (event: KeyboardEvent) => void) => void} Adds a listener for key presses. It
 *   gets those that no earlier one has taken.
 */
export function listenToKeys() {
  /** @type {((event: KeyboardEvent) => void)[]} */
  const listeners = [];
  window.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    for (const listener of listeners) if (!event.defaultPrevented) listener(event);
  });
  return (listener) => listeners.push(listener);
}

/** @type {Record<string, string>} */
const signsByPlace = { BracketLeft: "[", BracketRight: "]" };

/**
 * The key in lower case. A letter of another script, which no shortcut has, stands for what a US
 * keyboard has in its place. Latin layouts such as AZERTY and Dvorak keep their own letters.
 * @param {KeyboardEvent} event
 */
export function keyOf({ key, code }) {
  if (!/^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(key)) return key.toLowerCase();
  return code.match(/^Key(.)$/)?.[1].toLowerCase() ?? signsByPlace[code] ?? key;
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
  const key = keyOf(event);
  const isSign = key.length === 1 && key === key.toUpperCase();
  if (isInField(event) || document.querySelector("dialog[open]") || (event.altKey && !isSign))
    return;
  // A button of the course’s strip takes these itself.
  if (
    (key === " " || key === "enter") &&
    event.target instanceof Element &&
    event.target.closest("#course :is(a, button)")
  )
    return;
  const ctrl = (event.ctrlKey || event.metaKey) && !event.altKey ? "ctrl+" : "";
  const shift = event.shiftKey && !isSign ? "shift+" : "";
  if (!host.key(ctrl + shift + key, now())) return;
  event.preventDefault();
  loop.wake();
}
