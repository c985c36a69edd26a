// What a student has done outside any course: the lessons and challenges in this browser, and the
// answers in Predict in this tab.
import { isRecord, Store } from "./storage.js";

/** @import { Fields, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * Call it once the earlier work is open.
 * @param {Host} host
 * @param {Loop} loop
 * @param {Store} store
 * @param {boolean} isByLink Then the questions are for whoever has opened it, from the first.
 */
export function connectProgress(host, loop, store, isByLink) {
  const tab = new Store(() => sessionStorage);
  const kept = tab.get("attempts");
  for (const attempt of Array.isArray(kept) && !isByLink ? kept : []) {
    if (isRecord(attempt) && Object.values(attempt).every((value) => typeof value === "string"))
      host.resume(/** @type {Fields} */ (attempt));
  }
  host.addDoneLessons(String(store.get("done") ?? ""));
  let isInviting = !isByLink && store.get("invited") === null && host.progress().isPristine;
  if (isInviting) host.invite();

  let [done, attempts] = [host.doneLessons(), ""];
  loop.watch(({ progress }) => {
    if (isInviting && !progress.invites) store.set("invited", true);
    isInviting = progress.invites;
    if (host.doneLessons() !== done) {
      // Another tab may have added some.
      host.addDoneLessons(String(store.get("done") ?? ""));
      done = host.doneLessons();
      store.set("done", done);
    }
    const latest = host.attempts();
    if (progress.isVisiting || JSON.stringify(latest) === attempts) return;
    attempts = JSON.stringify(latest);
    tab.set("attempts", latest);
  });
  loop.refresh();
}
