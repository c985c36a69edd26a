// How a failure reaches the user.
import { Cancelled } from "./helper.js";

/** No format fits the text, but it can be read as a list on request. */
export class NoFormatFits extends Error {}

/**
 * Shows the cause in the message bar, unless the user has cancelled the task.
 * @param {import("./host.js").Host} host
 * @param {unknown} error
 */
export function tellError(host, error, prefix = "") {
  if (error instanceof Cancelled) return;
  host.tell(prefix + (error instanceof Error ? error.message : String(error)), true);
  if (error instanceof NoFormatFits) host.offerList();
}
