// Lets the browser draw the characters that the embedded fonts lack.

/** @import { Glyph } from "./host.js" */

/**
 * @param {number} code
 * @param {number} size In pixels.
 * @param {boolean} bold
 * @param {number} advance The width that the layout has given it.
 * @returns {Glyph}
 */
export function drawGlyph(code, size, bold, advance) {
  const margin = Math.ceil(size * 0.7);
  const baseline = Math.ceil(size * 1.1);
  const width = Math.ceil(advance) + 2 * margin;
  const height = Math.ceil(size * 1.5);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const coverage = new Uint8Array(width * height);
  if (context) {
    context.font = `${bold ? 600 : 400} ${size}px system-ui, sans-serif`;
    context.textAlign = "center";
    context.fillText(String.fromCodePoint(code), margin + advance / 2, baseline, advance || size);
    const { data } = context.getImageData(0, 0, width, height);
    for (let at = 0; at < coverage.length; ++at) coverage[at] = data[4 * at + 3];
  }
  return { width, height, left: -margin, top: -baseline, coverage };
}
