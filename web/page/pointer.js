// Hands the mouse, fingers and pens to the host.
import { now } from "./loop.js";

/** @import { Host, Pointer } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @typedef {{x: number, y: number}} Point */

/** A finger that stays this close, in CSS pixels, has not moved. */
const tremor = 9;
const doubleTapMilliseconds = 450;

/**
 * @param {Point} first
 * @param {Point} second
 */
const distance = (first, second) => Math.hypot(first.x - second.x, first.y - second.y);

/**
 * @param {Host} host
 * @param {Point} point
 * @param {Partial<Pointer>} [more]
 */
export function sendPointer(host, { x, y }, more) {
  const plain = {
    inside: true,
    buttons: 0,
    shift: false,
    alt: false,
    wheel: 0,
    doubleClicked: false,
    byTouch: false,
  };
  host.pointer({ x, y, ...plain, ...more }, now());
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLCanvasElement} canvas It fills the window.
 * @param {boolean} embedded Then the wheel is left to the page round it.
 */
export function followPointer(host, loop, canvas, embedded) {
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  /** From the second finger on, until all are lifted. */
  let pinching = false;
  let byTouch = false;
  /** @type {Point | null} Where a finger or a pen came down, for as long as it rests there. */
  let resting = null;
  let lastTap = { x: 0, y: 0, time: -Infinity };

  /**
   * @param {MouseEvent} event
   * @param {Partial<Pointer>} [more]
   */
  const send = (event, more) => {
    if (event instanceof PointerEvent) byTouch = event.pointerType !== "mouse";
    sendPointer(host, resting ?? event, {
      buttons: event.buttons,
      shift: event.shiftKey,
      alt: event.altKey,
      byTouch,
      ...more,
    });
    loop.wake();
  };

  const cancel = () => {
    resting = null;
    host.cancelGesture(now());
    loop.wake();
  };

  /** @param {PointerEvent} event */
  const pinch = (event) => {
    const from = fingers.get(event.pointerId);
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (!from || !other) return;
    const factor = Math.max(distance(event, other), 1) / Math.max(distance(from, other), 1);
    host.pinch(
      (event.x + other.x) / 2,
      (event.y + other.y) / 2,
      (event.x - from.x) / 2,
      (event.y - from.y) / 2,
      factor,
    );
    loop.refresh();
  };

  /** @param {PointerEvent} event */
  const lift = (event) => {
    const wasPinching = pinching;
    fingers.delete(event.pointerId);
    pinching &&= fingers.size > 0;
    return !wasPinching && event.isPrimary;
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch") fingers.set(event.pointerId, { x: event.x, y: event.y });
    if (fingers.size === 2) cancel();
    pinching ||= fingers.size > 1;
    if (pinching || !event.isPrimary) return;
    // A field must finish its edit before the press acts on the drawing.
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    resting = event.pointerType === "mouse" ? null : { x: event.x, y: event.y };
    send(event, { buttons: 0 });
    send(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (pinching) pinch(event);
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, { x: event.x, y: event.y });
    if (pinching || !event.isPrimary || (resting && distance(resting, event) < tremor)) return;
    resting = null;
    // A loop that is drawn between two slow frames needs all of its points.
    const all = event.buttons === 1 ? (event.getCoalescedEvents?.() ?? []) : [];
    const stride = Math.ceil(all.length / 24);
    for (let at = 0; at < all.length - 1; at += stride) send(all[at]);
    send(event);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (!lift(event)) return;
    send(event);
    const isDouble =
      resting &&
      event.timeStamp - lastTap.time < doubleTapMilliseconds &&
      distance(lastTap, event) < 3 * tremor;
    if (isDouble) send(event, { doubleClicked: true });
    lastTap = { x: event.x, y: event.y, time: resting && !isDouble ? event.timeStamp : -Infinity };
    resting = null;
  });
  canvas.addEventListener("pointercancel", (event) => lift(event) && cancel());
  canvas.addEventListener("pointerleave", (event) => send(event, { inside: false, buttons: 0 }));
  // The mouse events that follow a tap would take the focus from a field that the tap has opened.
  canvas.addEventListener("mousedown", (event) => byTouch && event.preventDefault());
  canvas.addEventListener("dblclick", (event) => byTouch || send(event, { doubleClicked: true }));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (embedded && !event.ctrlKey) return;
      event.preventDefault();
      // A pinch on a trackpad arrives as small steps with Ctrl held.
      const perNotch =
        event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 25 : 100;
      send(event, { wheel: Math.max(-3, Math.min(3, -event.deltaY / perNotch)) });
    },
    { passive: false },
  );
}
