// Times `joinlab width` on seeded hypergraphs, and beside det-k-decomp if JOINLAB_DETKDECOMP names
// that program and JOINLAB_HYPERBENCH a folder of files in its format.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { generator } from "../support/queries.js";
import { printTable, rounded } from "./tables.js";

const patience = 10_000;

function timed(program, args, options = {}) {
  const start = performance.now();
  const result = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  return { ...result, milliseconds: performance.now() - start };
}

function benchReach() {
  const { below } = generator(1);
  const drawn = (count, size, vertices) =>
    Array.from({ length: count }, () =>
      Array.from({ length: size }, () => `v${below(vertices)}`).join(" "),
    ).join("\n");
  const inputs = {
    "16 vertices, 80 pairs": drawn(80, 2, 16),
    "16 vertices, 40 triples": drawn(40, 3, 16),
    "30 hyperedges of 6": drawn(30, 6, 60),
    "200 hyperedges of 100": drawn(200, 100, 200),
    "a path of 10⁵ pairs": Array.from({ length: 1e5 }, (_, at) => `v${at} v${at + 1}`).join("\n"),
  };
  printTable(
    "Covers and widths",
    ["hypergraph", "`width`", "values that are only bounded"],
    Object.entries(inputs).map(([name, input]) => {
      const { stdout, milliseconds } = timed("dist/joinlab", ["width", "-", "--json"], { input });
      const open = Object.keys(JSON.parse(stdout)).filter((key) => key.endsWith("_bounds"));
      return [name, `${(milliseconds / 1000).toFixed(2)} s`, open.length];
    }),
  );
}

/** It is asked for k = 1, 2, … in turn. It writes its result beside its input, and so gets a copy. */
function rivalWidth(program, copy) {
  for (let width = 1, milliseconds = 0; milliseconds < patience; ++width) {
    const run = timed(program, [String(width), copy], {
      timeout: Math.ceil(patience - milliseconds),
    });
    if (run.status !== 0) break;
    milliseconds += run.milliseconds;
    if (run.stdout.includes("hypertree-width:")) return { width, milliseconds };
  }
  return null;
}

const filesIn = (folder) =>
  readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    return statSync(path).isDirectory() ? filesIn(path) : [path];
  });

function benchRival(program, folder) {
  const scratch = mkdtempSync(join(tmpdir(), "joinlab-"));
  const copy = join(scratch, "input.txt");
  const groups = new Map([["all", []]]);
  const seen = new Set();
  for (const file of filesIn(folder)) {
    if (seen.size === seen.add(readFileSync(file, "latin1")).size) continue;
    copyFileSync(file, copy);
    const rival = rivalWidth(program, copy);
    if (!rival) continue;
    const ours = timed("dist/joinlab", ["width", file, "--to", "htd"]);
    if (ours.stderr.includes("did not end") || Number(ours.stdout.split(" ")[3]) !== rival.width)
      throw new Error(`The widths of ${file} differ.`);
    for (const group of [
      "all",
      basename(dirname(file)),
      ...(rival.milliseconds >= 100 ? ["it takes 0.1 s or more"] : []),
    ])
      groups.set(group, [...(groups.get(group) ?? []), rival.milliseconds / ours.milliseconds]);
  }
  rmSync(scratch, { recursive: true });
  const mean = (ratios) =>
    Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  printTable(
    "Hypertree width, against det-k-decomp",
    ["files", "decided", "times as fast, geometric mean", "at the least"],
    [...groups].map(([name, ratios]) => [
      name,
      ratios.length,
      rounded(mean(ratios)),
      rounded(Math.min(...ratios)),
    ]),
  );
}

export function benchWidths() {
  benchReach();
  const { JOINLAB_DETKDECOMP: program, JOINLAB_HYPERBENCH: folder } = process.env;
  if (program && folder) benchRival(program, folder);
}
