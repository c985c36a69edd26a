import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, asRow, withCorpus } from "../support/corpus.js";
import { visit } from "./page.js";

// tests/cli/real_files.test.js says why the .htd rows are left out.
test("the page gives the known answers for real and typed files", withCorpus, async (t) => {
  const visitor = await visit(t, { width: 320, height: 240 });
  const rows = [...answers(/(?<!\.htd)$/), ...answers(/./, "typed")];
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
  rows.forEach(({ file, path: _, ...expected }, at) => {
    assert.deepEqual(asRow(found[at]), expected, file);
  });
  t.diagnostic(`${rows.length} files`);
});
