// What the browser tests share.
import assert from "node:assert/strict";
import { after } from "node:test";
import { launch, Visitor } from "./visitor.js";

export { launch, Visitor };

/** Names that are markup in one format or another, or need other fonts. */
export const awkward = `"a_1 & <b>": "50%", Жук, 表格\n"#x^{2}~\\": Жук, 表格, λέξη\n"$é|'--": 表格, λέξη, z`;

/** The pixel under a point in CSS pixels, as [red, green, blue]. */
export function colorAt(image, { x, y }, ratio = 1) {
  const at = 4 * (Math.floor(y * ratio) * image.width + Math.floor(x * ratio));
  return [...image.data.subarray(at, at + 3)];
}

/** For each hyperedge, the vertices that its outline holds. */
export function enclosed(scene) {
  const holds = (outline, { x, y }) => {
    let inside = false;
    for (const polygon of outline) {
      polygon.forEach(([ax, ay], at) => {
        const [bx, by] = polygon[(at + 1) % polygon.length];
        if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
      });
    }
    return inside;
  };
  const of = (kind) => scene.filter((item) => item.view === "hypergraph" && item.kind === kind);
  return Object.fromEntries(
    of("hyperedge").map(({ name, outline }) => [
      name,
      of("vertex")
        .filter((vertex) => holds(outline, vertex))
        .map((vertex) => vertex.name),
    ]),
  );
}

/** `files` has the text or the bytes of each, by its name. */
export async function drop(visitor, files) {
  const dataTransfer = await visitor.page.evaluateHandle((files) => {
    const data = new DataTransfer();
    for (const [name, content] of Object.entries(files))
      data.items.add(new File([Array.isArray(content) ? Uint8Array.from(content) : content], name));
    return data;
  }, files);
  await visitor.page.dispatchEvent("#canvas", "drop", { dataTransfer });
}

/** Waits for a message with that text. */
export const says = (visitor, text) =>
  visitor.page.waitForFunction((text) => window.joinlab.state().message.includes(text), text);

const browsers = new Map();
after(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())));

/**
 * A fresh profile for one test. The test fails if the page logs an error or asks the network. One
 * that takes screenshots needs `paints`.
 */
export async function visit(t, { paints = false, ...options } = {}) {
  if (!browsers.has(paints)) browsers.set(paints, launch({ paints }));
  const browser = await browsers.get(paints);
  let visitor;
  t.after(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    assert.deepEqual(visitor?.faults, []);
  });
  visitor = await Visitor.open(browser, options);
  return visitor;
}
