// Times each algorithm, native and as wasm, and counts its instructions.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plot } from "./plot.js";
import { inScratchFolder } from "./scratch.js";
import { printByShape } from "./tables.js";

const shapes = "general alpha beta gamma interval star path chain reduction hub".split(" ");
const native = "build/native/tests/bench/core_bench";
// Node would otherwise start with code that it has not optimised.
const platforms = {
  native: [native],
  wasm: [process.execPath, "--no-liftoff", "build/web/tests/bench/core_bench.js"],
};

function measure([program, ...flags], shape, size, ...more) {
  process.stderr.write(`${shape} ${size} `);
  const output = execFileSync(program, [...flags, shape, String(size), ...more], {
    encoding: "utf8",
  });
  return output
    .trim()
    .split("\n")
    .map((line) => {
      const result = JSON.parse(line);
      return { shape, size, ...result, work: result.incidences + result.edges };
    });
}

export function benchCore(sizes) {
  const results = [];
  for (const shape of shapes) {
    // The hub of this size has 10⁵ leaves.
    for (const size of shape === "hub" ? [...sizes, 3e5].sort((a, b) => a - b) : sizes) {
      for (const [platform, command] of Object.entries(platforms))
        results.push(...measure(command, shape, size).map((result) => ({ platform, ...result })));
      // Wasm cannot ask for huge pages, so at one size it is also compared with native code without them.
      if (size === 1e6)
        results.push(
          ...measure([native], shape, size, "--small-pages").map((result) => ({
            platform: "small pages",
            ...result,
          })),
        );
    }
  }
  writeFileSync("build/bench.json", JSON.stringify(results));
  writeFileSync("build/bench.svg", plot(results));

  const table = (title, size, cell) =>
    printByShape(`${title}, at N = ${size}`, results, (shape, task) => {
      const [own, wasm, small] = results.filter(
        (at) => at.shape === shape && at.task === task && at.size === size,
      );
      return own && cell(own, wasm, small);
    });
  for (const size of sizes) {
    table("Native ns per (N + |G|)", size, (own) => own.ns / own.work);
    table("wasm time ÷ native time", size, (own, wasm) => wasm.ns / own.ns);
    if (size === 1e6)
      table(
        "wasm time ÷ native time without huge pages",
        size,
        (_, wasm, small) => wasm.ns / small.ns,
      );
    table("Peak bytes per incidence", size, (own) => own.bytes / own.incidences);
    table("MB/s", size, (own) => (own.text ? (own.text / own.ns) * 1e3 : undefined));
  }
}

function counted(folder, shape, size, ...more) {
  const output = join(folder, "counts");
  const flags = [
    "-q",
    "--tool=callgrind",
    "--toggle-collect=measured_run",
    "--dump-after=measured_run",
    `--callgrind-out-file=${output}`,
  ];
  return measure(["valgrind", ...flags, native], shape, size, "--once", ...more).map(
    (result, at) => ({
      ...result,
      instructions: Number(readFileSync(`${output}.${at + 1}`, "utf8").match(/^totals: (\d+)/m)[1]),
    }),
  );
}

/** Each has a title, its shapes, its two sizes and the flags of core_bench. */
const scalings = [
  ["The algorithms", shapes.filter((shape) => shape !== "star"), [2e4, 2e5]],
  // The star's union join graph is quadratic.
  ["The star", ["star"], [1500, 15000]],
  [
    "Long obstructions",
    "wheel thick-triangle leafy-triangle covered-ring tucker".split(" "),
    [2e4, 2e5],
    "--only",
    "^(analyze|witnesses)$",
  ],
  ["Decompositions", ["big-ear", "two-hubs", "covered-ring", "hub"], [1500, 15000], "--graphs"],
];

export function benchScaling() {
  for (const [title, chosen, sizes, ...flags] of scalings) {
    const results = chosen.flatMap((shape) =>
      sizes.flatMap((size) => inScratchFolder((folder) => counted(folder, shape, size, ...flags))),
    );
    for (const key of ["instructions", "bytes"]) {
      printByShape(
        `${title}: the factor in ${key} for ten times the N + |G|`,
        results,
        (shape, task) => {
          const [small, large] = results.filter((at) => at.shape === shape && at.task === task);
          return large && (large[key] / small[key]) ** (1 / Math.log10(large.work / small.work));
        },
      );
    }
  }
}
