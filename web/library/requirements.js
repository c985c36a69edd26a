// What both wasm modules need from the browser.

/** A module with one function, of no parameters and no result, less its code section. */
const header = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0];
/** i32.const 0, i8x16.splat, drop */
const simd = [65, 0, 253, 15, 26];
/** try, catch_all, end */
const exceptions = [6, 64, 25, 11];

/** @param {number[]} instructions */
function runs(instructions) {
  const body = [0, ...instructions, 11];
  return WebAssembly.validate(
    new Uint8Array([...header, 10, body.length + 2, 1, body.length, ...body]),
  );
}

/** @returns {string} A sentence for the user, or "" if all is there. */
export function whyTooOld() {
  const minimum = "Chrome or Edge 98, Firefox 113, Safari 16.4 (iOS 16.4), or a later one";
  const isRecent =
    typeof DecompressionStream === "function" && typeof structuredClone === "function";
  if (isRecent && typeof WebAssembly !== "object")
    return "This browser has WebAssembly switched off, as Safari’s Lockdown Mode does. Allow it for this page.";
  return isRecent && runs(simd) && runs(exceptions)
    ? ""
    : `This browser is too old. JoinLab needs ${minimum}.`;
}
