import assert from "node:assert/strict";
import { test } from "node:test";
import { Visitor, visit } from "./page.js";

const calm = { reducedMotion: "reduce" };

/** As Safari does, refuses the clipboard and new tabs once the click's own event is over. */
function insistOnTheClick() {
  const inClick = () => /^(pointer|click|key)/.test(window.event?.type ?? "");
  const refusal = () => Promise.reject(new DOMException("No gesture", "NotAllowedError"));
  navigator.clipboard.writeText = refusal;
  navigator.clipboard.write = async ([item]) => {
    if (!inClick()) return refusal();
    window.copied = await (await item.getType("text/plain")).text();
  };
  const { open } = window;
  window.open = (...args) => (inClick() ? open(...args) : null);
}

test("Share asks for the clipboard within the click", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.page.evaluate(insistOnTheClick);
  await visitor.use("share");
  await visitor.page.getByText(/The link is copied/).waitFor({ state: "attached" });
  assert.equal(await visitor.page.evaluate(() => window.copied), await visitor.call("link"));
});

test("an embedded player opens its tab within the click", async (t) => {
  const visitor = await visit(t, { file: "dist/index.html?embed", ...calm });
  await visitor.call("load", "P: a b");
  await visitor.page.evaluate(insistOnTheClick);
  const opening = visitor.page.context().waitForEvent("page");
  await visitor.use("open in JoinLab");
  const tab = new Visitor(await opening);
  await tab.page.waitForURL(/index\.html/);
  await tab.page.evaluate(() => window.joinlab.ready);
  assert.deepEqual((await tab.state()).hypergraph, { P: ["a", "b"] });
  await tab.find("control", "examples");
  assert.equal(await tab.page.evaluate(() => window.opener), null);
});

test("a link that the clipboard refuses is shown, and never comes back over later work", async (t) => {
  const visitor = await visit(t, calm);
  await visitor.page.evaluate(() => {
    navigator.clipboard.write = () => Promise.reject(new DOMException("No", "NotAllowedError"));
  });
  await visitor.call("load", "Old: a b");
  await visitor.use("share");
  await visitor.page.locator("dialog[open]").waitFor();
  assert.equal(await visitor.page.inputValue("#snippet"), await visitor.call("link"));
  await visitor.press("Escape");
  await visitor.call("load", "New: c d");
  await visitor.reload();
  assert.deepEqual((await visitor.state()).hypergraph, { New: ["c", "d"] });
});
