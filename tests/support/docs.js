// The examples in the README and the docs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** The fenced blocks of one language, from a path below the project's root. */
export function examples(page, language) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].filter(
    (block) => block[1] === language,
  );
  assert.ok(blocks.length > 0, `${page} has no ${language} example.`);
  return blocks.map((block) => block[2]);
}

/** Turns each line `call; // → value` into `expect(call, value)`. */
export function withChecks(code) {
  const checked = code.replace(/^(\s*)(.*); \/\/ → (.*)$/gm, "$1expect($2, $3);");
  assert.notEqual(checked, code, "The example shows no result.");
  return checked;
}
