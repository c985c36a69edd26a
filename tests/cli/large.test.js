import assert from "node:assert/strict";
import { test } from "node:test";
import { output, run } from "./command.js";

const million = 1_000_000;

test("a path of a million hyperedges goes through every algorithm on the default stack", () => {
  const path = output(`generate path --hyperedges ${million}`);
  for (const algorithm of ["alpha", "beta", "gamma", "interval"]) {
    assert.equal(output(`union-join - --algorithm ${algorithm}`, path).split("\n").length, million);
    assert.equal(
      output(`subsets - --algorithm ${algorithm.replace("alpha", "general")}`, path),
      "",
    );
  }
  const { bachman_nodes, join_trees } = JSON.parse(output("analyze - --json", path));
  assert.deepEqual([bachman_nodes, join_trees], [2 * million - 1, "1"]);
});

test("a star of a million hyperedges is counted", () => {
  const star = output(`generate star --hyperedges ${million}`);
  const edges = (million * (million - 1)) / 2;
  assert.equal(output("union-join - --count --algorithm beta", star), `${edges}\n`);
  const { union_join_edges, join_trees } = JSON.parse(output("analyze - --json", star));
  assert.deepEqual([union_join_edges, join_trees], [edges, "1.00000e+5999988"]);
});

test("a long ring is its own obstruction for every class", () => {
  const length = 20_000;
  const ring = Array.from({ length }, (_, at) => `${at} ${(at + 1) % length}`).join("\n");
  const { witnesses } = JSON.parse(output("analyze - --json --witness", ring));
  assert.deepEqual(
    Object.values(witnesses).map((found) => found.hyperedges.length),
    Array(6).fill(length),
  );
  assert.equal(run("union-join -", ring).status, 1);
});

test("the witnesses of a large hypergraph speak in its own names", () => {
  const names = Array.from({ length: 30000 }, (_, at) => (at * 7919) % 30000);
  const text = `${names.map((at) => `E${at}: v${at} v${at + 1}`).join("\n")}\nE-1: v0 'q"'`;
  const { witnesses } = JSON.parse(output("analyze - --json --witness", text));
  const number = (name) => Number(name.slice(1));
  const apart = ([a, b]) => Math.abs(number(a) - number(b));
  assert.deepEqual(witnesses.alpha.edges.map(apart), Array(30000).fill(1));
  const path = witnesses.interval.hyperedges;
  assert.deepEqual(
    path.slice(1).map((name, at) => apart([name, path[at]])),
    Array(30000).fill(1),
  );
  assert.ok(witnesses.hypertree.edges.some((edge) => edge.sort().join() === 'q",v0'));
  const cyclic = JSON.parse(output("analyze - --json --witness", `${text}\nX: v500 v502`));
  assert.deepEqual(cyclic.witnesses.beta.hyperedges.sort(), ["E500", "E501", "X"]);
  assert.match(cyclic.witnesses.beta.reason, /v501/);
});

const oneHyperedge = (size) =>
  `Big: ${Array.from({ length: size }, (_, at) => `v${at}`).join(" ")}`;

test("a huge hyperedge is one bag, one atom and one clique, without its 2-section", () => {
  const size = 50_000;
  const ear = `${oneHyperedge(size)}\nEar: v0 p`;
  const ring = `${ear}\nA: p q\nB: q v1`;
  const sizes = (kind, text) =>
    JSON.parse(output(`derive ${kind} - --witness`, text))
      .hyperedges.map(({ vertices }) => vertices.length)
      .sort((a, b) => a - b);
  for (const kind of ["cliques", "atoms", "bags"]) assert.deepEqual(sizes(kind, ear), [2, size]);
  assert.deepEqual(sizes("atoms", ring), [4, size]);
  assert.deepEqual(sizes("bags", ring), [3, 3, size]);
  assert.match(
    run("derive bags -", ring).stderr,
    /Width 49999, lower bound 49999: this is optimal/,
  );
  assert.match(run("derive cliques -", ring).stderr, /not chordal.*v0.*q/);
});

test("a 2-section or a line graph that is too large is refused with its size", () => {
  const section = run("derive 2-section -", oneHyperedge(5000));
  assert.equal(section.status, 2);
  assert.match(section.stderr, /The 2-section has 12497500 edges, and the limit is 5000000/);
  const star = output("generate star --hyperedges 20000");
  assert.match(
    run("derive line-graph -", star).stderr,
    /The line graph has more than 100000000 edges/,
  );
});
