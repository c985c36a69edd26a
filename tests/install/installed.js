// What must work in a folder that has the npm package installed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { examples, withChecks } from "../support/docs.js";
import { project, Scratch } from "../support/scratch.js";

export async function checkPackage(t, source, ...flags) {
  const folder = new Scratch(t);
  folder.write("package.json", '{"type": "module"}');
  folder.run("npm", "install", "--no-audit", "--no-fund", ...flags, source);

  const code = examples("docs/javascript.md", "js").join("\n");
  folder.write(
    "example.js",
    `import { deepStrictEqual as expect } from "node:assert";\n${withChecks(code)}`,
  );
  folder.run(process.execPath, "example.js");

  folder.write("example.ts", `${code}\n// @ts-expect-error\nunionJoin(5);\n`);
  folder.run(
    join(project, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "example.ts",
  );

  const env = { ...process.env, PORT: "0", DISPLAY: "", WAYLAND_DISPLAY: "" };
  const server = spawn("node_modules/.bin/joinlab", { cwd: folder.path, env, detached: true });
  t.after(() => server.exitCode ?? process.kill(-server.pid));
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const page = await fetch(String(line).match(/http:\/\/127\.0\.0\.1:\d+\//)[0]);
  assert.match(await page.text(), /Starting JoinLab/);
}
