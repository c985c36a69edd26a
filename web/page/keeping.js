// Saving, sharing and coming back: downloads, links, and the recovery of a lost WebGL context.
import { Autosave } from "./autosave.js";
import { copy, showToCopy } from "./copying.js";
import { tellError } from "./errors.js";
import { deliver, exportText } from "./exports.js";
import { isLocal, linkTo, readLink } from "./links.js";

/** @import { Address } from "./address.js" */
/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @param {Host} host */
async function share(host) {
  const link = linkTo(exportText(host, "hif"));
  const [isCopied, text] = await Promise.all([copy(link), link]);
  if (!isCopied) return showToCopy("link", text);
  const place = host.predictPosition() ? "with the questions from the start" : "at this step";
  const reach = isLocal()
    ? " Its address works on this computer only: for others, put the page on a web host, or send a file from Save."
    : "";
  host.tell(`The link is copied. It opens this hypergraph ${place}.${reach}`, false);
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
 * @param {HTMLCanvasElement} canvas
 * @param {Address} address
 * @param {boolean} embedded Then the browser's storage is neither read nor written.
 */
export async function connectKeeping(host, loop, canvas, address, embedded) {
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

  loop.on("save", (request) => attempt(() => deliver(host, loop, request)));
  loop.on("openInTab", () => attempt(() => openInTab(host)));
  loop.on("share", () => attempt(() => share(host)));
  loop.on("openRecent", ({ id }) => queueMicrotask(() => autosave?.openRecent(id)));
  loop.on("deleteRecent", ({ id }) => queueMicrotask(() => autosave?.deleteRecent(id)));
  window.addEventListener("hashchange", () => attempt(() => openLink(host, address)));
  canvas.addEventListener("webglcontextlost", () =>
    attempt(async () => {
      autosave?.flush();
      if (!autosave?.isSafe && !host.progress().isInCourse)
        history.replaceState(null, "", await linkTo(exportText(host, "hif"), location.search));
      location.reload();
    }),
  );
  await attempt(() => openLink(host, address));
}
