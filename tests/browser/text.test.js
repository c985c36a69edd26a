import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, withCorpus } from "../support/corpus.js";
import { visit } from "./page.js";

test("text and drawing stay in step, and bad text leaves the drawing alone", async (t) => {
  const visitor = await visit(t);
  await visitor.use("text");
  await visitor.press("ControlOrMeta+a");
  await visitor.page.keyboard.type("P: x y\nQ: y 名");
  const typed = { P: ["x", "y"], Q: ["y", "名"] };
  assert.deepEqual((await visitor.state()).hypergraph, typed);
  await visitor.page.keyboard.type(' "');
  assert.match((await visitor.state()).message, /^Line 2, column 8: this quote is not closed/);
  assert.deepEqual((await visitor.state()).hypergraph, typed);
  await visitor.press("Backspace");
  await visitor.click("vertex", "x");
  await visitor.press("Delete");
  assert.equal(await visitor.page.inputValue("#text"), "P: y\nQ: y 名 ");
});

test("a hypergraph is opened, dropped and pasted", async (t) => {
  const visitor = await visit(t);
  const shows = (expected) =>
    visitor.page.waitForFunction(
      (json) => JSON.stringify(window.joinlab.state().hypergraph) === json,
      JSON.stringify(expected),
    );
  const [chooser] = await Promise.all([
    visitor.page.waitForEvent("filechooser"),
    visitor.use("file", "open"),
  ]);
  const buffer = Buffer.from("\ufeffR(a,b), S(b,c).", "utf16le");
  await chooser.setFiles({ name: "query.hg", mimeType: "text/plain", buffer });
  await shows({ R: ["a", "b"], S: ["b", "c"] });

  const dataTransfer = await visitor.page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"], "bags.td"));
    return data;
  });
  await visitor.page.dispatchEvent("#canvas", "drop", { dataTransfer });
  await shows({ 1: ["1", "2"], 2: ["2", "3"] });

  await visitor.use("text");
  await visitor.page.fill("#text", "T: p q");
  await visitor.press("ControlOrMeta+a", "ControlOrMeta+c");
  await visitor.use("file", "new");
  await visitor.press("ControlOrMeta+v");
  await shows({ T: ["p", "q"] });
});

test("load() rejects with the message that the user sees", async (t) => {
  const visitor = await visit(t);
  const before = await visitor.state();
  await assert.rejects(
    visitor.call("load", "R(a,b),\nS(b", { format: "hyperbench" }),
    /Line 2, column \d/,
  );
  const after = await visitor.state();
  assert.match(after.message, /^Line 2/);
  assert.deepEqual({ ...after, message: "" }, before);
  await assert.rejects(visitor.call("load", "a b", { format: "xml" }), /no format “xml”/);
});

test("the other reading of an ambiguous file is one click away", async (t) => {
  const visitor = await visit(t);
  await visitor.call("load", "P,a\nP,b\nQ,b");
  assert.match((await visitor.state()).message, /two columns and no header/);
  await visitor.use("other reading");
  await visitor.call("settled");
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["a", "b"], Q: ["b"] });
});

