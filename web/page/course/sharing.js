// The ways in which a course leaves the page.
import { copyOrOffer, offerFileFor, showToCopy } from "../copying.js";
import { download, embedding, print } from "../exports.js";
import { linkTo } from "../links.js";

/** @import { CourseHost } from "./host.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * @param {string[]} words
 * @param {string} ending
 */
export const nameFor = (words, ending) =>
  `${
    words
      .join("-")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 80) || "course"
  }.${ending}`;

/**
 * @param {Sheet} sheet
 * @param {"course" | "handIn"} kind
 * @param {Promise<string>} link
 * @param {() => void} saveFile
 */
export async function copyLink(sheet, kind, link, saveFile) {
  const warnings = await copyOrOffer(kind, link, saveFile);
  if (warnings !== null) sheet.tell(`The link is copied.${warnings}`);
}

/**
 * @param {CourseHost} owner
 * @param {Sheet} sheet
 * @param {() => string} source Throws if the course would not open.
 */
export function sharingButtons(owner, sheet, source) {
  /** @param {string} [query] */
  const link = async (query) => linkTo(source(), query, "course");
  /** @param {string} ending */
  const fileName = (ending) => nameFor([owner.describe(source()).title], ending);
  const save = () => download(source(), fileName("md"));
  const embed = async () => {
    const { title, isHomework } = owner.describe(source());
    const snippet = embedding(await link("?embed"), title, 640);
    showToCopy(isHomework ? "homeworkSnippet" : "courseSnippet", snippet);
  };
  return [
    sheet.button("Copy its link", () => copyLink(sheet, "course", link(), save)),
    sheet.button("Save as Markdown", save),
    sheet.button("Beamer", () => download(owner.exportCourse("beamer", source()), fileName("tex"))),
    sheet.button("Worksheet", () => print(owner.exportCourse("worksheet", source()))),
    sheet.button("Solutions", () => print(owner.exportCourse("solutions", source()))),
    sheet.button("Embed …", () => embed().catch(offerFileFor(save))),
  ];
}
