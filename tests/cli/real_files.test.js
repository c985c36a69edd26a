import assert from "node:assert/strict";
import { test } from "node:test";
import { answers, withCorpus } from "../support/corpus.js";
import { output } from "./command.js";

function check(t, rows) {
  for (const { file, path, ...expected } of rows) {
    const { classes, ...counts } = JSON.parse(output(["analyze", path, "--json"]));
    const spelled = (value) =>
      typeof value === "boolean" ? (value ? "yes" : "no") : String(value ?? "-");
    const found = Object.entries({ ...counts, ...classes }).map(([key, value]) => [
      key,
      spelled(value),
    ]);
    assert.deepEqual(Object.fromEntries(found), expected, file);
  }
  t.diagnostic(`${rows.length} files`);
}

test("analyze gives the known answers for real files", withCorpus, (t) => {
  check(t, answers(/^(hyperbench|pace-td|edgelist)\//));
});

test("analyze gives the known answers for typed files", withCorpus, (t) => {
  check(t, answers(/^(?!title-above-header).*\.(txt|dl|csv)$/, "typed"));
});
