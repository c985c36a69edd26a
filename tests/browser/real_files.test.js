import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, asRow, withCorpus } from "../support/corpus.js";
import { visit } from "./page.js";

test("the page gives the known answers for real and typed files", withCorpus, async (t) => {
  const visitor = await visit(t, { width: 320, height: 240 });
  const notations = answers(/./, "notations").filter(({ rule }) => rule === "read");
  const rows = [...answers(/./), ...answers(/./, "typed"), ...notations];
  const found = await visitor.page.evaluate(
    async (files) => {
      await window.joinlab.lesson("sperner");
      const all = [];
      for (const file of files) {
        await window.joinlab.load(Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0)));
        all.push(await window.joinlab.analyze());
      }
      return all;
    },
    rows.map(({ path }) => readFileSync(path, "base64")),
  );
  rows.forEach(({ file, path: _, rule: __, ...expected }, at) => {
    assert.deepEqual(asRow(found[at]), expected, file);
  });
  t.diagnostic(`${rows.length} files`);
});

test("the page speaks of each doubtful notation", withCorpus, async (t) => {
  const visitor = await visit(t, { width: 320, height: 240 });
  for (const { file, path } of answers(/./, "notations").filter(({ rule }) => rule === "speak")) {
    await visitor.call("load", "a b");
    assert.equal((await visitor.state()).message, "");
    // A refusal speaks too.
    await Promise.allSettled([visitor.call("load", readFileSync(path, "utf8"))]);
    assert.notEqual((await visitor.state()).message, "", file);
  }
});
