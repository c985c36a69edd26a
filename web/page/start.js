// Starts the page's wasm module on the canvas.
import create from "built:page.js";
import packed from "built:page.wasm";
import { startModule } from "../library/module.js";

/**
 * GLFW listens to keys, touches, the wheel and the pixel ratio, and cancels some of those events.
 * Which ones differs between releases of Emscripten. The page handles all of them itself, so GLFW
 * gets to add no listener.
 * @template T
 * @param {() => T} startGlfw
 */
function withoutListeners(startGlfw) {
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = () => {};
  try {
    return startGlfw();
  } finally {
    EventTarget.prototype.addEventListener = addEventListener;
  }
}

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {Promise<import("./host.js").Host>}
 */
export async function startHost(canvas) {
  const { Host } = await startModule(create, packed, { canvas });
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error(
      "It needs WebGL 2, which this browser lacks or has switched off. Turn on hardware acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.",
    );
  }
  return withoutListeners(() => new Host());
}
