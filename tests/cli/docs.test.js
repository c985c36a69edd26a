import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { examples } from "../support/docs.js";
import { project, Scratch } from "../support/scratch.js";

test("the examples of the command run, and print what the docs show", (t) => {
  const folder = new Scratch(t);
  symlinkSync(join(project, "dist"), join(folder.path, "dist"));
  const shell = (script) =>
    folder.run("bash", "-eo", "pipefail", "-c", `PATH=$PWD/dist:$PATH\n${script}`);
  assert.match(shell(examples("docs/command.md", "sh")[0]), /\n499999500000\n$/);
  assert.deepEqual(
    JSON.parse(shell("joinlab analyze figure.txt --json")),
    JSON.parse(examples("docs/command.md", "json")[0]),
  );
  assert.match(shell(examples("README.md", "sh")[1]), /gamma +yes: pruning sequence/);
  assert.match(shell(examples("docs/sql.md", "sh")[0]), /\nEmma\n$/);
  assert.match(shell(examples("docs/graphs.md", "sh")[0]), /^3\ns td 4 3 6\n/);
  assert.equal(
    shell(examples("docs/widths.md", "sh")[0]).trim(),
    examples("docs/widths.md", "text")[0].trim(),
  );
  folder.write("list.txt", examples("docs/formats.md", "text")[0]);
  assert.match(shell("joinlab convert list.txt"), /^Orders: "order id" date$/m);
});

test("each link within the docs leads to a file and a heading", () => {
  for (const page of [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(join(project, "docs")).map((name) => `docs/${name}`),
  ]) {
    if (!page.endsWith(".md")) continue;
    for (const [link, file, anchor] of readFileSync(join(project, page), "utf8").matchAll(
      /\]\((?!http)([^)#]*)#?([^)]*)\)/g,
    )) {
      const target = join(project, file ? join(dirname(page), file) : page);
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (!anchor) continue;
      const headings = readFileSync(target, "utf8").match(/(?<=^#+ ).*/gm);
      assert.ok(
        headings.some(
          (text) =>
            text
              .toLowerCase()
              .replace(/[^\w -]/g, "")
              .replaceAll(" ", "-") === anchor,
        ),
        `${page}: ${link}`,
      );
    }
  }
});
