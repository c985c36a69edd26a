import assert from "node:assert/strict";
import { test } from "node:test";
import { answers, asRow, withCorpus } from "../support/corpus.js";
import { output, run } from "./command.js";

function check(t, rows) {
  for (const { file, path, ...expected } of rows) {
    assert.deepEqual(asRow(JSON.parse(output(["analyze", path, "--json"]))), expected, file);
  }
  t.diagnostic(`${rows.length} files`);
}

test("analyze gives the known answers for real files", withCorpus, (t) => {
  check(t, answers(/./));
});

test("analyze gives the known answers for typed files", withCorpus, (t) => {
  check(t, answers(/./, "typed"));
});

test("each notation is read as meant, or the doubt is spoken", withCorpus, () => {
  for (const { file, path, rule, ...expected } of answers(/./, "notations")) {
    const { status, stdout, stderr } = run(["analyze", path, "--json"]);
    if (rule === "speak" && stderr !== "") continue;
    assert.equal(status, 0, stderr);
    assert.deepEqual(asRow(JSON.parse(stdout)), expected, file);
  }
});

test("what slides write is read as meant, and other notations are refused", withCorpus, () => {
  // The dialects of SQL have tests of their own.
  for (const { file, path, rule, ...expected } of answers(/./, "slides")) {
    const { status, stdout, stderr } = run(["analyze", path, "--json"]);
    if (rule === "speak" ? stderr !== "" : rule === "refuse" && status !== 0) continue;
    assert.equal(status, 0, stderr);
    assert.deepEqual(asRow(JSON.parse(stdout)), expected, file);
  }
});
