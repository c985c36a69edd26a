// Hands pointer and key events to the host.
import { now } from "./loop.js";

/** @import { Host, Pointer } from "./host.js" */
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
  return event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {KeyboardEvent} event
 */
export function pressKey(host, loop, event) {
  // With AltGr, some keyboards report Ctrl and Alt for plain signs such as “[”.
  const isSign = event.key.length === 1 && event.key.toLowerCase() === event.key.toUpperCase();
  if (isInField(event) || (event.altKey && !isSign)) return;
  const ctrl = (event.ctrlKey || event.metaKey) && !event.altKey ? "ctrl+" : "";
  const shift = event.shiftKey && !isSign ? "shift+" : "";
  if (!host.key(ctrl + shift + event.key.toLowerCase(), now())) return;
  event.preventDefault();
  loop.wake();
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLCanvasElement} canvas
 */
export function followPointer(host, loop, canvas) {
  /**
   * @param {MouseEvent} event
   * @param {Partial<Pointer>} [more]
   */
  const send = (event, more) => {
    const { left, top } = canvas.getBoundingClientRect();
    const state = {
      x: event.clientX - left,
      y: event.clientY - top,
      inside: true,
      buttons: event.buttons,
      shift: event.shiftKey,
      alt: event.altKey,
      wheel: 0,
      doubleClicked: false,
    };
    host.pointer({ ...state, ...more }, now());
    loop.wake();
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary) return;
    // A field must finish its edit before the press acts on the drawing.
    canvas.focus();
    canvas.setPointerCapture(event.pointerId);
    send(event, { buttons: 0 });
    send(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    // A loop that is drawn between two slow frames needs all of its points.
    const all = event.buttons === 1 ? (event.getCoalescedEvents?.() ?? []) : [];
    const stride = Math.ceil(all.length / 24);
    for (let at = 0; at < all.length - 1; at += stride) send(all[at]);
    send(event);
  });
  canvas.addEventListener("pointerup", (event) => event.isPrimary && send(event));
  canvas.addEventListener("pointerleave", (event) => send(event, { inside: false, buttons: 0 }));
  canvas.addEventListener("dblclick", (event) => send(event, { doubleClicked: true }));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a trackpad arrives as small steps with Ctrl held.
      const perNotch =
        event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 25 : 100;
      send(event, { wheel: Math.max(-3, Math.min(3, -event.deltaY / perNotch)) });
    },
    { passive: false },
  );
}
