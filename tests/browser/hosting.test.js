import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { examples, withChecks } from "../support/docs.js";
import { visit } from "./page.js";

const built = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url));

test("the page is one file of at most 3.5 MB that works under any path, and the library runs beside it", async (t) => {
  assert.ok(built("index.html").length <= 3.5e6);
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    const isLibrary = request.url.endsWith(".js");
    response.writeHead(200, { "content-type": isLibrary ? "text/javascript" : "text/html" });
    response.end(built(isLibrary ? "joinlab.js" : "index.html"));
  }).listen(0, "127.0.0.1");
  t.after(() => server.close());
  await once(server, "listening");
  const address = `http://127.0.0.1:${server.address().port}/course/week%203/`;

  const page = await (await visit(t, { width: 500, height: 400, offline: false })).page
    .context()
    .newPage();
  await page.goto(address);
  const code = withChecks(examples("docs/page-api.md", "js")[0]);
  const results = await page.evaluate(
    `(async () => { const all = []; const expect = (...pair) => all.push(pair); ${code}; return all; })()`,
  );
  for (const [found, expected] of results) assert.deepEqual(found, expected);
  assert.ok((await page.evaluate(() => window.joinlab.link())).startsWith(`${address}#v1.`));
  assert.deepEqual(asked, ["/course/week%203/"]);
  assert.equal(
    await page.evaluate(async () => (await import("./joinlab.js")).analyze("a b\nb c").join_trees),
    "1",
  );
});
