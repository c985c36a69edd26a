// A Markdown text to and from its top-level blocks. ui/course gives those their meaning.
import { tokensOf } from "./markdown.js";

/** @import { MarkedToken } from "marked" */
/** @import { MarkdownBlock } from "./host.js" */

/**
 * @param {MarkedToken} token
 * @returns {Omit<MarkdownBlock, "line">}
 */
function blockOf(token) {
  if (token.type === "heading" && token.depth <= 2) {
    const text = token.text.replace(/\\([\\#])/g, "$1");
    return { kind: token.depth === 1 ? "title" : "heading", text, tag: "" };
  }
  if (token.type !== "code" || token.codeBlockStyle === "indented")
    return { kind: "prose", text: token.raw, tag: "" };
  // Markdown ends an open block at the next bare fence, or with the text, and so swallows stops.
  const [opening, ...rows] = token.raw.trim().split("\n");
  const [fence = ""] = opening.match(/^(`+|~+)/) ?? [];
  const fences = rows.filter((row) => row.trimStart().startsWith(fence));
  return fences.length === 1 && /^[\s`~]+$/.test(fences[0])
    ? { kind: "fence", text: token.text, tag: token.lang ?? "" }
    : { kind: "unclosedFence", text: "", tag: fence };
}

/** @param {string} source */
export function blocksOf(source) {
  let line = 1;
  return tokensOf(source.replace(/^\uFEFF/, "")).map((token) => {
    const block = { ...blockOf(token), line };
    line += token.raw.split("\n").length - 1;
    return block;
  });
}

/**
 * @param {string} tag
 * @param {string} text
 */
function fenced(tag, text) {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${tag}\n${text.replace(/[^\n]$/, "$&\n")}${fence}`;
}

/**
 * No line of it may start another stop or a block, so a heading becomes a smaller one, and fenced
 * code indented code.
 * @param {string} text
 */
function asProse(text) {
  const parts = tokensOf(text).map((token) =>
    token.type === "code" ? `\n\n${token.text.replace(/^/gm, "    ")}\n\n` : token.raw,
  );
  return parts
    .join("")
    .replace(/^\s*\n|^ {1,3}(?! )/, "")
    .trimEnd()
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^ {0,3}##? +(?=\S)/gm, "### ")
    .replace(/^( {0,3})(##?(?:\s|$)|```|~~~|[=-]+\s*$)/gm, "$1\\$2");
}

/** @param {Omit<MarkdownBlock, "line">} block */
function sourceOf({ kind, text, tag }) {
  if (kind === "prose") return asProse(text);
  if (kind === "fence") return fenced(tag, text);
  const words = text.replace(/\s+/g, " ").trim().replace(/[\\#]/g, "\\$&");
  return `${kind === "title" ? "#" : "##"} ${words}`;
}

/** @param {Omit<MarkdownBlock, "line">[]} blocks */
export const markdownOf = (blocks) => `${blocks.map(sourceOf).filter(Boolean).join("\n\n")}\n`;
