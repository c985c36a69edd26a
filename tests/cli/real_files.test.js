import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, asRow, withCorpus } from "../support/corpus.js";
import { output } from "./command.js";

function check(t, rows) {
  for (const { file, path, ...expected } of rows) {
    assert.deepEqual(asRow(JSON.parse(output(["analyze", path, "--json"]))), expected, file);
  }
  t.diagnostic(`${rows.length} files`);
}

test("analyze gives the known answers for real files", withCorpus, (t) => {
  check(t, answers(/(?<!\.htd)$/));
});

// The table's rows for these files take the letters `b` and `w` for hyperedges, so they are not used.
test("the bags of a hypertree decomposition are its hyperedges", withCorpus, () => {
  for (const { path } of answers(/\.htd$/)) {
    const bags = readFileSync(path, "utf8")
      .match(/^b .*/gm)
      .map((line) => new Set(line.trim().split(/ +/).slice(2)));
    const { hyperedges, size } = JSON.parse(output(["analyze", path, "--json"]));
    assert.deepEqual(
      [hyperedges, size],
      [bags.length, bags.reduce((sum, bag) => sum + bag.size, 0)],
    );
  }
});

test("analyze gives the known answers for typed files", withCorpus, (t) => {
  check(t, answers(/./, "typed"));
});
