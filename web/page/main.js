// Connects the host to the page.
import { Address } from "./address.js";
import { createApi } from "./api.js";
import { Courses } from "./course/courses.js";
import { element, setTypeface } from "./dom.js";
import { connectName, connectText } from "./fields.js";
import { connectFiles } from "./files.js";
import { drawGlyph } from "./glyphs.js";
import { connectGraphics, Sight } from "./graphics.js";
import { connectKeeping } from "./keeping.js";
import { listenToKeys, pressKey } from "./keys.js";
import { connectLook } from "./look.js";
import { Loop } from "./loop.js";
import { Mirror } from "./mirror.js";
import { Opener } from "./opener.js";
import { followPointer } from "./pointer.js";
import { connectProgress, resumeAttempts, resumePosition } from "./progress.js";
import { connectRace } from "./race.js";
import { connectSpeech } from "./speech.js";
import { startHost } from "./start.js";
import { Store } from "./storage.js";
import { connectDecomposition, connectSearch } from "./widths.js";

async function start() {
  const canvas = element("canvas", HTMLCanvasElement);
  const onKey = listenToKeys();
  const sight = new Sight(canvas);
  const { host, courseHost } = await startHost(canvas);
  host.setGlyphSource(drawGlyph);
  setTypeface(() => host.fontFaces());
  const loop = new Loop(host, canvas);
  const embedded = new URLSearchParams(location.search).has("embed");
  const mirror = new Mirror(host, loop);
  connectLook(host, loop, embedded);
  connectSpeech(host, mirror);
  followPointer(host, loop, canvas, embedded);
  const opener = new Opener(host, loop);
  connectRace(host, loop);
  connectSearch(host, loop);
  connectDecomposition(host, loop);
  const store = new Store(
    () => localStorage,
    () => {
      host.tell(
        "This browser’s storage is full or blocked, so nothing is kept. Save, share or hand in before you leave.",
        false,
      );
      loop.refresh();
    },
  );
  const courses = new Courses(host, courseHost, loop, store, embedded);
  const address = new Address(host, loop, courses, embedded);
  if (!embedded) connectFiles(host, loop, opener, courses, element("chooser", HTMLInputElement));
  onKey(connectText(host, loop, element("text", HTMLTextAreaElement)));
  onKey(connectName(host, loop, element("name", HTMLInputElement)));
  onKey((event) => mirror.pressKey(event));
  onKey((event) => {
    pressKey(host, loop, event);
    if (!event.defaultPrevented) return;
    loop.refresh();
    mirror.update();
  });
  const isByLink = /^#(?!lesson=)./.test(location.hash);
  // The questions of a share link are for whoever has opened it, from the first.
  const resumes = !embedded && !/^#v\d/.test(location.hash);
  await connectKeeping(host, loop, address, embedded);
  if (resumes) resumeAttempts(host);
  await address.follow();
  if (resumes) resumePosition(host);
  if (!embedded) connectProgress(host, loop, store, isByLink);
  if (!embedded) courseHost.noteLookingAhead();
  connectGraphics(host, loop, canvas, sight);
  return { host, loop, opener, courses };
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
