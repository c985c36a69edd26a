import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { knownWidths, withCorpus } from "../support/corpus.js";
import { checkCyclicPrograms, cyclicTrial, plainFamily } from "../support/cyclic_queries.js";
import { output, run } from "./command.js";

const sqlite = (input, ...options) =>
  execFileSync("sqlite3", ["-bail", "-init", "/dev/null", ...options], { input, encoding: "utf8" });
const width = (text, options = "") => JSON.parse(output(`width - --json${options}`, text));
const triangle = "R: a b\nS: b c\nT: c a";

const families = [
  plainFamily,
  plainFamily,
  { types: ["TEXT COLLATE NOCASE"], values: ["'x'", "'X'", "'y'", "'Y'", "NULL"] },
  { types: ["INT", "INT", "INT", "REAL", "TEXT"], values: [1, 1, "'1'", "'01'", 2, "NULL"] },
];

test("well-known hypergraphs have their known covers and widths", withCorpus, () => {
  for (const { name, letters, ...expected } of knownWidths()) {
    const found = width(letters.replaceAll(" ", "\n").replace(/\w/g, "$& "), " --format list");
    for (const [key, value] of Object.entries(expected))
      assert.equal(String(found[key]), value, `${name} ${key}`);
  }
});

test("the witnesses of a triangle are in its own names", () => {
  const { witnesses } = width(triangle);
  const halves = (names) => Object.fromEntries([...names].map((name) => [name, "1/2"]));
  assert.deepEqual(witnesses.fractional_cover, { weights: halves("RST"), packing: halves("abc") });
  assert.deepEqual(witnesses.fractional_hypertree_width.bags, [
    { parent: null, vertices: ["a", "b", "c"], cover: halves("RST") },
  ]);
  assert.equal(witnesses.cover.hyperedges.length, 2);
  assert.equal(
    output("width - --to htd", triangle),
    "s htd 1 2 3 3\nb 1 1 2 3\nw 1 1 1\nw 1 2 1\n",
  );
  assert.match(output("width - --witness", triangle), /^fractional cover +3\/2: \{"weights"/m);
});

test("past the budget a value is null, with its bounds beside it", () => {
  const clique = [..."abcdefg"]
    .flatMap((first, at, all) => all.slice(0, at).map((second) => `${first} ${second}\n`))
    .join("");
  const open = width(clique, " --budget 0");
  assert.deepEqual([open.hypertree_width, open.fractional_cover], [null, null]);
  assert.deepEqual(open.fractional_cover_bounds, { lower: "1", upper: "4" });
  const { stdout, stderr } = run("width - --budget 0", clique);
  assert.match(stdout, /^hypertree width +unknown: at least 2, at most 4$/m);
  assert.match(stderr, /larger budget/);
  assert.match(run("width - --budget 0 --to htd", clique).stderr, /did not end/);
  const settled = width(clique);
  assert.deepEqual(
    [settled.hypertree_width, settled.fractional_cover, settled.hypertree_width_bounds],
    [4, "7/2", undefined],
  );
  assert.equal(run("width - --budget -1", clique).status, 2);
});

test("a head or a select list is free-connex or not, and other texts have none", () => {
  const body = "FROM r, s WHERE r.y = s.y";
  const schema = "CREATE TABLE r (x, y); CREATE TABLE s (y, z);";
  for (const [text, expected] of [
    ["Q(x, z) :- R(x, y), S(y, z).", false],
    ["Q(x, y) :- R(x, y), S(y, z).", true],
    ["Q() :- R(x, y), S(y, z).", true],
    ["Q() :- R(x, y), S(y, z), T(z, x).", false],
    [`SELECT DISTINCT r.x, s.z ${body}`, false],
    [`SELECT r.x + s.z ${body}`, false],
    [`SELECT r.x ${body} GROUP BY r.x, s.z`, false],
    [`SELECT r.*, s.z ${body}`, true],
    [`SELECT * ${body} AND r.x < 3 AND s.z < 3`, true],
    [`${schema} SELECT x, z FROM r NATURAL JOIN s`, false],
    [`SELECT x, z ${body}`, null],
    [schema, null],
    [triangle, null],
  ])
    assert.equal(width(text).free_connex, expected, text);
  const yes = width("Q(x) :- head(x, y), S(y, z).").witnesses.free_connex;
  assert.deepEqual(
    [yes.head.name, yes.join_tree.length, yes.join_tree_with_head.length],
    ["head′", 1, 2],
  );
  const no = width("Q(x, z) :- R(x, y), S(y, z).").witnesses.free_connex;
  assert.deepEqual(no.obstruction.hyperedges.sort(), ["R", "S", "head"]);
});

test("on cyclic queries and with DISTINCT, the program gives SQLite's rows twice", () => {
  checkCyclicPrograms(300, families, sqlite);
});

test("on those queries, the semijoins of answer agree with SQLite", () => {
  for (let seed = 1; seed <= 100; ++seed) {
    const script = Object.values(cyclicTrial(seed, [plainFamily])).join("");
    const { stdout, stderr } = run("answer - --query 1", script);
    assert.doesNotMatch(stderr, /other rows/, script);
    assert.deepEqual(
      stdout.split("\n").slice(1).sort(),
      sqlite(script, "-csv").split("\n").sort(),
      script,
    );
  }
});

test("a program keeps the header of an expression, and tells 1 from 1.0", () => {
  const rows = `CREATE TABLE r (a, b INT, x TEXT); CREATE TABLE s (b INT, c INT);
    INSERT INTO r VALUES (1, 1, 'x'), (1.0, 1, 'x'); INSERT INTO s VALUES (1, 1);`;
  const schema = rows.slice(0, rows.indexOf("INSERT"));
  for (const query of [
    "SELECT DISTINCT upper(x) FROM r, s WHERE r.b = s.b;",
    "SELECT DISTINCT a / 2 AS half FROM r, s WHERE r.b = s.b;",
    "SELECT sum(a) FROM r, s, s t WHERE r.b = s.b AND s.c = t.b AND t.c = r.a;",
  ])
    assert.equal(
      sqlite(rows + output("semijoins - --decompose", schema + query), "-header"),
      sqlite(rows + query, "-header"),
    );
  assert.match(
    run("width -", `${schema} SELECT * FROM r, s WHERE r.b = s.b`).stderr,
    /only a star selects/,
  );
});

test("bags and early projection finish where SQLite alone is stopped", () => {
  const numbers = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)";
  const rows = `CREATE TABLE e (a INT, b INT); INSERT INTO e ${numbers} SELECT i % 2, i / 2 % 2 FROM n;`;
  const path = "FROM e p, e q, e r, e s WHERE p.b = q.a AND q.b = r.a AND r.b = s.a";
  const { stdout, stderr } = run(
    "answer - --query 1",
    `${rows} SELECT DISTINCT p.a, s.b ${path} AND s.b = p.a ORDER BY 1`,
  );
  assert.equal(stdout, "a,b\n0,0\n1,1\n");
  assert.match(stderr, /Without the semijoins, SQLite takes too long/);
});

test("bounds on a hypergraph that is too large to search come with that limit", () => {
  const triangles = Array.from(
    { length: 1400 },
    (_, at) => `a${at} b${at}\nb${at} c${at}\nc${at} a${at}`,
  );
  assert.match(run("width -", triangles.join("\n")).stderr, /more than 4,096 vertices/);
});
