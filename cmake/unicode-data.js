// Writes core/joinlab/formats/unicode_data.hpp from the Unicode data of the Node that runs it. The
// result is committed, since the plain library is built without Node.
import { writeFileSync } from "node:fs";

const characters = Array.from({ length: 0x1f000 - 0xc0 }, (_, at) => at + 0xc0)
  .filter((code) => !(code >= 0xac00 && code < 0xfb00))
  .map((code) => String.fromCodePoint(code));

/** @param {string} text */
const decomposed = (text) => text.normalize("NFD");
/**
 * Whether the first mark goes after the second.
 * @param {string} first
 * @param {string} second
 */
const follows = (first, second) =>
  first !== second && decomposed(first + second) === second + first;

const compositions = [];
const replacements = [];
for (const whole of characters.filter((one) => decomposed(one) !== one)) {
  const parts = [...decomposed(whole)];
  const last = parts.length > 1 ? (parts.pop() ?? "") : " ";
  const rest = parts.join("").normalize("NFC");
  if (whole.normalize("NFC") === whole) {
    // The second of the two may be a whole itself.
    const [first, ...more] = [...rest].length > 1 ? parts : [rest];
    compositions.push(whole, first, [...more, last].join("").normalize("NFC"));
  } else {
    const base = characters.find(
      (one) => [...rest].length > 1 && decomposed(one) === decomposed(rest),
    );
    replacements.push(whole, base ?? rest, last);
  }
}

const marks = characters
  .filter((one) => decomposed(one) === one && (follows(one, "\u0334") || follows("\u0345", one)))
  .sort((a, b) => Number(follows(a, b)) - Number(follows(b, a)))
  .flatMap((mark, at, all) => (at > 0 && follows(mark, all[at - 1]) ? [" ", mark] : [mark]));

/**
 * @param {string} comment
 * @param {string} name
 * @param {string[]} items One character each.
 */
function constant(comment, name, items) {
  const spelled = items.map((item) => {
    const code = item.codePointAt(0) ?? 0;
    if ([...item].length !== 1)
      throw new Error(`U+${code.toString(16)} starts no single character.`);
    if (code < 0x80) return item;
    return code > 0xffff
      ? `\\U${code.toString(16).padStart(8, "0")}`
      : `\\u${code.toString(16).padStart(4, "0")}`;
  });
  const lines = [""];
  for (const item of spelled) {
    if (lines[lines.length - 1].length + item.length > 92) lines.push("");
    lines[lines.length - 1] += item;
  }
  return `/// ${comment}\ninline constexpr std::u32string_view ${name} =\n${lines.map((line) => `    U"${line}"`).join("\n")};\n`;
}

writeFileSync(
  new URL("../core/joinlab/formats/unicode_data.hpp", import.meta.url),
  `// Made by cmake/unicode-data.js from the data of Unicode ${process.versions.unicode}.
#pragma once

#include <string_view>

namespace joinlab {

${[
  constant(
    "In threes: a character, and the two that compose it.",
    "unicode_compositions",
    compositions,
  ),
  constant(
    "In threes: one that is never composed, and its parts. A space stands for no second one.",
    "unicode_replacements",
    replacements,
  ),
  constant(
    "The combining marks in their order, with a space between two classes.",
    "unicode_marks",
    marks,
  ),
].join("\n")}
}  // namespace joinlab
`,
);
