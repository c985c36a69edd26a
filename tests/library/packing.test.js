import assert from "node:assert/strict";
import { test } from "node:test";
import { packed, unpacked } from "../../web/library/packing.js";

test("Packed bytes of any length come back, and need no escape", () => {
  for (let length = 0; length < 300; ++length) {
    for (const byte of [() => 255, (_, at) => (at * 151 + length) % 256]) {
      const bytes = Uint8Array.from({ length }, byte);
      assert.deepEqual(unpacked(packed(bytes)), bytes);
      assert.doesNotMatch(packed(bytes), /[^#-~]|[$'<\\`]/);
    }
  }
});
