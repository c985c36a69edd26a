import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Calls `use` with a new folder, and removes that afterwards. */
export function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "joinlab-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
