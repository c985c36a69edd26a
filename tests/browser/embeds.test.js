import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { courseOf, ears, press } from "./courses.js";
import { Visitor, visit } from "./page.js";

/** Opens a teacher's page with that HTML, from a host on loopback that also has JoinLab. */
async function coursePage(t, visitor, html) {
  const joinlab = readFileSync(new URL("../../dist/index.html", import.meta.url));
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(url.startsWith("/joinlab") ? joinlab : `<!doctype html>${html}`);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => server.close().closeAllConnections());
  await visitor.page.context().setOffline(false);
  const { page } = new Visitor(await visitor.page.context().newPage());
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 120_000 });
  return page;
}

test("an embedded homework keeps its work where the browser allows, and else says so", async (t) => {
  const teacher = await visit(t);
  await teacher.call("course", courseOf(ears));
  await press(teacher, "Only look", "All stops", "Embed …");
  await teacher.page
    .getByText(/a reload then loses the work, and the student is told so/)
    .waitFor();
  const snippet = await teacher.page.locator("#snippet").inputValue();
  for (const isKept of [true, false]) {
    const sandbox = isKept ? "" : 'sandbox="allow-scripts allow-forms"';
    const page = await coursePage(
      t,
      teacher,
      snippet.replace(/src="[^?]*/, `${sandbox} src="/joinlab`),
    );
    const frame = page.frameLocator("iframe");
    await frame
      .getByText(isKept ? "Your work stays in this browser" : "a reload loses your work")
      .waitFor();
    await frame.getByLabel("Your name").fill("Ada");
    await page.keyboard.press("Enter");
    await frame.getByText(isKept ? /^Work of Ada$/ : "Work of Ada, lost on a reload").waitFor();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("s");
    if (isKept) await page.reload();
    await frame.getByRole("button", { name: "Hand in" }).click();
    await frame.getByText("0 of 2, unfinished").waitFor();
  }
});

const frames = (style) => `<iframe src="/joinlab?embed" style="${style}"></iframe>`.repeat(18);

/** For each frame, whether it holds a context. */
const holding = (page) =>
  page.evaluate(() =>
    Array.from(window.frames, (frame) => !frame.canvas.getContext("webgl2").isContextLost()),
  );

async function started(page) {
  let loads = 0;
  page.on("framenavigated", () => ++loads);
  await page.evaluate(() => Promise.all(Array.from(window.frames, (frame) => frame.joinlab.ready)));
  return () => loads;
}

for (const [deck, style] of [
  ["a long page", "display: block"],
  ["a deck of hidden slides", "display: none"],
]) {
  test(`of 18 embeds in ${deck}, only those in sight hold a context, and none reloads`, async (t) => {
    const page = await coursePage(
      t,
      await visit(t),
      frames(`${style}; width: 700px; height: 720px`),
    );
    const loads = await started(page);
    for (const at of [17, 0]) {
      await page.locator("iframe").evaluateAll(
        (all, [at, style]) => {
          all[17 - at].style.cssText += style;
          all[at].style.display = "block";
          all[at].scrollIntoView();
        },
        [at, style],
      );
      await page.waitForFunction(
        (at) => window.frames[at].still.hidden && !window.frames[17 - at].still.hidden,
        at,
      );
      const all = await holding(page);
      assert.ok(all[at] && all.filter(Boolean).length <= 3, String(all));
    }
    assert.equal(loads(), 0);
  });
}

test("with 18 embeds in sight at once, those without a context say so, and wake under the pointer", async (t) => {
  const page = await coursePage(t, await visit(t), frames("width: 190px; height: 200px"));
  const loads = await started(page);
  // The frames have stopped taking each other's contexts once no loss comes for a while.
  const paused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const all = Array.from(window.frames);
        const report = () => resolve(all.findIndex((frame) => !frame.paused.hidden));
        let timer = setTimeout(report, 3000);
        for (const frame of all)
          frame.canvas.addEventListener("webglcontextlost", () => {
            clearTimeout(timer);
            timer = setTimeout(report, 3000);
          });
      }),
  );
  const overflow = await page.evaluate((at) => {
    const { scrollHeight, clientHeight } = window.frames[at].paused;
    return scrollHeight - clientHeight;
  }, paused);
  assert.equal(overflow, 0);
  await page.locator("iframe").nth(paused).hover();
  await page.waitForFunction((at) => window.frames[at].paused.hidden, paused);
  assert.ok((await holding(page))[paused]);
  assert.equal(loads(), 0);
});
