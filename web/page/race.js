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

  /** @param {{shape: string, ofSubsets: boolean, algorithms: string[], byTime: boolean}} entries */
  const run = async ({ shape, ofSubsets, algorithms, byTime }) => {
    helper?.stop();
    try {
      helper = new Helper();
      await helper.ask(
        "race",
        [{ shape, result: ofSubsets ? "subsets" : "union-join", algorithms, byTime }],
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

  loop.watch(({ isRacing }) => {
    if (isRacing) return;
    helper?.stop();
    helper = undefined;
  });
  loop.on("runRace", run);
}
