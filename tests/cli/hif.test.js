import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { answers, withCorpus } from "../support/corpus.js";
import { output } from "./command.js";

test("other tools' weights, directions, attributes and number ids survive HIF", () => {
  const incidences = [
    { edge: 1, node: "a", direction: "head", weight: -2.5 },
    { edge: 1, node: "a", direction: "tail", attrs: { deep: [{ x: null }] } },
    { edge: 1, node: 7 },
  ];
  const nodes = [{ node: "a", attrs: { label: "é" } }, { node: 7 }, { node: "alone", weight: 3 }];
  const edges = [{ edge: 1, attrs: { size: 2 } }];
  const given = { "network-type": "directed", metadata: { by: "x" }, nodes, edges, incidences };
  assert.deepEqual(JSON.parse(output("convert - --to hif", JSON.stringify(given))), {
    ...given,
    metadata: { by: "x", joinlab: { version: 1 } },
  });
});

test("real HIF files come out valid against the schema, with all their records", withCorpus, () => {
  const files = answers(/^hif\//);
  const read = (file) => JSON.parse(readFileSync(file, "utf8"));
  const schema = read(path.join(path.dirname(files[0].path), "../schema/hif_schema.json"));
  const validate = new Ajv({ strict: false }).compile(schema);
  const spelled = (record) =>
    JSON.stringify(record, (key, value) => {
      if (key === "edge" || key === "node") return String(value);
      return value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort())
        : value;
    });
  for (const { file, path } of files) {
    const written = JSON.parse(output(["convert", path, "--to", "hif"]));
    assert.ok(validate(written), file);
    for (const list of ["nodes", "edges", "incidences"]) {
      const kept = new Set(written[list].map(spelled));
      for (const record of read(path)[list] ?? [])
        assert.ok(kept.has(spelled(record)), `${file}: ${spelled(record)}`);
    }
  }
});
