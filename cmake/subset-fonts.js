// Cuts the typefaces down to the characters that the page needs, and writes them as C++ arrays.
// Usage: node subset-fonts.js OUTPUT.cpp
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import subsetFont from "subset-font";

const require = createRequire(import.meta.url);

/**
 * @param {number} first
 * @param {number} last
 */
function range(first, last) {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

// Latin, Greek and Cyrillic. The browser draws whatever else users' names hold.
const letters = [
  range(0x20, 0x17f),
  range(0x384, 0x3ce),
  range(0x400, 0x45f),
  "⁰",
  range(0x2074, 0x2079),
  range(0x2080, 0x2089),
  "–—‘’“”…′•€←↑→↓−≤≥≠ᵢⱼ",
].join("");
const symbols = "⊂⊃⊆⊇⊄⊈∩∪∈∉∅∖⟨⟩⪯⇝ℰ𝔼ᵢⱼₖₘᵐ□⚑✓⋉⋈";

const faces = [
  ["regular", "@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf", letters],
  ["bold", "@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf", letters],
  ["symbols", "dejavu-fonts-ttf/ttf/DejaVuSans.ttf", symbols],
];

let code = '#include "text/font_data.hpp"\nnamespace joinlab::ui {\n';
for (const [name, file, characters] of faces) {
  const whole = await readFile(require.resolve(file));
  const font = await subsetFont(whole, characters, { targetFormat: "sfnt", noLayoutClosure: true });
  code += `static const unsigned char ${name}[] = {${font.join(",")}};\n`;
  code += `std::span<const unsigned char> ${name}_font_file() { return ${name}; }\n`;
}
await writeFile(process.argv[2], `${code}}\n`);
