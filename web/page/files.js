// Hypergraphs that are opened, dropped or pasted.
import { tellError } from "./errors.js";
import { bytesOf } from "./fields.js";
import { isInField } from "./keys.js";

/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Opener } from "./opener.js" */

const mostMegabytes = 64;

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {Opener} opener
 * @param {HTMLInputElement} chooser
 */
export function connectFiles(host, loop, opener, chooser) {
  /**
   * @param {string} prefix
   * @returns {(error: unknown) => void}
   */
  const complain = (prefix) => (error) => {
    tellError(host, error, prefix);
    loop.refresh();
  };

  /** @param {File} file */
  const read = async (file) => {
    if (file.size > mostMegabytes * 2 ** 20)
      throw new Error(`The page opens files of up to ${mostMegabytes} MB.`);
    await opener.open(
      { bytes: new Uint8Array(await file.arrayBuffer()), format: "", swap: false },
      file.name,
    );
  };
  /** @param {File} file */
  const openFile = (file) => read(file).catch(complain(`“${file.name}” was not opened. `));

  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    const text = data?.getData("text/plain");
    if (data?.files.length) {
      openFile(data.files[0]);
    } else if (text?.trim()) {
      opener
        .open({ bytes: bytesOf(text), format: "", swap: false }, "Pasted text")
        .catch(complain(""));
    }
  };

  loop.watch(({ wantsFile }) => wantsFile && chooser.click());
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) openFile(chooser.files[0]);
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
