import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { asRow, rowsOf, sqlPath, withCorpus } from "../support/corpus.js";
import { checkTrials } from "../support/queries.js";
import { Scratch } from "../support/scratch.js";
import { output, run } from "./command.js";

const sqlite = (input) =>
  execFileSync("sqlite3", ["-bail", "-init", "/dev/null"], { input, encoding: "utf8" });
const text = (file) => readFileSync(sqlPath(file), "utf8");

test("on random queries, the program leaves the rows that join and gives the same answer", () => {
  checkTrials(300, sqlite);
});

test("semijoins tells a cyclic query from one that it cannot rewrite", () => {
  const cyclic = run(
    "semijoins -",
    "SELECT * FROM r, s, t WHERE r.b = s.b AND s.c = t.c AND t.a = r.a",
  );
  assert.deepEqual([cyclic.status, cyclic.stdout], [1, ""]);
  assert.match(cyclic.stderr, /not α-acyclic.*[abc], [abc] and [abc]/);
  const outer = run("semijoins -", "SELECT * FROM r LEFT JOIN s ON r.b = s.b");
  assert.deepEqual([outer.status, outer.stdout], [2, ""]);
  assert.match(outer.stderr, /cannot answer this query: it has an outer join/);
});

test("semijoins takes a root, a schema, and a hypergraph that is no SQL", (t) => {
  const scratch = new Scratch(t);
  const schema = "CREATE TABLE r (a, b); CREATE TABLE s (b, c);\n";
  scratch.write("schema.sql", schema);
  const options = ["-", "--schema", join(scratch.path, "schema.sql")];
  const program = output(
    ["semijoins", ...options, "--root", "s"],
    "SELECT * FROM r NATURAL JOIN s",
  );
  assert.match(program, /^[^D]*DELETE FROM "s_reduced"/);
  const rows = `${schema}INSERT INTO r VALUES (1, 2), (3, 4); INSERT INTO s VALUES (2, 5);\n`;
  assert.equal(sqlite(rows + program), "1|2|5\n");
  assert.equal(sqlite(rows + output("semijoins -", "r: a b\ns: b c")), "1|2|2|5\n");
  scratch.write("schema.sql", "CREATE TABLE r (a int b)");
  assert.match(
    run(["analyze", ...options], "SELECT * FROM r").stderr,
    /schema\.sql: Line 1, column 23/,
  );
});

test("real queries have their known answers, and programs that SQLite runs", withCorpus, () => {
  for (const { path, schema, tables, join_attributes, ...expected } of rowsOf(
    sqlPath("ANSWERS.tsv"),
  )) {
    const input = `${text(schema)}\n${text(path)}`;
    const found = asRow(JSON.parse(output("analyze - --json", input)));
    assert.equal(found.hyperedges, tables, path);
    for (const key of Object.keys(expected))
      assert.equal(found[key], expected[key], `${path} ${key}`);
    const members = Object.values(JSON.parse(output("convert - --to json", input))).flat();
    const shared = new Set(members.filter((vertex, at) => members.indexOf(vertex) !== at));
    assert.equal(String(shared.size), join_attributes, path);
    const { status, stdout } = run("semijoins -", input);
    assert.equal(status, expected.alpha === "yes" ? 0 : 1, path);
    if (/^(job|lsqb|university)/.test(path) && status === 0)
      assert.equal(sqlite(`${text(schema)}\n${stdout}`), sqlite(input), path);
  }
});

test("each real nested query and each real schema opens", withCorpus, () => {
  const spoken = {
    "outer join": /outer join/,
    "join under OR": /under OR/,
    subquery: /counting subqueries/,
  };
  for (const { path, schema, features } of rowsOf(sqlPath("NESTED.tsv"))) {
    const { status, stderr } = run(["analyze", sqlPath(path), "--schema", sqlPath(schema)]);
    assert.equal(status, 0, stderr);
    for (const [feature, notice] of Object.entries(spoken))
      if (features.includes(feature)) assert.match(stderr, notice, path);
  }
  for (const [folder, size] of [
    ["chinook", 64],
    ["sakila", 89],
  ])
    for (const file of readdirSync(sqlPath(folder)).filter((name) =>
      /^schema(?!-postgres\.)/.test(name),
    ))
      assert.equal(
        JSON.parse(output(["analyze", sqlPath(`${folder}/${file}`), "--json"])).size,
        size,
        file,
      );
});
