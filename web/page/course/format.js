// A course to and from its Markdown file. docs/courses.md describes it.
import { tokensOf } from "./markdown.js";

/** @import { Fields } from "../host.js" */
/** @typedef {{title: string, text: string, fields: Fields}} Stop */
/** @typedef {{title: string, text: string, takesHandIns: boolean, stops: Stop[]}} Course */

const version = 1;
export const mostStops = 100;
export const mostCourseBytes = 2 ** 20;

/** A stop that names no document has these of the one before it. */
const documentKeys = ["document", "example", "format", "swap", "query", "places"];
const stopKeys =
  "lesson steps task instance show root from to switch start view outside choices tree"
    .split(" ")
    .concat(documentKeys.slice(1));

/** A setting that has slipped out of its block, or into one with another tag. */
const straySetting = /^(lesson|task): *[a-z-]+ *$/im;

/** @param {string} text */
export const looksLikeCourse = (text) =>
  /^(`{3,}|~{3,}) *(stop|course)\s*$/m.test(text) ||
  (/^# /m.test(text) && /^## /m.test(text) && straySetting.test(text));

/** @param {Course} course */
export const isHomework = (course) =>
  course.takesHandIns && course.stops.some(({ fields }) => fields.task);

/** @param {Fields} fields */
const bringsItsOwnStart = ({ lesson = "" }) => /^challenge-(?!join-tree)/.test(lesson);

/** @param {Fields} fields */
const namesDocument = (fields) => "document" in fields || "example" in fields;

/**
 * @param {string} text
 * @param {string[]} keys
 * @param {number} line That of the opening fence.
 */
function fieldsIn(text, keys, line) {
  /** @type {Fields} */
  const fields = {};
  for (const [at, row] of text.split("\n").entries()) {
    if (row.trim() === "") continue;
    const [, typed = "", value] = row.match(/^\s*([\w-]+)\s*:(.*)$/) ?? [];
    const key = typed.toLowerCase();
    if (key === "version" && Number(value) > version)
      throw new Error("A newer JoinLab made this course. Open it with that one.");
    if (!keys.includes(key))
      throw new Error(
        `Line ${line + at + 1}: expected “key: value”, with one of the keys ${keys.join(", ")}.`,
      );
    fields[key] = value.trim();
  }
  return fields;
}

/**
 * Markdown ends an open block at the next bare fence, or with the text, and so swallows stops.
 * @param {string} block With its fences.
 * @param {number} line
 */
function checkClosed(block, line) {
  const [opening, ...rows] = block.trim().split("\n");
  const [fence = ""] = opening.match(/^(`+|~+)/) ?? [];
  const fences = rows.filter((row) => row.trimStart().startsWith(fence));
  if (fences.length !== 1 || !/^[\s`~]+$/.test(fences[0]))
    throw new Error(`Line ${line}: this block, or one above it, is not closed with ${fence}.`);
}

/** @param {string} text It may start with indented code. */
const withoutBlankEnds = (text) => text.replace(/^\s*\n|^ {1,3}(?! )/, "").trimEnd();

/** @param {Stop[]} stops */
function passDocumentsOn(stops) {
  /** @type {Fields} */
  let latest = {};
  for (const stop of stops.filter(({ fields }) => !bringsItsOwnStart(fields))) {
    for (const key of namesDocument(stop.fields) ? [] : documentKeys) {
      if (key in latest) stop.fields[key] ??= latest[key];
    }
    latest = stop.fields;
  }
}

/**
 * Whether a stop's fields make sense together is for the host to say.
 * @param {string} source
 * @returns {Course}
 */
export function parseCourse(source) {
  if (new Blob([source]).size > mostCourseBytes) throw new Error("A course has at most 1 MB.");
  /** @type {Course} */
  const course = { title: "", text: "", takesHandIns: true, stops: [] };
  let line = 1;
  let hasBlocks = false;
  for (const token of tokensOf(source.replace(/^\uFEFF/, ""))) {
    const stop = course.stops.at(-1);
    const isFence = token.type === "code" && token.codeBlockStyle !== "indented";
    if (isFence) checkClosed(token.raw, line);
    if (token.type === "heading" && token.depth <= 2) {
      const title = token.text.replace(/\\([\\#])/g, "$1");
      if (token.depth === 2 || stop || course.title)
        course.stops.push({ title, text: "", fields: {} });
      else course.title = title;
    } else if (!isFence) {
      (stop ?? course).text += token.raw;
    } else if (token.lang === "course") {
      course.takesHandIns = fieldsIn(token.text, ["version", "hand-in"], line)["hand-in"] !== "no";
    } else if (!stop) {
      throw new Error(`Line ${line}: a stop begins with a heading, as in “## Its title”.`);
    } else if (token.lang === "stop") {
      hasBlocks = true;
      Object.assign(stop.fields, fieldsIn(token.text, stopKeys, line));
    } else if ("document" in stop.fields) {
      throw new Error(`Line ${line}: the stop “${stop.title}” has a hypergraph already.`);
    } else {
      stop.fields.document = token.text && `${token.text}\n`;
    }
    line += token.raw.split("\n").length - 1;
  }
  if (course.stops.length > mostStops) throw new Error(`A course has at most ${mostStops} stops.`);
  for (const { title, text, fields } of course.stops) {
    const [setting] = `${text}\n${fields.document ?? ""}`.match(straySetting) ?? [];
    if (setting && !hasBlocks)
      throw new Error(
        `In the stop “${title}”, “${setting}” belongs in a block that opens with \`\`\`stop.`,
      );
  }
  for (const part of [course, ...course.stops]) part.text = withoutBlankEnds(part.text);
  passDocumentsOn(course.stops);
  return course;
}

