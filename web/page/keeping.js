// Saving, sharing and coming back: downloads, links and the autosave.
import { showAnswer } from "./answer.js";
import { Autosave } from "./autosave.js";
import { copyOrOffer, offerFileFor, showToCopy } from "./copying.js";
import { tellError } from "./errors.js";
import { deliver, exportText } from "./exports.js";
import { linkTo, readLink } from "./links.js";

/** @import { Address } from "./address.js" */
/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * @param {Host} host
 * @param {() => void} saveFile
 */
async function share(host, saveFile) {
  const warnings = await copyOrOffer("link", linkTo(exportText(host, "hif")), saveFile);
  if (warnings === null) return;
  const place = host.predictPosition() ? "with the questions from the start" : "at this step";
  host.tell(`The link is copied. It opens this hypergraph ${place}.${warnings}`, false);
}

/**
 * Safari opens a tab only within the click, so the tab comes first and its address follows.
 * @param {Host} host
 */
async function openInTab(host) {
  const saved = exportText(host, "hif");
  const tab = window.open("", "_blank");
  const link = await linkTo(saved).catch((error) => {
    tab?.close();
    throw error;
  });
  if (!tab) return showToCopy("link", link);
  tab.opener = null;
  tab.location.replace(link);
}

/**
 * @param {Host} host
 * @param {Address} address
 */
async function openLink(host, address) {
  const bytes = await readLink(location.hash);
  // The address must not bring the link back over later edits.
  if (bytes && host.open(bytes, "hif", false) === "") address.settle();
}

/**
 * Resolves once the earlier work, and then the link in the address, are open.
 * @param {Host} host
 * @param {Loop} loop
 * @param {Address} address
 * @param {boolean} embedded Then the browser's storage is neither read nor written.
 */
export async function connectKeeping(host, loop, address, embedded) {
  const autosave = embedded ? null : new Autosave(host, loop);

  /** @param {() => unknown} task */
  const attempt = async (task) => {
    try {
      await task();
    } catch (error) {
      tellError(host, error);
    }
    loop.refresh();
  };

  const saveFile = () => attempt(() => deliver(host, loop, { format: "hif", view: "" }));
  const offerFile = offerFileFor(saveFile);
  loop.on("save", (request) => attempt(() => deliver(host, loop, request).catch(offerFile)));
  loop.on("showAnswer", () => attempt(() => showAnswer(host)));
  loop.on("openInTab", () => attempt(() => openInTab(host).catch(offerFile)));
  loop.on("share", () => attempt(() => share(host, saveFile)));
  loop.on("openRecent", ({ id }) => queueMicrotask(() => autosave?.openRecent(id)));
  loop.on("deleteRecent", ({ id }) => queueMicrotask(() => autosave?.deleteRecent(id)));
  window.addEventListener("hashchange", () => attempt(() => openLink(host, address)));
  await attempt(() => openLink(host, address));
}
