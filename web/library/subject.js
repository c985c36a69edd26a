// Starts the library's module, and turns its outcomes into values and errors.
import create from "built:library.js";
import packed from "built:library.wasm";
import { JoinLabError } from "./error.js";
import { startModule } from "./module.js";

/** @import { Outcome } from "./core.js" */

/** @returns {Promise<{Subject: new () => import("./core.js").Subject}>} */
export const startCore = () => startModule(create, packed);

/**
 * @template T
 * @param {Outcome<T>} outcome
 */
export function must(outcome) {
  if (outcome.error) throw new JoinLabError(outcome.error);
  return outcome.value;
}
