// Starts the wasm module and connects it to the page.
import { createApi } from "./api.js";
import { connectName, connectText } from "./fields.js";
import { connectFiles } from "./files.js";
import { drawGlyph } from "./glyphs.js";
import { followPointer, interceptKeys, pressKey } from "./input.js";
import { connectKeeping } from "./keeping.js";
import { Loop } from "./loop.js";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

async function start() {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error("It needs WebGL 2, which this browser lacks or has switched off.");
  }
  const canvas = element("canvas", HTMLCanvasElement);
  const onKey = interceptKeys();
  const host = new (await createJoinLabModule({ canvas })).Host();
  host.setGlyphSource(drawGlyph);
  const loop = new Loop(host, canvas);
  followPointer(host, loop, canvas);
  connectFiles(host, loop, element("chooser", HTMLInputElement));
  onKey(connectText(host, loop, element("text", HTMLTextAreaElement)));
  onKey(connectName(host, loop, element("name", HTMLInputElement)));
  onKey((event) => pressKey(host, loop, event));
  await connectKeeping(host, loop, canvas);
  return { host, loop };
}

const status = element("status", HTMLElement);
const joinlab = createApi(start());
Object.assign(window, { joinlab });
joinlab.ready.then(
  () => status.remove(),
  (error) => {
    status.textContent = `JoinLab could not start. ${error instanceof Error ? error.message : ""}`;
  },
);
