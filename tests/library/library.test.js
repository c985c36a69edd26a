import assert from "node:assert/strict";
import { test } from "node:test";
import * as joinlab from "../../dist/joinlab.js";
import { output } from "../cli/command.js";

const { analyze, convert, generate, JoinLabError, namedEdges, parse, subsets, unionJoin } = joinlab;
const sorted = (pairs) => pairs.map((pair) => pair.sort().join()).sort();

function thrown(call) {
  try {
    call();
  } catch (error) {
    assert.ok(error instanceof JoinLabError && error instanceof Error, String(error));
    return error;
  }
  assert.fail("Nothing was thrown.");
}

test("the library agrees with the command", () => {
  const hypergraph = generate("gamma", { size: 3000, seed: 4, strict: true });
  const text = output("generate gamma --size 3000 --seed 4 --strict");
  assert.equal(convert(hypergraph, "list").text, text);
  assert.deepEqual(
    analyze(text, { witness: true }),
    JSON.parse(output("analyze - --json --witness", text)),
  );
  assert.deepEqual(
    joinlab.bachman(text, { full: true }),
    JSON.parse(output("bachman - --json --full", text)),
  );
  assert.deepEqual(
    namedEdges(joinlab.joinTree(text, { root: "R7" })),
    JSON.parse(output("join-tree - --json --root R7", text)),
  );
  for (const algorithm of ["auto", "beta", "gamma", "baseline"]) {
    assert.deepEqual(
      sorted(namedEdges(unionJoin(hypergraph, { algorithm }))),
      sorted(JSON.parse(output("union-join - --json", text))),
    );
    assert.deepEqual(
      namedEdges(subsets(hypergraph, { algorithm })).sort(),
      JSON.parse(output("subsets - --json", text)).sort(),
    );
  }
});

test("every kind of input gives the same hypergraph, and names stay as they are", () => {
  const entries = [
    ["__proto__", ["Жук", 'a "b"']],
    ["2", ['a "b"', 7]],
    ["offsets", []],
  ];
  const { vertices, hyperedges, offsets, members } = parse(new Map(entries));
  assert.deepEqual(
    [vertices, hyperedges],
    [
      ["Жук", 'a "b"', "7"],
      ["__proto__", "2", "offsets"],
    ],
  );
  assert.deepEqual(
    [[...offsets], [...members]],
    [
      [0, 2, 4, 4],
      [0, 1, 1, 2],
    ],
  );
  const expected = analyze({ vertices, hyperedges, offsets, members });
  const text = convert(new Map(entries), "hif").text;
  for (const input of [
    Object.fromEntries(entries),
    entries.map(([, set]) => new Set(set)),
    text,
    Buffer.from(text, "utf16le"),
  ])
    assert.deepEqual(analyze(input), expected);
  for (const empty of ["", [], {}]) assert.equal(unionJoin(empty).edges.length, 0);
});

test("each fault is an Error that names its cause", () => {
  const unclosed = thrown(() => parse("a b\n{c"));
  assert.deepEqual([unclosed.code, unclosed.line, unclosed.column], ["read", 2, 1]);
  const cyclic = thrown(() => unionJoin("a b\nb c\nc a"));
  assert.deepEqual([cyclic.code, cyclic.lacking], ["class", "alpha"]);
  assert.equal(thrown(() => subsets("a b c\na b\nb c", { algorithm: "gamma" })).lacking, "gamma");
  assert.match(
    thrown(() => unionJoin(generate("star", { hyperedges: 1e5 }))).message,
    /4999950000 edges/,
  );
  const lists = {
    vertices: ["a"],
    hyperedges: ["A"],
    offsets: Uint32Array.of(0, 1),
    members: Uint32Array.of(0),
  };
  for (const [call, cause] of [
    [() => parse(null), /must be text/],
    [() => parse(new Date()), /plain object/],
    [() => parse(["ab"]), /A hyperedge must be/],
    [() => parse([[null]]), /A vertex must be/],
    [() => parse({ ...lists, offsets: Uint32Array.of(0, 9) }), /offsets must ascend/],
    [() => parse({ ...lists, members: Uint32Array.of(3) }), /only 1 vertices/],
    [() => parse({ ...lists, vertices: ["a", "a"] }), /used twice/],
    [() => parse("a", { format: "xml" }), /no format/],
    [() => subsets("a", { algorithm: "fast" }), /no algorithm/],
    [() => convert("a", "subsets"), /no format/],
    [() => generate("blob"), /no shape/],
    [() => generate("alpha", { size: -1 }), /whole numbers/],
  ]) {
    const error = thrown(call);
    assert.equal(error.code, "argument");
    assert.match(error.message, cause);
  }
});

