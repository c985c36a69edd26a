// Saving, sharing and coming back: downloads, links, and the recovery of a lost WebGL context.
import { Autosave } from "./autosave.js";
import { tellError } from "./errors.js";
import { deliver, exportText } from "./exports.js";
import { isLocal, linkTo, readLink } from "./links.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @param {Host} host */
async function share(host) {
  const link = await linkTo(exportText(host, "hif"));
  const place = host.isPredicting() ? "with the questions from the start" : "at this step";
  const reach = isLocal()
    ? " Its address works on this computer only: for others, put the page on a web host, or send a file from Save."
    : "";
  try {
    await navigator.clipboard.writeText(link);
    host.tell(`The link is copied. It opens this hypergraph ${place}.${reach}`, false);
  } catch {
    history.replaceState(null, "", link);
    host.tell(`The link is in the address bar. Copy it from there.${reach}`, false);
  }
}

/**
 * @param {Host} host
 * @param {boolean} embedded
 */
async function openLink(host, embedded) {
  const bytes = await readLink(location.hash);
  // The address must not bring the link back over later edits.
  if (bytes && host.open(bytes, "hif", false) === "" && !embedded)
    history.replaceState(null, "", location.href.split("#")[0]);
}

/**
 * Resolves once the earlier work, and then the link in the address, are open.
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLCanvasElement} canvas
 * @param {boolean} embedded Then the browser's storage is neither read nor written.
 */
export async function connectKeeping(host, loop, canvas, embedded) {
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

  loop.watch(({ request: [kind, argument] }) => {
    if (kind === "save") attempt(() => deliver(host, loop, argument));
    if (kind === "leave")
      attempt(async () => window.open(await linkTo(exportText(host, "hif")), "_blank", "noopener"));
    if (kind === "share") attempt(() => share(host));
    if (kind === "recent") queueMicrotask(() => autosave?.openRecent(argument));
  });
  window.addEventListener("hashchange", () => attempt(() => openLink(host, embedded)));
  canvas.addEventListener("webglcontextlost", () =>
    attempt(async () => {
      autosave?.flush();
      if (!autosave?.isSafe)
        history.replaceState(null, "", await linkTo(exportText(host, "hif"), location.search));
      location.reload();
    }),
  );
  await attempt(() => openLink(host, embedded));
}
