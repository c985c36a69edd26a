// What the lessons on covers and widths need of the page: a worker for the search, and a dialog for a
// student's own decomposition.
import { element, showDialog } from "./dom.js";
import { tellError } from "./errors.js";
import { bytesOf } from "./fields.js";
import { Cancelled, Helper } from "./helper.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * @param {Host} host
 * @param {Loop} loop
 */
export function connectSearch(host, loop) {
  /** @type {{number: number, helper: Helper} | undefined} */
  let running;
  let wanted = 0;
  loop.watch(({ search }) => {
    wanted = search;
    if (running?.number === wanted) return;
    running?.helper.stop();
    running = undefined;
  });
  loop.on("searchWidths", async (request) => {
    if (request.number !== wanted) return;
    try {
      running = { number: request.number, helper: new Helper() };
      host.finishSearch(request.number, await running.helper.ask("widths", [request]));
    } catch (error) {
      if (error instanceof Cancelled) return;
      host.cancelSearch();
      tellError(host, error, "The search has stopped. ");
    }
    loop.refresh();
  });
}

/**
 * @param {Host} host
 * @param {Loop} loop
 */
export function connectDecomposition(host, loop) {
  const dialog = element("own", HTMLDialogElement);
  const area = element("own-text", HTMLTextAreaElement);
  const fault = element("own-fault", HTMLElement);
  const chooser = element("own-file", HTMLInputElement);
  /** @param {Uint8Array} bytes */
  const check = (bytes) => {
    fault.textContent = host.giveDecomposition(bytes);
    if (!fault.textContent) dialog.close();
    loop.refresh();
  };
  loop.on("askDecomposition", ({ text }) => {
    area.value = text;
    fault.textContent = "";
    showDialog(dialog);
  });
  element("own-check", HTMLButtonElement).onclick = () => check(bytesOf(area.value.trim()));
  element("own-open", HTMLButtonElement).onclick = () => chooser.click();
  chooser.onchange = async () => {
    const file = chooser.files?.[0];
    if (file) check(new Uint8Array(await file.arrayBuffer()));
    chooser.value = "";
  };
}
