import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { examples } from "../support/docs.js";
import { project, Scratch } from "../support/scratch.js";

const [byPackage, byFetching] = examples("docs/cpp.md", "cmake");

/** Builds and runs the example of docs/cpp.md. */
function consume(folder, lists, ...flags) {
  folder.write("main.cpp", examples("docs/cpp.md", "cpp")[0]);
  folder.write(
    "CMakeLists.txt",
    `cmake_minimum_required(VERSION 3.24)\nproject(example CXX)\nadd_executable(example main.cpp)\n${lists}`,
  );
  folder.run("cmake", "-S", ".", "-B", "build", "-G", "Ninja", ...flags);
  folder.run("cmake", "--build", "build");
  assert.equal(folder.run("build/example"), examples("docs/cpp.md", "text")[0]);
}

test("the installed library is found, and its headers need nothing else", (t) => {
  const folder = new Scratch(t);
  folder.run("cmake", "--install", join(project, "build/native"), "--prefix", "prefix");
  const headers = folder.run("find", "prefix/include", "-name", "*.hpp").trim().split("\n");
  // Release 0.1 had these elsewhere.
  for (const name of ["utf8", "list", "td", "graph_writer", "notation/sets"])
    assert.ok(headers.includes(`prefix/include/joinlab/formats/${name}.hpp`), name);
  for (const name of ["alpha/dense_union_join", "subsets/sifted_subsets", "gamma/gamma_cycle"])
    assert.ok(headers.includes(`prefix/include/joinlab/${name}.hpp`), name);
  folder.write(
    "headers.cpp",
    headers.map((path) => `#include <${path.replace("prefix/include/", "")}>\n`).join(""),
  );
  consume(
    folder,
    `${byPackage}target_sources(example PRIVATE headers.cpp)`,
    `-DCMAKE_PREFIX_PATH=${folder.path}/prefix`,
  );
});

test("FetchContent builds the library alone", (t) => {
  const folder = new Scratch(t);
  consume(
    folder,
    byFetching,
    `-DJOINLAB_URL=${new Scratch(t).asRepository()}`,
    `-DJOINLAB_DOWNLOADS=${project}build/downloads`,
    "-DCMAKE_UNITY_BUILD=ON",
  );
  const fetched = readdirSync(join(folder.path, "build/_deps")).filter((name) =>
    name.endsWith("-src"),
  );
  assert.deepEqual(fetched.sort(), [
    "joinlab-src",
    "libtommath-src",
    "nlohmann-json3-src",
    "pugixml-src",
    "utf8proc-src",
  ]);
});
