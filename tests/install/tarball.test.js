import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { project, Scratch } from "../support/scratch.js";
import { checkPackage } from "./installed.js";

test("the tarball gives the library, its types and the page", async (t) => {
  // Packing runs the build script whatever the flags say, so it gets a copy without the script.
  const copy = new Scratch(t);
  for (const part of ["dist", "docs", "web"])
    cpSync(join(project, part), join(copy.path, part), { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(
    readFileSync(join(project, "package.json"), "utf8"),
  );
  copy.write("package.json", JSON.stringify(manifest));
  await checkPackage(t, join(copy.path, copy.run("npm", "pack", "--silent").trim()), "--offline");
});
