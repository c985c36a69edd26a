// Starts the wasm module and connects it to the page.
import create from "built:page.js";
import packed from "built:page.wasm";
import { startModule } from "../library/module.js";
import { createApi } from "./api.js";
import { element } from "./dom.js";
import { connectName, connectText } from "./fields.js";
import { connectFiles } from "./files.js";
import { drawGlyph } from "./glyphs.js";
import { connectKeeping } from "./keeping.js";
import { interceptKeys, pressKey } from "./keys.js";
import { connectLook } from "./look.js";
import { Loop } from "./loop.js";
import { Mirror } from "./mirror.js";
import { Opener } from "./opener.js";
import { followPointer } from "./pointer.js";
import { connectRace } from "./race.js";
import { connectSpeech } from "./speech.js";

async function start() {
  if (!document.createElement("canvas").getContext("webgl2")) {
    throw new Error(
      "It needs WebGL 2, which this browser lacks or has switched off. Turn on hardware acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.",
    );
  }
  const canvas = element("canvas", HTMLCanvasElement);
  const onKey = interceptKeys();
  /** @type {import("./host.js").Host} */
  const host = new (await startModule(create, packed, { canvas })).Host();
  host.setGlyphSource(drawGlyph);
  const loop = new Loop(host, canvas);
  const embedded = new URLSearchParams(location.search).has("embed");
  const mirror = new Mirror(host, loop);
  connectLook(host, loop, embedded);
  connectSpeech(host, mirror);
  followPointer(host, loop, canvas, embedded);
  const opener = new Opener(host, loop);
  connectRace(host, loop);
  if (!embedded) connectFiles(host, loop, opener, element("chooser", HTMLInputElement));
  onKey(connectText(host, loop, element("text", HTMLTextAreaElement)));
  onKey(connectName(host, loop, element("name", HTMLInputElement)));
  onKey((event) => mirror.pressKey(event));
  onKey((event) => {
    pressKey(host, loop, event);
    if (!event.defaultPrevented) return;
    loop.refresh();
    mirror.update();
  });
  await connectKeeping(host, loop, canvas, embedded);
  return { host, loop, opener };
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