test("real files end with the known counts", withCorpus, async (t) => {
  const visitor = await visit(t);
  const files = answers(/^(hyperbench\/cq|pace-td\/control-flow)\//);
  for (const known of files) {
    const found = await visitor.page.evaluate(
      async (text) => {
        const { joinlab } = window;
        const finish = async (lesson) => {
          await joinlab.lesson(lesson);
          await joinlab.seek(joinlab.state().steps - 1);
          return joinlab.state();
        };
        await joinlab.load(text);
        const { alpha, gamma } = joinlab.state().classes;
        return {
          tree: alpha ? (await finish("rehang")).edges.length : "-",
          edges: alpha ? (await finish("union-join")).edges.length : "-",
          nodes: gamma ? (await finish("bachman")).nodes.length : "-",
        };
      },
      readFileSync(known.path, "utf8"),
    );
    const tree = known.alpha === "yes" ? known.hyperedges - known.components : "-";
    assert.equal(
      Object.values(found).join(),
      [tree, known.union_join_edges, known.bachman_nodes].join(),
      known.file,
    );
  }
  t.diagnostic(`${files.length} files`);
});

test("the Text panel offers the other reading, and an edit keeps the user's text", async (t) => {
  const visitor = await visit(t);
  await visitor.use("text");
  await visitor.press("ControlOrMeta+a");
  await visitor.page.keyboard.type("# a note\nP(UV), T(VW)");
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["U", "V"], T: ["V", "W"] });
  await visitor.click("vertex", "U");
  await visitor.press("Delete");
  assert.equal(await visitor.page.inputValue("#text"), "# a note\nP(V), T(VW)");
  await visitor.press("ControlOrMeta+z");
  const { x, y } = await visitor.find("control", "read as hyperbench");
  // The click must not wait for a frame.
  await visitor.page.evaluate(() => Object.assign(window, { requestAnimationFrame: () => 0 }));
  await visitor.mouse.click(x, y);
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["UV"], T: ["VW"] });
  assert.equal(await visitor.page.inputValue("#text"), "# a note\nP(UV), T(VW)");
});

/** As a paste onto the page does. */
async function paste(visitor, text) {
  await visitor.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

const says = (visitor, start) =>
  visitor.page.waitForFunction((start) => window.joinlab.state().message.startsWith(start), start);

test("after a paste the page says what it read, which leads to the text", async (t) => {
  const visitor = await visit(t);
  const rule = "A(u) :− P(u, v), T(v, w), S(w, u)";
  await paste(visitor, rule);
  await says(visitor, "Read a rule: 3 atoms, 3 variables.");
  await visitor.use("show text");
  assert.equal(await visitor.page.inputValue("#text"), rule);
});

test("a text that no format fits is read as a list on request, at any size", async (t) => {
  const visitor = await visit(t);
  for (const rest of ["\n".repeat(2 ** 18), "\nv w"]) {
    const before = (await visitor.state()).hypergraph;
    await paste(visitor, `u <> v${rest}`);
    await visitor.page.waitForFunction(() =>
      window.joinlab.scene().some(({ name }) => name === "other reading"),
    );
    assert.match((await visitor.state()).message, /^Line 1, column 3:/);
    assert.deepEqual((await visitor.state()).hypergraph, before);
    await visitor.use("other reading");
    await says(visitor, "Read a list:");
    await visitor.page.waitForFunction(() =>
      window.joinlab.scene().some(({ name }) => name === "text"),
    );
    assert.deepEqual((await visitor.state()).hypergraph.R1, ["u", "<>", "v"]);
  }

  await visitor.use("text");
  await visitor.page.fill("#text", "P: u v!");
  await visitor.use("read as list");
  await visitor.page.fill("#text", "P: u v! w");
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["u", "v!", "w"] });
  await visitor.reload();
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["u", "v!", "w"] });
});

test("the page reads UTF-16 and Windows-1252", async (t) => {
  const visitor = await visit(t);
  for (const bytes of [
    [0x80, 0x20, 0xe9],
    [...Buffer.from("€ é", "utf16le").swap16(), 0, 10],
  ]) {
    await visitor.page.evaluate((bytes) => window.joinlab.load(new Uint8Array(bytes)), bytes);
    assert.deepEqual((await visitor.state()).hypergraph, { R1: ["€", "é"] });
  }
});

test("whichever dialog opens first is set in the page's typeface", async (t) => {
  for (const controls of [["courses"], ["export", "export embed"], ["check decomposition"]]) {
    const visitor = await visit(t, { file: "dist/index.html#lesson=decompose" });
    await visitor.use(...controls);
    const title = visitor.page.locator("dialog[open] h2");
    assert.match(await title.evaluate((at) => getComputedStyle(at).fontFamily), /^"JoinLab Inter"/);
    await visitor.page.waitForFunction(() =>
      [...document.fonts].some(({ family, status }) => /Inter/.test(family) && status === "loaded"),
    );
  }
});
