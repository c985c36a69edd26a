// Starts the page's wasm module on the canvas.
import create from "built:page.js";
import packed from "built:page.wasm";
import { startModule } from "../library/module.js";

/** @import { CourseHost } from "./course/host.js" */
/** @import { Host } from "./host.js" */

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {Promise<{host: Host, courseHost: CourseHost}>}
 */
export async function startHost(canvas) {
  const module = await startModule(create, packed, { canvas });
  const host = new module.Host();
  // The functions on courses take the host first, and give a value or the cause of their failure.
  const courseHost = new Proxy(/** @type {CourseHost} */ ({}), {
    get:
      (_, name) =>
      (/** @type {unknown[]} */ ...values) => {
        const { value, error } = module[name](host, ...values);
        if (error !== undefined) throw new Error(error);
        return value;
      },
  });
  return { host, courseHost };
}
