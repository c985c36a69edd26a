import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { awkward, colorAt, visit } from "./page.js";

const calm = { reducedMotion: "reduce" };

/** The texts of the matching elements, by the browser's own parser. */
const textsIn = (visitor, source, type, selector) =>
  visitor.page.evaluate(
    ([source, type, selector]) =>
      [...new DOMParser().parseFromString(source, type).querySelectorAll(selector)].map(
        (at) => at.textContent,
      ),
    [source, type, selector],
  );

test("each view of each lesson exports as well-formed SVG that holds the names on the screen", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call(
    "load",
    `${awkward}\nD: z`
      .replace("Жук, 表格, λέξη", "Жук, λέξη")
      .replace(": 表格, λέξη, z", ": λέξη, z"),
  );
  for (const lesson of ["union-join", "beta-subsets", "bachman", "interval-subsets"]) {
    await visitor.call("lesson", lesson);
    await visitor.call("seek", 999);
    for (const { name: view } of (await visitor.scene()).filter(({ kind }) => kind === "view")) {
      const texts = await textsIn(
        visitor,
        await visitor.export("svg", { view }),
        "image/svg+xml",
        "text, parsererror",
      );
      for (const name of ["a_1 & <b>", "#x^{2}~\\"])
        assert.ok(texts.includes(name), `${lesson}, ${view}: ${texts}`);
    }
  }
  await assert.rejects(visitor.export("svg", { view: "tree" }), /no view “tree”.*hypergraph, path/);
});

test("a PNG has the picture with its lettering, and the button saves it", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call("load", "A: H");
  const image = PNG.sync.read(await visitor.export("png", { view: "hypergraph" }));
  const svg = await visitor.export("svg", { view: "hypergraph" });
  const [, x, y] = svg.match(/translate\((\S+) (\S+)\)"><text[^>]*>H</).map(Number);
  assert.deepEqual(colorAt(image, { x, y }, 3), [0x1b, 0x21, 0x30]);
  assert.deepEqual(colorAt(image, { x, y: y - 4 }, 3), [255, 255, 255]);

  const download = visitor.page.waitForEvent("download");
  await visitor.use("export", "export png tree");
  assert.equal((await download).suggestedFilename(), "joinlab-rehang-tree-1.png");
});

test("a GIF decodes to a frame for each step, with three between", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call("load", "A: a b\nB: b c");
  const { frames, size } = await visitor.page.evaluate(async () => {
    const decoder = new ImageDecoder({
      type: "image/gif",
      data: await (await window.joinlab.export("gif")).arrayBuffer(),
    });
    await decoder.tracks.ready;
    const frames = decoder.tracks.selectedTrack.frameCount;
    const { image } = await decoder.decode({ frameIndex: frames - 1 });
    return { frames, size: [image.displayWidth, image.displayHeight] };
  });
  const { steps, step } = await visitor.state();
  assert.deepEqual([frames, size, step], [4 * steps - 3, [880, 540], 0]);
  assert.equal((await visitor.export("beamer")).match(/begin\{frame\}/g).length, steps + 1);

  await visitor.call("load", Array.from({ length: 200 }, (_, at) => `x y${at}`).join("\n"));
  await assert.rejects(visitor.export("gif"), /402 steps, and an export takes up to 300/);
});

test("in a GIF, pale regions have the colours that they have in the SVG", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call("load", "A: a b c\nB: b c d\nC: c e f");
  const worst = await visitor.page.evaluate(async () => {
    const pixelsOf = (image) => {
      const context = new OffscreenCanvas(880, 540).getContext("2d");
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, 880, 540).data.buffer);
    };
    // The frames pass through images on their way into the GIF.
    const sources = [];
    const { decode } = Image.prototype;
    Image.prototype.decode = async function () {
      await decode.call(this);
      sources.push(pixelsOf(this));
    };
    const data = await (await window.joinlab.export("gif")).arrayBuffer();
    const decoder = new ImageDecoder({ type: "image/gif", data });
    const counts = [];
    for (const [frameIndex, source] of sources.entries()) {
      const shown = pixelsOf((await decoder.decode({ frameIndex })).image);
      const isInArea = (at) => [-1760, -2, 2, 1760].every((by) => source[at + by] === source[at]);
      counts.push(source.filter((colour, at) => colour !== shown[at] && isInArea(at)).length);
    }
    return Math.max(...counts);
  });
  assert.ok(worst >= 0 && worst < 200, `${worst} pixels within areas have another colour.`);
});

test("a worksheet depends on its seed alone, and its solutions are on the same hypergraphs", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.call("load", awkward);
  const sets = async (format, seed) =>
    textsIn(visitor, await visitor.export(format, { seed }), "text/html", ".sets");
  const first = await sets("worksheet", 2);
  assert.equal(first.length, 7);
  assert.match(first[0], /^a_1 & <b> = \{50%, Жук, 表格\}/);
  assert.deepEqual(await sets("solutions", 2), first);
  assert.notDeepEqual(await sets("worksheet", 3), first);
  await assert.rejects(visitor.export("worksheet", { seed: -1 }), /whole number/);

  await visitor.use("export", "next worksheet", "export solutions");
  const sheet = visitor.page.frameLocator("#sheet");
  assert.deepEqual(
    [await sheet.locator("h1").textContent(), await sheet.locator(".sets").allTextContents()],
    ["Solutions to worksheet 2: acyclic hypergraphs", first],
  );
});
