import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, withCorpus } from "../support/corpus.js";
import { output, run } from "./command.js";

const linesOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first !== "c");

/** Checks a .td file against a .gr file by the rules of PACE, and gives its bags. */
function validBags(gr, td) {
  const [[, , n], ...edges] = linesOf(gr);
  const [[, , count, largest, vertices], ...rest] = linesOf(td);
  const bags = new Map(rest.filter(([b]) => b === "b").map(([, id, ...bag]) => [id, bag]));
  const tree = rest.filter(([b]) => b !== "b");
  const all = [...bags.values()];
  assert.deepEqual([bags.size, tree.length + 1, vertices], [+count, +count, n]);
  assert.equal(Math.max(...all.map((bag) => bag.length)), +largest);
  const holders = (set) => all.filter((bag) => set.every((vertex) => bag.includes(vertex))).length;
  const reached = new Set(["1"]);
  for (const id of reached) {
    for (const ends of tree.filter((ends) => ends.includes(id))) reached.add(ends[0]).add(ends[1]);
  }
  assert.equal(reached.size, bags.size);
  for (let vertex = 1; vertex <= n; ++vertex) {
    const within = tree.filter((ends) => ends.every((id) => bags.get(id).includes(`${vertex}`)));
    assert.equal(holders([`${vertex}`]), within.length + 1);
  }
  assert.ok(edges.every((edge) => holders(edge) > 0));
  assert.ok(all.every((bag) => holders(bag) === 1));
  return all;
}

const square = "p tw 6 5\n1 2\n2 3\n3 4\n4 1\n4 5\n";

test("cliques names a chordless cycle, and exits with 1", () => {
  const { status, stdout, stderr } = run("derive cliques -", square);
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /1, 2, 3 and 4 form a chordless cycle/);
  assert.equal(output("derive cliques -", "graph { x -- y -- z -- x; w }"), "K1: w\nK2: x y z\n");
});

test("atoms and bags keep a vertex with no neighbour, and bags say how good they are", () => {
  const atoms = validBags(square, output("derive atoms - --to td", square));
  assert.deepEqual(atoms.map(String).sort(), ["1,2,3,4", "4,5", "6"]);
  const { stdout, stderr } = run("derive bags - --to td", square);
  assert.equal(validBags(square, stdout).length, 4);
  assert.match(stderr, /^[^\n]*Width 2, lower bound 2: this is optimal.\n$/);
  const witness = JSON.parse(output("derive bags - --witness", square));
  assert.deepEqual(
    [witness.optimal, witness.minor.length > 2, witness.tree.length],
    [true, true, 2],
  );
  assert.equal(run("derive dual - --witness", square).status, 2);
});

test("the traces of the graph algorithms tell what they did", () => {
  const count = (name, kind) =>
    output(`trace ${name} -`, square)
      .trim()
      .split("\n")
      .filter((line) => JSON.parse(line).event === kind).length;
  assert.deepEqual(
    [count("cliques", "broken"), count("elimination", "filled"), count("atoms", "split")],
    [1, 1, 3],
  );
});

test("real graphs get their known atoms, and bags as narrow as NetworkX's", withCorpus, (t) => {
  const sums = { own: 0, known: 0, optimal: 0, dot: 0 };
  for (const { path, ...row } of answers(/./, "graphs")) {
    const gr = readFileSync(path, "utf8");
    const td = output(["derive", "atoms", path, "--to", "td"]);
    const atoms = validBags(gr, td);
    assert.deepEqual(
      [
        atoms.length,
        Math.max(...atoms.map((atom) => atom.length)),
        +output("union-join - --count", td),
      ],
      [+row.atoms, +row.largest_atom, +row.atom_graph_edges],
      path,
    );
    const cliques = run(["derive", "cliques", path, "--to", "td"]);
    assert.equal(cliques.status, row.chordal === "yes" ? 0 : 1, path);
    if (cliques.status === 0) assert.equal(validBags(gr, cliques.stdout).length, +row.atoms);

    const { stdout, stderr } = run(["derive", "bags", path, "--to", "td"]);
    const [width, bound] = stderr
      .match(/Width (\d+), lower bound (\d+)/)
      .slice(1)
      .map(Number);
    assert.equal(Math.max(...validBags(gr, stdout).map((bag) => bag.length)), width + 1);
    assert.ok(bound <= (row.published_width === "-" ? width : +row.published_width), path);
    assert.equal(stderr.includes("optimal"), width === bound);
    sums.own += width;
    sums.known += +row.min_fill_width;
    sums.optimal += width === bound;

    const dot = path.replace(/gr$/, "dot");
    if (!existsSync(dot)) continue;
    assert.equal(JSON.parse(output(["analyze", dot, "--json"])).hyperedges, +row.edges, dot);
    ++sums.dot;
  }
  t.diagnostic(JSON.stringify(sums));
  assert.ok(sums.own <= sums.known && sums.dot > 0);
});
