import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { output, run } from "./command.js";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]).sort();

test("the types and the manual name just the formats of the table", () => {
  const { stderr } = run("analyze - --format nonsense");
  const names = stderr
    .match(/The formats are (.*)[.]/)[1]
    .split(", ")
    .sort();
  const types = read("web/library/joinlab.d.ts");
  const type = (name) => found(types.match(new RegExp(`type ${name} =[^;]*`))[0], /"(.+?)"/g);
  assert.deepEqual([...type("WrittenFormat"), ...type("Format")].sort(), names);
  assert.deepEqual(found(read("docs/formats.md"), /^[|] `([a-z-]+)` [|]/gm), names);

  const written = names.filter((name) => run(`convert - --to ${name}`, "P: u v").status === 0);
  assert.deepEqual(type("WrittenFormat"), written);
});

test("convert writes JSON lists, and says when weights are dropped", () => {
  assert.deepEqual(JSON.parse(output("convert - --to json", "P: u v")), { P: ["u", "v"] });
  assert.match(run("convert - --to hmetis", "2 3 1\n5 1 2\n7 2 3\n").stderr, /weights/);
});

test("each example in the manual reads as the manual says", () => {
  const rows = [
    ...read("docs/formats.md").matchAll(/^[|] ``? ?(.+?) ?``? [|] ([{].*|refused) [|]$/gm),
  ];
  assert.ok(rows.length > 40);
  for (const [, example, expected] of rows) {
    const text = example.replaceAll(" ⏎ ", "\n").replaceAll("\\|", "|");
    const { status, stdout } = run("convert - --to json", text);
    const sets = status === 0 && Object.values(JSON.parse(stdout));
    const spelled = sets ? sets.map((set) => `{${set.sort().join(", ")}}`).join(" ") : "refused";
    assert.equal(spelled, expected, text);
  }
});
