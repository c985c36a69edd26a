import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { Visitor, visit } from "./page.js";

const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
const ready = (visitor) => visitor.page.evaluate(() => window.joinlab.ready);

/** Another tab of the same browser. */
async function openTab(visitor, fragment = "") {
  const tab = new Visitor(await visitor.page.context().newPage());
  await tab.page.goto(visitor.page.url().split("#")[0] + fragment);
  await ready(tab);
  return tab;
}

/** The state and the saved text, which has the places. */
const work = async (visitor) => [
  { ...(await visitor.state()), message: "" },
  await visitor.call("export", "hif"),
];

async function makeWork(visitor) {
  await visitor.call("load", "# mine\nP: x a\nQ: x b\nR: x c");
  const a = await visitor.find("vertex", "a");
  await visitor.drag([a, { x: a.x + 30, y: a.y + 20 }]);
  await visitor.use("lessons", "lesson explore", "next", "rehang this tree", "next", "next");
}

test("a reload, a lost WebGL context, a link and a saved file each bring the work back", async (t) => {
  const visitor = await visit(t, { paints: true });
  await visitor.withoutPainting(() => makeWork(visitor));
  const before = await work(visitor);
  await visitor.reload();
  assert.deepEqual(await work(visitor), before);

  const picture = await visitor.screenshot();
  await visitor.page.evaluate(async () => {
    window.canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
    await new Promise((resolve) => window.canvas.addEventListener("webglcontextrestored", resolve));
  });
  assert.ok((await visitor.screenshot()).data.equals(picture.data));
  assert.deepEqual(await work(visitor), before);

  const link = await visitor.call("link");
  const [download] = await Promise.all([
    visitor.page.waitForEvent("download"),
    visitor.press("Control+s"),
  ]);
  const stranger = await Visitor.open(visitor.page.context().browser());
  assert.deepEqual(await work(await openTab(stranger, new URL(link).hash)), before);
  await stranger.call("load", readFileSync(await download.path(), "utf8"));
  assert.deepEqual(await work(stranger), before);
});

test("two tabs keep their own work, and each can reach the other's", async (t) => {
  const first = await visit(t);
  await first.call("load", "P: a b");
  const second = await openTab(first);
  assert.deepEqual((await second.state()).hypergraph, { P: ["a", "b"] });
  await second.click("vertex", "a");
  await second.press("Delete");
  await first.page.bringToFront();
  await first.reload();
  assert.deepEqual((await first.state()).hypergraph, { P: ["a", "b"] });
  await first.use("file", "recent", "recent 1");
  await first.call("settled");
  assert.deepEqual((await first.state()).hypergraph, { P: ["b"] });
  await first.press("Control+z");
  assert.deepEqual((await first.state()).hypergraph, { P: ["a", "b"] });
});

test("with full storage the page says so and goes on", async (t) => {
  const visitor = await visit(t);
  await visitor.page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await visitor.call("load", "P: a b");
  const { message, hypergraph } = await visitor.state();
  assert.match(message, /storage is full or blocked/);
  assert.deepEqual(hypergraph, { P: ["a", "b"] });
});

const titles = (visitor) =>
  visitor.page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.includes(".document."))
      .map(([, text]) => JSON.parse(text))
      .sort((a, b) => a.savedAt - b.savedAt)
      .map(({ title }) => title[0])
      .join(""),
  );

