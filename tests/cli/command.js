// Runs dist/joinlab.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const program = fileURLToPath(new URL("../../dist/joinlab", import.meta.url));

/** `words` is a list, or a string to split at spaces. */
export function run(words, input = "") {
  const args = Array.isArray(words) ? words : words.split(" ");
  return spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 30 });
}

/** Standard output of a run that must succeed. */
export function output(words, input) {
  const { status, stdout, stderr } = run(words, input);
  assert.equal(status, 0, stderr);
  return stdout;
}
