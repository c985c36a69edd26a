import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { colorAt, visit } from "./page.js";

test("Present fills the screen, takes a clicker's keys, and keeps its theme and text size", async (t) => {
  const visitor = await visit(t, { paints: true, reducedMotion: "reduce" });
  await visitor.use("present");
  await visitor.page.waitForFunction(() => document.fullscreenElement);
  assert.ok(!(await visitor.scene()).some(({ name }) => name === "examples"));
  await visitor.press("PageDown", "PageDown", "PageUp");
  assert.equal((await visitor.state()).step, 1);
  const { width } = await visitor.find("control", "next");
  await visitor.use("look", "dark", "larger text");
  await visitor.press("Escape");
  assert.ok(Math.abs((await visitor.find("control", "next")).width / width - 1.2) < 0.01);
  await visitor.press("Escape");
  await visitor.page.waitForFunction(() => !document.fullscreenElement);

  await visitor.reload();
  assert.deepEqual(colorAt(await visitor.screenshot(), { x: 2, y: 2 }), [0x19, 0x1d, 0x28]);
});

test("an embedded player leaves the scrolling, the keys and the saved work alone", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce", hasTouch: true });
  const { page } = visitor;
  await visitor.call("load", "P: x a\nQ: x b\nR: x c");
  await visitor.use("next", "export", "export embed");
  await page.locator("dialog[open]").waitFor();
  const snippet = await page.inputValue("#snippet");
  await visitor.press("Escape");
  await visitor.call("load", "Mine: a b");
  const stored = await page.evaluate(() => ({ ...localStorage }));

  const folder = mkdtempSync(path.join(tmpdir(), "joinlab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    path.join(folder, "course.html"),
    `<!doctype html><body style="height: 4000px">${snippet}`,
  );
  await page.goto(pathToFileURL(path.join(folder, "course.html")).href);
  const [, player] = page.frames();
  await player.evaluate(() => window.joinlab.ready);
  const state = () => player.evaluate(() => window.joinlab.state());
  const scrolls = async (act) => {
    await page.evaluate(() => window.scrollTo(0, 0));
    await act();
    await page.waitForFunction(() => window.scrollY > 30);
  };
  assert.deepEqual(Object.keys((await state()).hypergraph), ["P", "Q", "R"]);

  await visitor.press("ArrowRight");
  assert.equal((await state()).step, 1);
  await page.mouse.dblclick(60, 80);
  await visitor.press("ArrowRight");
  assert.equal((await state()).step, 2);
  await scrolls(() => page.mouse.wheel(0, 200));
  await scrolls(() => visitor.press("PageDown"));
  const devtools = await page.context().newCDPSession(page);
  await scrolls(async () => {
    const touch = (type, ...touchPoints) =>
      devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: 100, y: 330 });
    for (let y = 300; y > 60; y -= 30) await touch("touchMove", { x: 100, y });
    await touch("touchEnd");
  });
  assert.equal((await state()).step, 2);
  assert.equal((await player.evaluate(() => window.joinlab.analyze())).vertices, 4);
  assert.deepEqual(await player.evaluate(() => ({ ...localStorage })), stored);
});