test("full storage gives up unedited documents, oldest first, and only if that helps", async (t) => {
  const visitor = await visit(t);
  const chain = (name, length) =>
    Array.from({ length }, (_, at) => `${name}${at}: v${at} v${at + 1}`).join("\n");
  await visitor.call("load", "Edited: a b");
  await visitor.press("v");
  for (const name of "PQ") await visitor.call("load", chain(name, 400));
  await visitor.page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size > 100; ) {
      try {
        localStorage.setItem(`filler ${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await visitor.call("load", chain("R", 390));
  assert.deepEqual([await titles(visitor), (await visitor.state()).message], ["EQR", ""]);
  await visitor.call("load", chain("S", 1500));
  assert.match((await visitor.state()).message, /storage is full/);
  assert.equal(await titles(visitor), "EQR");

  await visitor.page.evaluate(() => localStorage.removeItem("filler 0"));
  await visitor.use("file", "recent", "delete recent 3");
  await visitor.call("settled");
  assert.match((await visitor.state()).message, /room again/);
  assert.equal(await titles(visitor), "QRS");
});

test("Recent deletes one entry, also at a double click, and closes when the last one is gone", async (t) => {
  const visitor = await visit(t);
  for (const name of "PQR") await visitor.call("load", `${name}: a b`);
  await visitor.use("file", "recent");
  const cross = await visitor.find("control", "delete recent 1");
  await visitor.mouse.dblclick(cross.x, cross.y);
  await visitor.call("settled");
  assert.equal(await titles(visitor), "PQ");
  await visitor.use("delete recent 2", "delete recent 1", "next");
  const { hypergraph, step } = await visitor.state();
  assert.deepEqual([await titles(visitor), hypergraph, step], ["", { R: ["a", "b"] }, 1]);
});

test("after a crash, a new tab has the work", async (t) => {
  const visitor = await visit(t);
  await visitor.call("load", "P: a b c");
  await visitor.click("vertex", "a");
  await visitor.press("Delete");
  const before = await work(visitor);
  const crashed = visitor.page.waitForEvent("crash");
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  // The tab dies before it can answer.
  devtools.send("Page.crash").catch(() => {});
  await crashed;
  assert.deepEqual(await work(await openTab(visitor)), before);
});

test("with blocked storage the page starts, says so and goes on", async (t) => {
  const visitor = await visit(t);
  await visitor.page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  await visitor.reload();
  assert.match((await visitor.state()).message, /storage is full or blocked/);
  await visitor.call("load", "P: a b");
  assert.match(await visitor.call("link"), /#v1\./);
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["a", "b"] });
});

test("a link that is cut off, newer or too large gets a message, and the work stays", async (t) => {
  const visitor = await visit(t);
  await visitor.call("load", "P: a b");
  for (const [fragment, cause] of [
    [stored("v1-link.txt").trim().slice(0, -9), "cut off"],
    ["#v2.abc", "newer JoinLab"],
    [
      `#v1.${deflateSync(Buffer.alloc(17 * 2 ** 20, " ")).toString("base64url")}`,
      "more than 16 MB",
    ],
  ]) {
    await visitor.page.evaluate((fragment) => location.assign(fragment), fragment);
    await visitor.page.waitForFunction(
      (cause) => window.joinlab.state().message.includes(cause),
      cause,
    );
    assert.deepEqual((await visitor.state()).hypergraph, { P: ["a", "b"] });
  }
  const newer = stored("v1.hif.json").replace('"version":1', '"version":2');
  await assert.rejects(visitor.call("load", newer), /newer JoinLab/);
});

test("a file, a link and a stored state of version 1 open whole", async (t) => {
  const visitor = await visit(t);
  const check = async (tab) => {
    const { lesson, step, hypergraph, edges } = await tab.state();
    assert.deepEqual([lesson, step], ["rehang", 2]);
    assert.deepEqual(hypergraph, { P: ["x", "a"], Q: ["x", "b"], R: ["x", "c"] });
    assert.deepEqual(edges, [
      ["Q", "P"],
      ["R", "Q"],
    ]);
    const [now, then] = [await tab.call("export", "hif"), stored("v1.hif.json")].map((text) =>
      JSON.parse(text),
    );
    assert.deepEqual([now.nodes, now.edges], [then.nodes, then.edges]);
    assert.match(now.metadata.joinlab.settings.text, /^# mine/);
  };
  await visitor.page.evaluate(
    (entries) => Object.assign(localStorage, entries),
    JSON.parse(stored("v1-storage.json")),
  );
  await visitor.reload();
  await check(visitor);
  await visitor.call("load", "a");
  await check(await openTab(visitor, stored("v1-link.txt").trim()));
  await visitor.call("load", stored("v1.hif.json"));
  await check(visitor);
});

test("export() gives the hypergraph and the lesson's result, and keeps other tools' fields", async (t) => {
  const visitor = await visit(t);
  const incidences = [
    { edge: "P", node: "a", weight: 2 },
    { edge: "P", node: "b", weight: 3 },
    { edge: "Q", node: "b" },
  ];
  await visitor.call("load", JSON.stringify({ incidences }));
  await visitor.click("vertex", "a");
  await visitor.press("Delete", "t");
  await visitor.page.keyboard.type(" ");
  assert.deepEqual(JSON.parse(await visitor.call("export", "hif")).incidences, incidences.slice(1));
  assert.equal(await visitor.call("export", "hyperbench"), "P(b),\nQ(b).\n");
  assert.equal(await visitor.call("export", "tsv"), "Q\tP\n");
  await assert.rejects(visitor.call("export", "xml"), /no format “xml”/);
});
