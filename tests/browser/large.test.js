import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { output } from "../cli/command.js";
import { visit } from "./page.js";

const text = output("generate beta --size 60000 --strict");
const shown = (visitor, name) =>
  visitor.page.waitForSelector(`[data-name="${name}"]`, { state: "attached" });
const choose = (visitor, content) =>
  visitor.page.setInputFiles("#chooser", {
    name: "<b>.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });

async function downloaded(visitor, ...controls) {
  const arriving = visitor.page.waitForEvent("download");
  await visitor.use(...controls);
  const content = readFileSync(await (await arriving).path(), "utf8");
  await shown(visitor, "download");
  return content;
}

test("a large file gets an overview with its counts and downloads, and the drawing stays", async (t) => {
  const visitor = await visit(t, { paints: true, width: 900, height: 560 });
  const before = await visitor.state();
  await choose(visitor, text);
  await shown(visitor, "download subsets");
  const expected = JSON.parse(output("analyze - --json", text));
  assert.deepEqual(await visitor.call("analyze"), expected);
  await visitor.page
    .getByText(`${expected.union_join_edges} union join edges`)
    .waitFor({ state: "attached" });
  assert.equal(await downloaded(visitor, "download union-join"), output("union-join -", text));
  assert.equal(
    await downloaded(visitor, "download", "download hmetis"),
    output("convert - --to hmetis", text),
  );

  await visitor.mouse.move(0, 0);
  const whole = await visitor.screenshot();
  const { x, y } = await visitor.find("view", "overview");
  await visitor.mouse.move(x, y);
  await visitor.mouse.wheel(0, -300);
  await visitor.mouse.move(0, 0);
  assert.ok(!(await visitor.screenshot()).data.equals(whole.data));
  await visitor.press("f", "v", "Control+z");
  assert.ok((await visitor.screenshot()).data.equals(whole.data));
  await visitor.use("back");
  assert.deepEqual((await visitor.state()).hypergraph, before.hypergraph);
});

test("reading can be cancelled, and a faulty large file changes nothing", async (t) => {
  const visitor = await visit(t, { width: 900, height: 560 });
  const before = await visitor.state();
  await choose(visitor, output("generate reduction --size 1000000"));
  await shown(visitor, "cancel");
  await visitor.use("cancel");
  await shown(visitor, "lessons");
  assert.deepEqual(await visitor.state(), before);
  await choose(visitor, `${text}{a`);
  await visitor.page
    .getByText(/“<b>.txt” was not opened\. Line \d+, column 1/)
    .waitFor({ state: "attached" });
  assert.deepEqual((await visitor.state()).hypergraph, before.hypergraph);
});

test("a large file can be read the other way, and a script's overview can be shown again", async (t) => {
  const visitor = await visit(t, { width: 900, height: 560 });
  const rows = Array.from({ length: 30000 }, (_, at) => `team${at >> 2},person${at}`);
  await choose(visitor, rows.join("\n"));
  await shown(visitor, "download subsets");
  assert.equal((await visitor.call("analyze")).hyperedges, 30000);
  await visitor.use("other reading");
  await visitor.page
    .getByText("0 union join edges", { exact: true })
    .waitFor({ state: "attached" });
  await shown(visitor, "download subsets");
  assert.equal((await visitor.call("analyze")).hyperedges, 7500);
  await visitor.state();
  await visitor.use("back", "show overview");
  await shown(visitor, "download subsets");
  assert.equal((await visitor.call("analyze")).size, 30000);
});

test("an output that is too large is refused with its size", async (t) => {
  const visitor = await visit(t, { width: 900, height: 560 });
  await visitor.call("load", output("generate star --hyperedges 100000"));
  await visitor.use("download union-join");
  await visitor.page
    .getByText(/4,999,950,000 edges, or about 69 GB/)
    .waitFor({ state: "attached" });
});

test("scripts see a large hypergraph as the document, and a long small text opens in a lesson", async (t) => {
  const visitor = await visit(t, { width: 500, height: 400 });
  await visitor.call("load", text);
  assert.equal(await visitor.call("export", "list"), output("convert -", text));
  assert.equal(await visitor.call("export", "hmetis"), output("convert - --to hmetis", text));
  const { steps, classes, hypergraph } = await visitor.state();
  assert.equal(steps, 1);
  assert.deepEqual(classes, JSON.parse(output("analyze - --json", text)).classes);
  assert.deepEqual(hypergraph, JSON.parse(output("convert - --to json", text)));
  await visitor.call("load", `# ${"long ".repeat(60000)}\nP: a b\nQ: b c`);
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["a", "b"], Q: ["b", "c"] });
  await visitor.press("Control+z");
  await shown(visitor, "download subsets");
});

test("the race gives each algorithm of the class its laps, until it is stopped", async (t) => {
  const visitor = await visit(t, { width: 900, height: 560 });
  await visitor.use("lessons", "more lessons", "race", "race interval", "race subsets");
  const standings = visitor.page.locator("#results li");
  await standings
    .filter({ hasText: /join path: .* steps at N = 65,\d+, slope 1.0/ })
    .waitFor({ state: "attached" });
  await visitor.use("race time");
  await standings
    .filter({ hasText: /join path: .* ms at N = [\d,]+, slope/ })
    .waitFor({ state: "attached" });
  await visitor.use("back", "lessons", "more lessons", "race", "stop race");
  await shown(visitor, "start race");
  await standings.filter({ hasText: "flagging" }).waitFor({ state: "attached" });
  assert.equal(await standings.count(), 4);
  await visitor.press("Escape");
  await shown(visitor, "lessons");
});

test("a course steps aside for the overview, and comes back at its stop", async (t) => {
  const visitor = await visit(t, { file: "dist/index.html#course=start&stop=2" });
  const bar = visitor.page.locator("#course");
  await bar.waitFor();
  await choose(visitor, text);
  await bar.waitFor({ state: "hidden" });
  await visitor.press("PageUp");
  await visitor.use("back");
  await bar.getByText("Stop 2 of").waitFor();
});

test("load() refuses a text of more than 64 MB by that limit, and the document stays", async (t) => {
  const visitor = await visit(t);
  const before = await visitor.call("export", "list");
  const message = await visitor.page.evaluate(() =>
    joinlab.load(new Uint8Array(68e6).fill(97)).catch((error) => error.message),
  );
  assert.equal(message, "The page opens files of up to 64 MB.");
  assert.equal(await visitor.call("export", "list"), before);
});
