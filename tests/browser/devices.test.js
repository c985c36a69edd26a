// What other browsers, devices and keyboards do differently, as far as Chromium can act it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./page.js";

const calm = { reducedMotion: "reduce" };
const phone = { width: 390, height: 760, hasTouch: true, isMobile: true, ...calm };

async function restartWith(visitor, script, argument) {
  await visitor.page.addInitScript(script, argument);
  await visitor.page.reload();
}

test("the page starts, steps and presents without the calls that iOS lacks", async (t) => {
  const visitor = await visit(t, phone);
  await restartWith(visitor, () => {
    const lacking = /pointerlock|fullscreen|^getCoalescedEvents$|^requestIdleCallback$|^vibrate$/i;
    for (const owner of [
      window,
      ...[Document, Element, Navigator, PointerEvent].map(({ prototype }) => prototype),
    ]) {
      for (const name of Object.getOwnPropertyNames(owner))
        if (lacking.test(name)) delete owner[name];
    }
  });
  assert.equal(await visitor.page.evaluate(() => typeof document.exitPointerLock), "undefined");
  await visitor.page.evaluate(() => window.joinlab.ready);
  await visitor.use("next", "more", "present", "next", "end presenting");
  assert.equal((await visitor.state()).step, 2);
});

// Emscripten before 4.0.11 puts a stand-in for the missing call, which hides it from the test above.
test("no frame ends a pointer lock", async (t) => {
  const visitor = await visit(t, calm);
  await restartWith(visitor, () => {
    window.unlocks = 0;
    Document.prototype.exitPointerLock = () => ++window.unlocks;
  });
  await visitor.page.evaluate(() => window.joinlab.ready);
  await visitor.use("next");
  await visitor.call("settled");
  assert.equal(await visitor.page.evaluate(() => window.unlocks), 0);
});

test("on a touch screen, no field has type under 16 px", async (t) => {
  const visitor = await visit(t, phone);
  const typeOf = (id) =>
    visitor.page
      .locator(`${id}:visible`)
      .evaluate((field) => Number.parseFloat(getComputedStyle(field).fontSize));
  await visitor.press("v", "F2");
  assert.ok((await typeOf("#name")) >= 16);
  await visitor.press("Escape", "t");
  assert.ok((await typeOf("#text")) >= 16);
  await visitor.use("more", "export", "export embed");
  assert.ok((await typeOf("#snippet")) >= 16);
});

test("shortcuts follow the key's place for Russian and Greek letters, and the letter for Latin ones", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call("load", "P: a");
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  const control = 2;
  const vertices = async (key, code, modifiers = 0) => {
    for (const type of ["keyDown", "keyUp"])
      await devtools.send("Input.dispatchKeyEvent", { type, key, code, modifiers });
    return (await visitor.scene()).filter(({ kind }) => kind === "vertex").length;
  };
  assert.equal(await vertices("м", "KeyV"), 2);
  assert.equal(await vertices("ω", "KeyV"), 3);
  assert.equal(await vertices("я", "KeyZ", control), 2);
  assert.equal(await vertices("υ", "KeyY", control), 3);
  // German, French and Dvorak keyboards.
  assert.equal(await vertices("z", "KeyY", control), 2);
  assert.equal(await vertices("w", "KeyZ", control), 2);
  assert.equal(await vertices("k", "KeyV"), 2);
  await vertices("ü", "BracketLeft");
  assert.equal((await visitor.state()).lesson, "rehang");
  await vertices("ъ", "BracketRight");
  assert.notEqual((await visitor.state()).lesson, "rehang");
});

for (const [lack, script] of Object.entries({
  DecompressionStream: () => delete window.DecompressionStream,
  "wasm SIMD": () => {
    WebAssembly.validate = (bytes) => !bytes.includes(0xfd);
  },
})) {
  test(`a browser without ${lack} is told the oldest that will do`, async (t) => {
    const visitor = await visit(t);
    await restartWith(visitor, script);
    const sentence = /too old.*Chrome or Edge \d+, Firefox \d+, Safari \d+/;
    assert.match(await visitor.page.evaluate(() => window.joinlab.ready.catch(String)), sentence);
    assert.match(await visitor.page.textContent("#status"), sentence);
  });
}
