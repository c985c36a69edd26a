// Times the command on large graphs, from reading the file to writing the result.
import { spawnSync } from "node:child_process";
import { printTable } from "./tables.js";

let state = 1;
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}

/** Each new vertex joins a clique of k. An edge is kept with the given chance. */
function partialKTree(count, k, percent) {
  const cliques = [[]];
  const edges = [];
  for (let vertex = 0; vertex < count; ++vertex) {
    const clique = cliques[vertex <= k ? vertex : k + below(cliques.length - k)];
    for (const other of clique) if (below(100) < percent) edges.push([vertex, other]);
    cliques.push(
      vertex < k ? [...clique, vertex] : [...clique.filter((_, at) => at !== vertex % k), vertex],
    );
  }
  return [count, edges];
}

function grid(side) {
  const edges = [];
  for (let vertex = 0; vertex < side * side; ++vertex) {
    if (vertex % side > 0) edges.push([vertex - 1, vertex]);
    if (vertex >= side) edges.push([vertex - side, vertex]);
  }
  return [side * side, edges];
}

const random = (count, edges) => [
  count,
  Array.from({ length: edges }, () => [below(count), below(count)]),
];

function grFile([count, edges]) {
  const numbers = Array.from({ length: count }, (_, at) => at + 1);
  for (let at = count - 1; at > 0; --at) {
    const other = below(at + 1);
    [numbers[at], numbers[other]] = [numbers[other], numbers[at]];
  }
  return `p tw ${count} ${edges.length}\n${edges.map(([a, b]) => `${numbers[a]} ${numbers[b]}\n`).join("")}`;
}

function timed(kind, input) {
  const start = performance.now();
  const { status, stderr } = spawnSync("dist/joinlab", ["derive", kind, "-"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && !stderr.includes("not chordal")) throw new Error(stderr);
  const widths = stderr.match(/Width (\d+), lower bound (\d+)/);
  return [
    `${((performance.now() - start) / 1000).toFixed(2)} s`,
    ...(widths ? [`${widths[2]} to ${widths[1]}`] : []),
  ];
}

export function benchGraphs() {
  const graphs = {
    "a 10-tree": partialKTree(1e5, 10, 100),
    "a tree": partialKTree(1e6, 1, 100),
    "half of a 5-tree": partialKTree(1e4, 5, 50),
    "a grid": grid(100),
    "random, m = 1.5 n": random(1e4, 1.5e4),
    "random, m = 3 n": random(1e4, 3e4),
  };
  printTable(
    "Graphs",
    ["graph", "vertices", "edges", "`cliques`", "`atoms`", "`bags`", "treewidth"],
    Object.entries(graphs).map(([name, graph]) => {
      const input = grFile(graph);
      return [
        name,
        graph[0],
        graph[1].length,
        ...["cliques", "atoms", "bags"].flatMap((kind) => timed(kind, input)),
      ];
    }),
  );
}
