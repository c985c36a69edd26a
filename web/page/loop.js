// Draws a frame after input, during an animation and when a step is due, and at no other time.

/** @import { Host, Request, Surface } from "./host.js" */

export const now = () => performance.now() / 1000;

export class Loop {
  #host;
  #canvas;
  #requested = false;
  #timer = 0;
  /** @type {((surface: Surface) => void)[]} */
  #watchers = [];
  /** @type {(() => void)[]} */
  #waiting = [];

  /**
   * @param {Host} host
   * @param {HTMLCanvasElement} canvas
   */
  constructor(host, canvas) {
    this.#host = host;
    this.#canvas = canvas;
    this.#resize();
    new ResizeObserver(() => this.redraw()).observe(canvas);
    // The browser has dropped the pixels of the last frame by then.
    window.addEventListener("beforeprint", () => this.redraw());
    this.#watchPixelRatio();
  }

  /** @param {(surface: Surface) => void} watcher Called after each pass over the interface. */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /**
   * @template {Request["kind"]} Kind
   * @param {Kind} kind
   * @param {(request: Extract<Request, {kind: Kind}>) => void} answer
   */
  on(kind, answer) {
    this.watch(({ requests }) => {
      for (const request of requests)
        if (request.kind === kind) answer(/** @type {Extract<Request, {kind: Kind}>} */ (request));
    });
  }

  /** Call it after an event that the host has handled. */
  wake() {
    this.#publish();
    this.request();
  }

  /** Call it after any other change to the host. */
  refresh() {
    this.#host.refresh(now());
    this.wake();
  }

  /** @returns {Promise<void>} Kept once all is drawn and nothing moves. */
  settled() {
    // The browser reports a new size only with its next frame.
    if (this.#resize()) this.redraw();
    return new Promise((resolve) => (this.#requested ? this.#waiting.push(resolve) : resolve()));
  }

  #publish() {
    const surface = this.#host.surface();
    this.#canvas.style.cursor = surface.cursor;
    for (const watcher of this.#watchers) watcher(surface);
    return surface;
  }

  /** Asks for a frame. */
  request() {
    if (this.#requested) return;
    this.#requested = true;
    requestAnimationFrame(() => {
      this.#requested = false;
      this.redraw();
    });
  }

  /** Draws a frame at once. */
  redraw() {
    this.#resize();
    this.#host.draw(now());
    const { wantsFrame, due } = this.#publish();
    clearTimeout(this.#timer);
    if (wantsFrame) this.request();
    else if (due !== null)
      this.#timer = window.setTimeout(() => this.request(), (due - now()) * 1000);
    if (!this.#requested) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** @returns {boolean} Whether the size has changed. */
  #resize() {
    const canvas = this.#canvas;
    const ratio = window.devicePixelRatio;
    const width = Math.max(Math.round(canvas.clientWidth * ratio), 1);
    const height = Math.max(Math.round(canvas.clientHeight * ratio), 1);
    const hasChanged = canvas.width !== width || canvas.height !== height;
    if (hasChanged) Object.assign(canvas, { width, height });
    this.#host.resize(width / ratio, height / ratio, ratio);
    return hasChanged;
  }

  #watchPixelRatio() {
    const changed = () => {
      this.request();
      this.#watchPixelRatio();
    };
    const query = matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true });
  }
}
