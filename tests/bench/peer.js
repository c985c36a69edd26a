// Times the union join graph and the subset graph beside the implementation of the paper's author.
// JOINLAB_PEER names a checkout of it. The instances come from its own generators.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./scratch.js";
import { printTable } from "./tables.js";

/**
 * `driver SHAPE list` writes the instance. `driver ALGORITHM RESULT FILE` reads it, so that it starts
 * with a heap that the generator has not used, and prints the edges and the milliseconds.
 */
const driver = String.raw`
#include <chrono>
#include <cstdio>
#include <string>
#include "algorithms/alphaAcyclic.h"
#include "algorithms/gammaAcyclic.h"
#include "algorithms/interval.h"
using Clock = std::chrono::steady_clock;
int main(int, char** words) {
  const std::string name = words[1], task = words[2];
  if (task == "list") {
    srand(1);
    const Hypergraph made = name == "alpha"   ? AlphaAcyclic::genrate(100000, 1000000)
                            : name == "gamma" ? GammaAcyclic::genrate(100000, 100000)
                                               : Interval::genrate(2000, 1000000);
    for (int edge = 0; edge < made.getESize(); ++edge) {
      printf("\nR%d:", edge);
      for (const int vertex : made[edge]) printf(" v%d", vertex);
    }
    return 0;
  }
  std::vector<intPair> pairs;
  FILE* const file = fopen(words[3], "r");
  for (int edge = 0, vertex = 0; fscanf(file, " R%d:", &edge) == 1;) {
    while (fscanf(file, " v%d", &vertex) == 1) pairs.emplace_back(edge, vertex);
  }
  auto& general = name == "simple"    ? SubsetGraph::pritchardSimple
                  : name == "reduced" ? SubsetGraph::pritchardReduced
                                      : SubsetGraph::pritchardRefinement;
  const auto start = Clock::now();
  const Hypergraph graph(pairs);
  const auto finish = [&](Clock::time_point end, size_t edges) {
    printf("[%zu, %f]", edges, std::chrono::duration<double, std::milli>(end - start).count());
  };
  if (task == "subsets") {
    const auto arcs = name == "gamma"      ? GammaAcyclic::subsetGraph(graph)
                      : name == "interval" ? Interval::subsetGraph(graph)
                                           : general(graph);
    finish(Clock::now(), arcs.size());
    return 0;
  }
  const Graph joined = name == "gamma"      ? GammaAcyclic::unionJoinGraph(graph)
                       : name == "interval" ? Interval::unionJoinGraph(graph)
                                            : AlphaAcyclic::unionJoinGraph(graph, general);
  const auto end = Clock::now();
  size_t ends = 0;
  for (size_t node = 0; node < joined.size(); ++node) ends += joined[node].size();
  finish(end, ends / 2);
}`;

const output = (program, ...words) =>
  execFileSync("sh", ["-c", 'ulimit -s unlimited; exec "$@"', "sh", program, ...words], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });

function compiled(checkout, folder) {
  const sources = ["algorithms", "dataStructures"].flatMap((part) =>
    readdirSync(join(checkout, part))
      .filter((name) => name.endsWith(".cpp"))
      .map((name) => join(checkout, part, name)),
  );
  const program = join(folder, "driver");
  writeFileSync(`${program}.cpp`, driver);
  const flags = ["-O3", "-w", "-include", "limits", "-I", checkout, "-o", program];
  output("c++", ...flags, `${program}.cpp`, join(checkout, "helper.cpp"), ...sources);
  return program;
}

function ourMilliseconds(result, file) {
  const { stderr } = spawnSync("dist/joinlab", [result, file, "--time"], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  return JSON.parse(stderr.trim().split("\n").at(-1)).compute_ms;
}

/** Each round keeps the better of two runs on either side. The row has the median round. */
function row(program, shape, result, file) {
  const edges = Number(output("dist/joinlab", result, file, "--count"));
  const theirs = (algorithm) => {
    const [found, milliseconds] = JSON.parse(output(program, algorithm, result, file));
    if (found !== edges) throw new Error(`The peer finds ${found} edges, and we find ${edges}.`);
    return milliseconds;
  };
  const betterOfTwo = (run, ...words) => Math.min(run(...words), run(...words));
  const [[fastest]] = ["simple", "reduced", "refinement", ...(shape === "alpha" ? [] : [shape])]
    .map((algorithm) => [algorithm, betterOfTwo(theirs, algorithm)])
    .sort((a, b) => a[1] - b[1]);
  const rounds = Array.from({ length: 7 }, () => {
    const peer = betterOfTwo(theirs, fastest);
    const own = betterOfTwo(ourMilliseconds, result, file);
    return [peer, own, peer / own];
  }).sort((a, b) => a[2] - b[2]);
  const range = [rounds[0], rounds.at(-1)].map((round) => round[2].toFixed(1)).join(" to ");
  return [shape, result, edges, fastest, ...rounds[3].map((figure) => figure.toFixed(1)), range];
}

export function benchPeer() {
  const checkout = process.env.JOINLAB_PEER;
  if (!checkout) return console.log("\nThe part `peer` is skipped: JOINLAB_PEER is not set.");
  inScratchFolder((folder) => {
    const program = compiled(checkout, folder);
    const file = join(folder, "input.txt");
    printTable(
      "Against the author's implementation",
      [
        "input",
        "result",
        "edges",
        "their algorithm",
        "peer, ms",
        "JoinLab, ms",
        "ratio",
        "in single rounds",
      ],
      ["alpha", "gamma", "interval"].flatMap((shape) => {
        writeFileSync(file, output(program, shape, "list"));
        return ["union-join", "subsets"].map((result) => row(program, shape, result, file));
      }),
    );
  });
}
