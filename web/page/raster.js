// PNG and GIF. The browser rasterises the host's SVG.
import { applyPalette, GIFEncoder, quantize } from "gifenc";

/** @import { Host } from "./host.js" */

/** Browsers refuse larger canvases. */
const longestSide = 8000;
const mostPixels = 16e6;
/** A longer lesson jumps from step to step, or its file would be too large. */
const mostGlidingSteps = 60;
/** A frame has 255 colours, and one more that is transparent. */
const paletteSize = 255;
const exactColours = 64;

/**
 * @param {string} svg
 * @param {number} density Pixels to a unit, if the browser allows that many.
 */
async function rasterise(svg, density) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(
    density,
    longestSide / Math.max(image.width, image.height),
    Math.sqrt(mostPixels / (image.width * image.height)),
  );
  const [width, height] = [image.width, image.height].map((side) =>
    Math.max(Math.floor(side * scale), 1),
  );
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
    { willReadFrequently: true },
  );
  if (!context) throw new Error("The browser has no memory left for this picture.");
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
export async function pngOf(svg) {
  const { canvas } = await rasterise(svg, 3);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not make the PNG.")),
    ),
  );
}

/**
 * gifenc rounds to five or six bits a channel, where a pale fill and a pale grey are one colour. So
 * the colours that cover most of the frame are kept exactly, and it gets only the rest.
 * @param {Uint8ClampedArray} rgba
 */
function withPalette(rgba) {
  const pixels = new Uint32Array(rgba.buffer);
  /** @type {Map<number, {area: number, at: number}>} */
  const colours = new Map();
  for (let at = 0, end = 0; at < pixels.length; at = end) {
    while (pixels[end] === pixels[at]) ++end;
    colours.set(pixels[at], { area: (colours.get(pixels[at])?.area ?? 0) + end - at, at });
  }
  const palette = quantize(rgba, paletteSize - exactColours);
  const indices = applyPalette(rgba, palette);
  const exact = new Map(
    [...colours]
      .sort(([, first], [, second]) => second.area - first.area)
      .slice(0, exactColours)
      .map(([colour, { at }]) => [
        colour,
        palette.push([...rgba.subarray(4 * at, 4 * at + 3)]) - 1,
      ]),
  );
  for (let at = 0; at < pixels.length; ++at) indices[at] = exact.get(pixels[at]) ?? indices[at];
  return { palette, indices, pixels };
}

/**
 * @param {Host} host
 * @param {boolean} dark
 * @param {(done: number, all: number) => void} report
 */
export async function gifOf(host, dark, report) {
  const { lengths, error } = host.filmSteps();
  if (error) throw new Error(error);
  const glide = lengths.length <= mostGlidingSteps ? [0.16, 0.5, 0.84] : [];
  // All frames are laid out at once, since the lesson may change while they are rasterised.
  const frames = lengths.flatMap((length, step) => [
    ...(step > 0 ? glide : []).map((share) => ({
      svg: new Blob([host.filmFrame(step, share, dark)]),
      delay: 90,
    })),
    { svg: new Blob([host.filmFrame(step, 1, dark)]), delay: 1000 + 18 * length },
  ]);
  const gif = GIFEncoder();
  /** @type {Uint32Array | undefined} */
  let before;
  for (const [at, { svg, delay }] of frames.entries()) {
    report(at, frames.length);
    const context = await rasterise(await svg.text(), 1);
    const { data, width, height } = context.getImageData(
      0,
      0,
      context.canvas.width,
      context.canvas.height,
    );
    const { palette, indices, pixels } = withPalette(data);
    // What has not changed shows through from the frame before.
    const transparentIndex = palette.push([0, 0, 0]) - 1;
    for (let pixel = 0; before && pixel < pixels.length; ++pixel) {
      if (pixels[pixel] === before[pixel]) indices[pixel] = transparentIndex;
    }
    gif.writeFrame(indices, width, height, {
      palette,
      delay,
      transparent: at > 0,
      transparentIndex,
      dispose: 1,
    });
    before = pixels;
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
