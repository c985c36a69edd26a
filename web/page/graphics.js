// Holds a WebGL context only while the page is in sight. A browser allows about 16, and a slide deck
// may embed more pages than that. Without a context, the page works on, and shows its last picture.
import { element } from "./dom.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** Tells whether the canvas is in sight. Make it early, as the browser's first answer takes a frame. */
export class Sight {
  /** A page of its own fills its window, and an embedded one waits for that answer. */
  isInSight = window === window.top;
  onChange = () => {};

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    new IntersectionObserver((entries) => {
      this.isInSight = entries.at(-1)?.isIntersecting === true;
      this.onChange();
    }).observe(canvas);
  }
}

/**
 * GLFW listens to keys, touches, the wheel and the pixel ratio, and cancels some of those events.
 * Which ones differs between releases of Emscripten. The page handles all of them itself, so GLFW
 * gets to add no listener.
 * @param {Host} host
 */
function openWindowWithoutListeners(host) {
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = () => {};
  try {
    return host.openWindow();
  } finally {
    EventTarget.prototype.addEventListener = addEventListener;
  }
}

/**
 * Makes the context, and gives it back at once if the page is out of sight.
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLCanvasElement} canvas
 * @param {Sight} sight
 */
export function connectGraphics(host, loop, canvas, sight) {
  const context = openWindowWithoutListeners(host) ? canvas.getContext("webgl2") : null;
  if (!context || (!host.startPainting() && !context.isContextLost())) {
    throw new Error(
      "It needs WebGL 2, which this browser lacks or has switched off. Turn on hardware acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.",
    );
  }
  const control = context.getExtension("WEBGL_lose_context");
  const still = element("still", HTMLCanvasElement);
  const notice = element("paused", HTMLElement);
  /** A context can be asked back only once the browser has reported its loss. */
  let isRestorable = false;
  let isGivenBack = false;
  /** Pages that take each other's contexts would never stop, so each tries once for each use. */
  let mayRetry = true;

  const giveBack = () => {
    if (context.isContextLost()) return;
    // A hidden frame has no size, and so no picture.
    if (canvas.clientWidth > 0) loop.redraw();
    Object.assign(still, { width: canvas.width, height: canvas.height, hidden: false });
    still.getContext("2d")?.drawImage(canvas, 0, 0);
    host.stopPainting();
    isGivenBack = true;
    control?.loseContext();
  };
  const askBack = () => {
    if (!isRestorable || !sight.isInSight) return;
    isRestorable = false;
    control?.restoreContext();
  };
  const use = () => {
    mayRetry = true;
    askBack();
  };

  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    host.stopPainting();
    notice.hidden = isGivenBack;
    // The browser notes that the default was prevented only after this listener.
    setTimeout(() => {
      isRestorable = context.isContextLost();
      if (!isGivenBack && !mayRetry) return;
      mayRetry &&= isGivenBack;
      askBack();
    });
  });
  canvas.addEventListener("webglcontextrestored", () => {
    isRestorable = isGivenBack = false;
    if (!host.startPainting()) return;
    still.hidden = notice.hidden = true;
    Object.assign(still, { width: 0, height: 0 });
    sight.isInSight ? loop.redraw() : giveBack();
  });
  sight.onChange = () => (sight.isInSight ? use() : giveBack());
  for (const type of ["pointermove", "pointerdown", "keydown"])
    window.addEventListener(type, use, true);
  document.addEventListener("visibilitychange", () => document.hidden || use());
  sight.isInSight ? loop.redraw() : giveBack();
}
