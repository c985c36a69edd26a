// What a student has done outside any course: the lessons and challenges in this browser, and the
// answers in Predict in this tab.
import { isRecord, Store } from "./storage.js";

/** @import { Attempt, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

const tab = new Store(() => sessionStorage);

/**
 * Call it once the earlier work is open, and before the address leads into a course.
 * @param {Host} host
 */
export function resumeAttempts(host) {
  const kept = tab.get("attempts");
  for (const attempt of Array.isArray(kept) ? kept : []) {
    if (isRecord(attempt) && Object.values(attempt).every((value) => typeof value === "string"))
      host.resume(/** @type {Attempt} */ (/** @type {unknown} */ (attempt)));
  }
}

/**
 * The answers lead only as far as the last of them, and the student may have stepped on or back.
 * @param {Host} host
 */
export function resumePosition(host) {
  const [kept, now] = [tab.get("position"), host.predictPosition()];
  if (isRecord(kept) && now && kept.run === now.run && kept.step !== now.step)
    host.seek(Number(kept.step) >>> 0);
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {Store} store
 * @param {boolean} isByLink Whoever comes by a link gets no invitation to the introduction.
 */
export function connectProgress(host, loop, store, isByLink) {
  host.addDoneLessons(String(store.get("done") ?? ""));
  const { isPristine, returnsTo } = host.progress();
  let isInviting = !isByLink && store.get("invited") === null && isPristine && returnsTo === null;
  if (isInviting) host.invite();

  let [done, predicted] = [host.doneLessons(), ""];
  loop.watch(({ progress }) => {
    if (isInviting && !progress.invites) store.set("invited", true);
    isInviting = progress.invites;
    if (host.doneLessons() !== done) {
      // Another tab may have added some.
      host.addDoneLessons(String(store.get("done") ?? ""));
      done = host.doneLessons();
      store.set("done", done);
    }
    const [attempts, position] = [host.attempts(), host.predictPosition()];
    const latest = JSON.stringify([attempts, position]);
    if (latest === predicted) return;
    predicted = latest;
    tab.set("attempts", attempts);
    tab.set("position", position);
  });
  store.watch((key) => {
    if (key !== "done") return;
    host.addDoneLessons(String(store.get("done") ?? ""));
    loop.request();
  });
  loop.refresh();
}
