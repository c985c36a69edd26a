// What the owners in ui/course get of the browser: its storage, Markdown, and Unicode.
import { nestsDeeperThan, paragraphsOf } from "./markdown.js";
import { blocksOf, markdownOf } from "./markdown_blocks.js";

/**
 * @param {import("../storage.js").Store} store
 * @param {boolean} embedded
 * @returns {import("./host.js").Platform}
 */
export const platformFor = (store, embedded) => ({
  read: (key) => store.read(key),
  write: (key, json) => store.write(key, json),
  keys: () => store.keys(),
  keepsPractice: !embedded,
  blocksOf,
  markdownOf,
  nestsDeeperThan,
  paragraphsOf,
  foldName: (name) => name.normalize("NFC").toLowerCase().replace(/\s+/g, ""),
  sortsBefore: (first, second) => first.localeCompare(second) < 0,
});
