// Makes each export, and hands it over as a download, to the printer or in a dialog.
import { element } from "./dom.js";
import { isLocal, linkTo } from "./links.js";
import { gifOf, pngOf } from "./raster.js";

/** @import { ExportOptions, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @type {Record<string, string>} */
const endings = {
  hif: "hif.json",
  list: "txt",
  hyperbench: "hg",
  pace: "hgr",
  hmetis: "hgr",
  incidence: "csv",
  tikz: "tex",
  beamer: "tex",
};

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
 * @param {Host} host
 * @param {boolean} dark
 */
async function snippet(host, dark) {
  const frame = document.createElement("iframe");
  frame.setAttribute(
    "src",
    await linkTo(exportText(host, "hif"), dark ? "?embed&theme=dark" : "?embed"),
  );
  frame.title = `JoinLab: ${host.mirror().lesson}`;
  frame.setAttribute(
    "style",
    "width: 100%; max-width: 860px; height: 480px; border: 1px solid #8790a1",
  );
  return frame.outerHTML;
}

/**
 * @param {Host} host
 * @param {string} format
 * @param {ExportOptions} options
 * @param {(done: number, all: number) => void} [report] For one that takes a while.
 * @returns {Promise<string | Blob>}
 */
export async function exportAs(host, format, options, report = () => {}) {
  if (format === "png") return pngOf(exportText(host, "svg", { ...options, outlines: true }));
  if (format === "gif") return gifOf(host, options.dark === true, report);
  if (format === "embed") return snippet(host, options.dark === true);
  return exportText(host, format, options);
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
 * @param {string} format
 */
export const fileName = (parts, format) =>
  `${["joinlab", ...parts].filter(Boolean).join("-")}.${endings[format] ?? format}`;

/** @param {string} html */
function print(html) {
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
  document.body.append(frame);
}

/** @param {string} html */
function showSnippet(html) {
  const code = element("snippet", HTMLTextAreaElement);
  const copy = element("copy", HTMLButtonElement);
  code.value = html;
  copy.textContent = "Copy";
  copy.onclick = async () => {
    code.select();
    copy.textContent = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(html))
      .then(
        () => "Copied",
        () => "Press Ctrl+C",
      );
  };
  element("local", HTMLElement).hidden = !isLocal();
  element("embedding", HTMLDialogElement).showModal();
  copy.focus();
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {string} request A format, and perhaps a view after a space.
 */
export async function deliver(host, loop, request) {
  const [format, view] = request.split(" ");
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
  if (format === "embed") return showSnippet(String(content));
  if (format === "worksheet" || format === "solutions") return print(String(content));
  const isPicture = ["svg", "png", "tikz"].includes(format);
  const { lessonId, step } = host.mirror();
  const parts = isPicture
    ? [lessonId, view, step + 1]
    : ["gif", "beamer"].includes(format)
      ? [lessonId]
      : [];
  download(content, fileName(parts, format));
}
