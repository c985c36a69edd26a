// The ways in which a course leaves the page.
import { copy, showToCopy } from "../copying.js";
import { download, embedding, print } from "../exports.js";
import { isLocal, linkTo } from "../links.js";
import { writeCourse } from "./format.js";
import { paragraphsOf } from "./markdown.js";

/** @import { Host } from "../host.js" */
/** @import { Course } from "./format.js" */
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
 */
export async function copyLink(sheet, kind, link) {
  const [isCopied, text] = await Promise.all([copy(link), link]);
  if (!isCopied) return showToCopy(kind, text);
  const reach =
    kind === "course" && isLocal()
      ? " Its address works on this computer only: for others, put the page on a web host, or send the file."
      : "";
  sheet.tell(`The link is copied.${reach}`);
}

/**
 * @param {Host} host
 * @param {Course} course
 * @param {string} format `beamer`, `worksheet` or `solutions`.
 */
export function courseExport(host, course, format) {
  const stops = course.stops.map((stop) => ({ ...stop, paragraphs: paragraphsOf(stop.text) }));
  const { text, error } = host.courseExport(format, { title: course.title, stops });
  if (error) throw new Error(error);
  return text;
}

/**
 * @param {Host} host
 * @param {Sheet} sheet
 * @param {() => Course} checked Throws if the course would not open.
 */
export function sharingButtons(host, sheet, checked) {
  /** @param {string} [query] */
  const link = async (query) => linkTo(writeCourse(checked()), query, "course");
  return [
    sheet.button("Copy its link", () => copyLink(sheet, "course", link())),
    sheet.button("Save as Markdown", () =>
      download(writeCourse(checked()), nameFor([checked().title], "md")),
    ),
    sheet.button("Beamer", () =>
      download(courseExport(host, checked(), "beamer"), nameFor([checked().title], "tex")),
    ),
    sheet.button("Worksheet", () => print(courseExport(host, checked(), "worksheet"))),
    sheet.button("Solutions", () => print(courseExport(host, checked(), "solutions"))),
    sheet.button("Embed …", async () =>
      showToCopy("snippet", embedding(await link("?embed"), checked().title, 640)),
    ),
  ];
}