test("many failures leave the module usable", () => {
  for (let round = 0; round < 20000; ++round) thrown(() => parse("{"));
  assert.equal(analyze("a b\nb c").union_join_edges, 1);
});

test("a result far larger than its input comes whole, up to exactly the limit", () => {
  for (const hyperedges of [5, 300]) {
    const star = generate("star", { hyperedges });
    const count = (hyperedges * (hyperedges - 1)) / 2;
    assert.equal(new Set(sorted(namedEdges(unionJoin(star, { limit: count })))).size, count);
    const refusal = thrown(() => unionJoin(star, { limit: count - 1 }));
    assert.equal(refusal.code, "size");
    assert.match(refusal.message, new RegExp(`has ${count} edges`));
  }
});

test("SQL is read with its schema, and gives the command's program or a cause", () => {
  const schema = "CREATE TABLE r (a INT, b INT); CREATE TABLE s (b INT, c INT);";
  const query = "SELECT a FROM r NATURAL JOIN s; SELECT c FROM s LEFT JOIN r USING (b);";
  assert.deepEqual(parse(query, { schema, query: 2 }).hyperedges, ["s", "r"]);
  assert.equal(
    joinlab.semijoins(query, { schema, root: "s" }).text,
    output("semijoins - --root s --query 1", schema + query),
  );
  assert.equal(thrown(() => joinlab.semijoins(query, { schema, query: 2 })).code, "unsound");
  assert.equal(thrown(() => joinlab.semijoins("R(a, b), S(b, c), T(c, a)")).lacking, "alpha");
  assert.equal(thrown(() => parse("SELECT a\nFROM r WHERE;")).line, 2);
});

test("answer gives the rows of a script or a rule, as the command does", () => {
  const script =
    "CREATE TABLE r (a, b); INSERT INTO r VALUES (1.5, NULL), (9007199254740993, '=x'); SELECT * FROM r";
  const { columns, rows, text, notices } = joinlab.answer(script);
  assert.deepEqual(
    [columns, ...rows],
    [
      ["a", "b"],
      [1.5, null],
      ["9007199254740993", "=x"],
    ],
  );
  assert.equal(text, output("answer -", script));
  assert.match(notices[0], /formula/);
  assert.deepEqual(joinlab.answer("E(1, 2).\nQ() :- E(x, 2).").rows, [["yes"]]);
  assert.equal(thrown(() => joinlab.answer("SELECT a FROM r")).code, "database");
  const views = Array.from(
    { length: 495 },
    (_, at) => `CREATE VIEW r${at + 1} AS SELECT a FROM r${at};`,
  );
  const deep = `CREATE TABLE r0 (a); INSERT INTO r0 VALUES (1); ${views.join("")} SELECT a FROM r495`;
  assert.deepEqual(joinlab.answer(deep).rows, [[1]]);
});

test("width and the program with bags are those of the command", () => {
  const rule = "Q(x) :- R(x, y), S(y, z), T(z, x).";
  const { notices, ...found } = joinlab.width(rule);
  assert.deepEqual([found, notices], [JSON.parse(output("width - --json", rule)), []]);
  assert.equal(joinlab.width(rule, { budget: 0 }).fractional_cover, null);
  assert.equal(thrown(() => joinlab.width(rule, { budget: 0.5 })).code, "argument");
  assert.equal(
    joinlab.semijoins(rule, { decompose: true }).text,
    output("semijoins - --decompose", rule),
  );
  assert.equal(thrown(() => joinlab.semijoins(rule)).code, "class");
});

test("cliques, atoms and bags are hypergraphs that the other calls take", () => {
  const graph = "graph { a -- b -- c -- d -- a; d -- e; d -- f; g }";
  const atoms = joinlab.atoms(graph);
  assert.equal(convert(atoms, "list").text, output("derive atoms -", graph));
  assert.deepEqual([atoms.tree.length, namedEdges(unionJoin(atoms)).length], [2, 3]);
  const bags = joinlab.bags(graph);
  assert.deepEqual([bags.width, bags.lower_bound, bags.optimal], [2, 2, true]);
  assert.equal(joinlab.cliques(bags).hyperedges.length, bags.hyperedges.length);
  const { code, lacking, cycle } = thrown(() => joinlab.cliques(graph));
  assert.deepEqual([code, lacking, cycle], ["class", "chordal", ["a", "b", "c", "d"]]);
});
