import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { project, Scratch } from "../support/scratch.js";

/** Calls `need` on a system whose commands are the given scripts. */
function need(t, pairs, commands, { system = "debian 12", install = "" } = {}) {
  const folder = new Scratch(t);
  const all = {
    sudo: '"$@"',
    "apt-get": `[ "$1" != install ] || touch "${folder.path}/installed"`,
    ...commands,
  };
  for (const [name, script] of Object.entries(all)) {
    folder.write(name, `#!/bin/sh\n${script}\n`);
    chmodSync(join(folder.path, name), 0o755);
  }
  const script = `source cmake/tools.sh; system_name() { echo "${system}"; }; need ${pairs}`;
  const { status, stderr } = spawnSync("bash", ["-euc", script], {
    cwd: project,
    env: { PATH: `${folder.path}:${process.env.PATH}`, JOINLAB_INSTALL: install },
    encoding: "utf8",
  });
  return { status, stderr, installed: existsSync(join(folder.path, "installed")) };
}

test("a package that apt offers too old is named, and nothing is installed", (t) => {
  const { status, stderr, installed } = need(t, "absent=cmake absent=nodejs absent=g++", {
    "apt-cache": `case $2 in
      cmake) echo "  Candidate: 3.22.1-1ubuntu1.22.04.2" ;;
      nodejs) echo "  Candidate: 12.22.9~dfsg-1ubuntu3.6" ;;
      *) echo "  Candidate: 4:11.2.0-1ubuntu1" ;;
    esac`,
  });
  assert.deepEqual([status, installed], [1, false]);
  assert.match(stderr, /cmake 3\.22\.1 .* needs 3\.24 or later\. Get CMake from/);
  assert.match(stderr, /nodejs 12\.22\.9 .* needs 18 or later/);
  assert.doesNotMatch(stderr, /g\+\+/);
});

test("versions on PATH are compared as numbers, before anything is installed", (t) => {
  for (const [version, isEnough] of [
    ["3.9.6", false],
    ["3.22.1", false],
    ["3.24.0", true],
    ["4.0.1", true],
  ]) {
    const { status, installed } = need(t, "cmake=cmake absent=ninja-build", {
      cmake: `echo "cmake version ${version}"`,
      "apt-cache": 'echo "  Candidate: 1.10.1-1"',
    });
    assert.deepEqual([status, installed], [isEnough ? 0 : 1, isEnough], version);
  }
});

test("packages are installed on Debian 12, and elsewhere only on request", (t) => {
  for (const [system, install, installs] of [
    ["debian 12", "", true],
    ["debian 12", "OFF", false],
    ["debian 13", "", false],
    ["ubuntu 24.04", "", false],
    ["ubuntu 24.04", "ON", true],
  ]) {
    const commands = { "apt-cache": "true" };
    const { status, stderr, installed } = need(t, "absent=tcl", commands, { system, install });
    assert.deepEqual([status, installed], [installs ? 0 : 1, installs], `${system} ${install}`);
    if (!installs) assert.match(stderr, /Install these.*: tcl/);
    assert.equal(stderr.includes("JOINLAB_INSTALL=ON"), !installs && install === "");
  }
});

test("each locked package but marked, which only the browser runs, supports Node 18", () => {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const admits18 = (range) => /^\s*(\*|\^18\b|>=\s*v?(\d|1[0-8])\b)/.test(range);
  const others = Object.entries(packages)
    .filter(([, { engines }]) => !(engines?.node ?? "*").split("||").some(admits18))
    .map(([path]) => path);
  assert.deepEqual(others, ["node_modules/marked"]);
});
