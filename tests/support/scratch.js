// Folders that last for one test, and programs that run in them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const project = fileURLToPath(new URL("../..", import.meta.url));

export class Scratch {
  constructor(t) {
    this.path = mkdtempSync(join(tmpdir(), "joinlab-"));
    t.after(() => rmSync(this.path, { recursive: true, force: true }));
  }

  write(name, text) {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), text);
  }

  /** Standard output of a run that must succeed. */
  run(program, ...args) {
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.path,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    assert.equal(
      status,
      0,
      `${program} ${args.join(" ")}\n${error ?? stdout.slice(-4000) + stderr}`,
    );
    return stdout;
  }

  /** Makes this a git repository of the project's sources as they are now, and returns its URL. */
  asRepository() {
    const skipped = [".git", "build", "dist", "node_modules"].map((name) => `--exclude=./${name}`);
    this.run("tar", "-cf", "sources.tar", "-C", project, ...skipped, ".");
    this.run("tar", "-xf", "sources.tar", "--no-same-owner");
    rmSync(join(this.path, "sources.tar"));
    this.run("git", "init", "-q", "-b", "main");
    this.run("git", "add", ".");
    this.run(
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "-c",
      "commit.gpgsign=false",
      "commit",
      "-qm",
      "Sources",
    );
    return `file://${this.path}`;
  }
}
