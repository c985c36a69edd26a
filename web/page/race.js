// Runs the race in a worker for as long as the host wants it.
import { tellError } from "./errors.js";
import { Cancelled, Helper } from "./helper.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Lap } from "../worker/messages.js" */

/**
 * @param {Host} host
 * @param {Loop} loop
 */
export function connectRace(host, loop) {
  /** @type {Helper | undefined} */
  let helper;

  /** @param {string} entries */
  const run = async (entries) => {
    const [shape, result, ...algorithms] = entries.split(" ");
    try {
      helper = new Helper();
      await helper.ask(
        "race",
        [shape, result === "subsets" ? result : "union-join", algorithms],
        (/** @type {Lap} */ lap) => {
          host.addLap(lap);
          loop.request();
        },
      );
    } catch (error) {
      if (error instanceof Cancelled) return;
      tellError(host, error, "The race has stopped. ");
    }
    host.stopRace();
    loop.refresh();
  };

  loop.watch(({ request: [kind, entries], isRacing }) => {
    if (kind === "race" || !isRacing) {
      helper?.stop();
      helper = undefined;
    }
    if (kind === "race") run(entries);
  });
}
