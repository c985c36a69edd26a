// Hypergraphs that are opened, dropped or pasted.
import { bytesOf } from "./fields.js";
import { isInField } from "./keys.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

const mostMegabytes = 64;

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLInputElement} chooser
 */
export function connectFiles(host, loop, chooser) {
  /** @param {File} file */
  const openFile = async (file) => {
    try {
      if (file.size > mostMegabytes * 2 ** 20) {
        throw new Error(`The page opens files of up to ${mostMegabytes} MB.`);
      }
      const cause = host.open(new Uint8Array(await file.arrayBuffer()), "");
      if (cause) throw new Error(cause);
    } catch (error) {
      host.tell(
        `“${file.name}” was not opened. ${error instanceof Error ? error.message : ""}`,
        true,
      );
    }
    loop.refresh();
  };

  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    const text = data?.getData("text/plain");
    if (data?.files.length) {
      openFile(data.files[0]);
    } else if (text?.trim()) {
      host.open(bytesOf(text), "");
      loop.refresh();
    }
  };

  loop.watch(({ wantsFile }) => wantsFile && chooser.click());
  chooser.addEventListener("change", async () => {
    if (chooser.files?.length) await openFile(chooser.files[0]);
    chooser.value = "";
  });
  document.addEventListener("paste", (event) => isInField(event) || receive(event.clipboardData));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (isInField(event) && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });
}
