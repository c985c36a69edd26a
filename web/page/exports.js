// Makes each export, and hands it over as a download, to the printer or in a dialog.
import { showToCopy } from "./copying.js";
import { linkTo } from "./links.js";
import { gifOf, pngOf } from "./raster.js";

/** @import { ExportOptions, ExportRow, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/**
 * @param {Host} host
 * @param {string} format
 * @param {ExportOptions} [options]
 */
export function exportText(host, format, options = {}) {
  const result = host.exported(format, options);
  if (result.error) throw new Error(result.error);
  if (result.notice) host.tell(result.notice, false);
  return result.text;
}

/**
 * The HTML that shows a link in another page.
 * @param {string} link
 * @param {string} title
 * @param {number} height
 */
export function embedding(link, title, height) {
  const frame = document.createElement("iframe");
  frame.setAttribute("src", link);
  frame.title = `JoinLab: ${title}`;
  frame.setAttribute(
    "style",
    `width: 100%; max-width: 860px; height: ${height}px; border: 1px solid #8790a1`,
  );
  return frame.outerHTML;
}

/**
 * @param {Host} host
 * @param {boolean} dark
 */
async function snippet(host, dark) {
  const link = await linkTo(exportText(host, "hif"), dark ? "?embed&theme=dark" : "?embed");
  host.noteWholeExport();
  return embedding(link, host.mirror().lesson, 480);
}

/**
 * @param {Host} host
 * @param {string} format
 */
export function rowOf(host, format) {
  const row = host.exportRow(format);
  if (!row) throw new Error(`There is no format “${format}” to export.`);
  return row;
}

/** @typedef {(done: number, all: number) => void} Report */

/**
 * These rows of the table of exports have no writer in the host, since they need the browser.
 * @type {[string, (host: Host, options: ExportOptions, report: Report) => Promise<string | Blob>][]}
 */
const writers = [
  ["png", (host, options) => pngOf(exportText(host, "svg", { ...options, outlines: true }))],
  ["gif", (host, { dark }, report) => gifOf(host, dark === true, report)],
  ["embed", (host, { dark }) => snippet(host, dark === true)],
];

/**
 * @param {Host} host
 * @param {string} format
 * @param {ExportOptions} options
 * @param {Report} [report] An export that takes a while reports its progress.
 */
export async function exportAs(host, format, options, report = () => {}) {
  const write = new Map(writers).get(format);
  return write ? write(host, options, report) : exportText(host, format, options);
}

/**
 * @param {string | Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {(string | number | undefined)[]} parts
 * @param {string} ending
 */
export const fileName = (parts, ending) =>
  `${["joinlab", ...parts].filter(Boolean).join("-")}.${ending}`;

/** @param {string} html */
export function print(html) {
  document.getElementById("sheet")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    id: "sheet",
    title: "The sheet to print",
    srcdoc: html,
    inert: true,
  });
  frame.addEventListener("load", async () => {
    await frame.contentDocument?.fonts.ready;
    frame.contentWindow?.print();
    window.focus();
  });
  // Outside an open dialog, nothing can take the focus.
  (document.querySelector("dialog[open]") ?? document.body).append(frame);
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {{format: string, view: string}} request
 */
export async function deliver(host, loop, { format, view }) {
  const content = await exportAs(
    host,
    format,
    { view, dark: host.surface().look.dark },
    (done, all) => {
      host.tell(
        done + 1 < all ? `Making the animation: ${Math.floor((100 * done) / all)}%` : "",
        false,
      );
      // A frame of the page costs as much as one of the animation.
      if (done % 8 === 0) loop.refresh();
    },
  );
  const row = rowOf(host, format);
  if (row.content === "embedding") return showToCopy("snippet", String(content));
  if (row.content === "worksheet") return print(String(content));
  const { lessonId, step } = host.mirror();
  /** @type {Partial<Record<ExportRow["content"], (string | number)[]>>} */
  const nameParts = {
    picture: [lessonId, view, step + 1],
    lesson: [lessonId],
    program: [format],
    answer: [format],
  };
  download(content, fileName(nameParts[row.content] ?? [], row.ending));
}
