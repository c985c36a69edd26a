// Turns the outcomes of a module's calls into values and errors.
import { JoinLabError } from "./error.js";

/** @import { Outcome } from "./core.js" */

/**
 * @template T
 * @param {Outcome<T>} outcome
 */
export function must(outcome) {
  if (outcome.error) throw new JoinLabError(outcome.error);
  return outcome.value;
}
