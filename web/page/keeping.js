// Saving, sharing and coming back: downloads, links, and the recovery of a lost WebGL context.
import { Autosave } from "./autosave.js";
import { linkTo, readLink } from "./links.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @type {Record<string, string>} */
const endings = {
  hif: "hif.json",
  list: "txt",
  hyperbench: "hg",
  pace: "hgr",
  hmetis: "hgr",
  incidence: "csv",
};

/**
 * @param {Host} host
 * @param {string} format
 */
export function exportText(host, format) {
  const result = host.exported(format);
  if (result.error) throw new Error(result.error);
  if (result.notice) host.tell(result.notice, false);
  return result.text;
}

/**
 * @param {Host} host
 * @param {string} format
 */
function download(host, format) {
  const href = URL.createObjectURL(new Blob([exportText(host, format)], { type: "text/plain" }));
  Object.assign(document.createElement("a"), {
    href,
    download: `joinlab.${endings[format] ?? format}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Host} host */
async function share(host) {
  const link = await linkTo(exportText(host, "hif"));
  try {
    await navigator.clipboard.writeText(link);
    host.tell("The link is copied. It opens this hypergraph at this step.", false);
  } catch {
    history.replaceState(null, "", link);
    host.tell("The link is in the address bar. Copy it from there.", false);
  }
}

/** @param {Host} host */
async function openLink(host) {
  const bytes = await readLink(location.hash);
  // The address must not bring the link back over later edits.
  if (bytes && host.open(bytes, "hif") === "")
    history.replaceState(null, "", location.href.split("#")[0]);
}

/**
 * Resolves once the earlier work, and then the link in the address, are open.
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLCanvasElement} canvas
 */
export async function connectKeeping(host, loop, canvas) {
  const autosave = new Autosave(host, loop);

  /** @param {() => unknown} task */
  const attempt = async (task) => {
    try {
      await task();
    } catch (error) {
      host.tell(error instanceof Error ? error.message : String(error), true);
    }
    loop.refresh();
  };

  loop.watch(({ request: [kind, argument] }) => {
    if (kind === "save") attempt(() => download(host, argument));
    if (kind === "share") attempt(() => share(host));
    if (kind === "recent") queueMicrotask(() => autosave.openRecent(argument));
  });
  window.addEventListener("hashchange", () => attempt(() => openLink(host)));
  canvas.addEventListener("webglcontextlost", () =>
    attempt(async () => {
      autosave.flush();
      if (!autosave.isSafe) history.replaceState(null, "", await linkTo(exportText(host, "hif")));
      location.reload();
    }),
  );
  await attempt(() => openLink(host));
}