/**
 * @param {string} kind
 * @param {string} text
 */
function fenced(kind, text) {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${kind}\n${text.replace(/[^\n]$/, "$&\n")}${fence}`;
}

/** @param {string} title */
const asHeading = (title) => title.replace(/\s+/g, " ").trim().replace(/[\\#]/g, "\\$&");

/**
 * No line of it may start another stop or a block, so a heading becomes a smaller one, and fenced
 * code indented code.
 * @param {string} text
 */
function asProse(text) {
  const parts = tokensOf(text).map((token) =>
    token.type === "code" ? `\n\n${token.text.replace(/^/gm, "    ")}\n\n` : token.raw,
  );
  return withoutBlankEnds(parts.join(""))
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^ {0,3}##? +(?=\S)/gm, "### ")
    .replace(/^( {0,3})(##?(?:\s|$)|```|~~~|[=-]+\s*$)/gm, "$1\\$2");
}

/** @param {Course} course */
export function writeCourse({ title, text, takesHandIns, stops }) {
  const blocks = [
    `# ${asHeading(title)}`,
    fenced("course", `version: ${version}${takesHandIns ? "" : "\nhand-in: no"}`),
    asProse(text),
  ];
  /** @type {Fields} */
  let latest = {};
  for (const { title, text, fields } of stops) {
    const isRepeat =
      !bringsItsOwnStart(fields) && documentKeys.every((key) => fields[key] === latest[key]);
    const keys = stopKeys.filter((key) => fields[key] && !(isRepeat && documentKeys.includes(key)));
    blocks.push(
      `## ${asHeading(title)}`,
      asProse(text),
      fenced("stop", keys.map((key) => `${key}: ${fields[key]}`).join("\n")),
    );
    if ("document" in fields && !isRepeat) blocks.push(fenced("text", fields.document));
    if (!bringsItsOwnStart(fields)) latest = fields;
  }
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/**
 * Tells courses apart, in storage and among hand-ins. It is 64 bits of FNV-1a.
 * @param {Course} course
 */
export function courseId(course) {
  let hash = 0xcbf29ce484222325n;
  // A mended sentence must not part a class from its work, so only the fields count.
  for (const sign of JSON.stringify([
    course.title,
    ...course.stops.map(({ fields }) =>
      Object.entries(fields)
        .filter(([, value]) => value)
        .sort(),
    ),
  ]))
    hash = BigInt.asUintN(64, (hash ^ BigInt(sign.codePointAt(0) ?? 0)) * 0x100000001b3n);
  return hash.toString(36);
}
