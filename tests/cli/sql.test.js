import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { asRow, rowsOf, sqlPath, withCorpus } from "../support/corpus.js";
import { checkMixedAnswers, checkMixedPrograms, sqliteFamilies } from "../support/mixed_queries.js";
import { checkTrials } from "../support/queries.js";
import { Scratch } from "../support/scratch.js";
import { output, run } from "./command.js";

const sqlite = (input, ...options) =>
  execFileSync("sqlite3", ["-bail", "-init", "/dev/null", ...options], { input, encoding: "utf8" });
const text = (file) => readFileSync(sqlPath(file), "utf8");

test("on random queries, the program leaves the rows that join and gives the same answer", () => {
  checkTrials(300, sqlite);
});

test("on mixed types and collations, the program gives SQLite's rows twice, or is refused", () => {
  checkMixedPrograms(300, sqliteFamilies, sqlite);
});

test("on mixed types and edited rows, the answer is that of sqlite3", () => {
  checkMixedAnswers(200, sqliteFamilies, (script) => sqlite(script, "-csv"));
});

test("the program keeps a key with NULLs, and leaves a table of the user's with its name alone", () => {
  const rows =
    "CREATE TABLE k (id TEXT PRIMARY KEY, n INT); INSERT INTO k VALUES (NULL, 4), (NULL, 5);\n";
  const program = output("semijoins -", `${rows}SELECT sum(n) FROM k GROUP BY id`);
  const own = "CREATE TABLE k_reduced AS SELECT 'mine';\n";
  assert.equal(
    sqlite(`${rows}${own}${program}${program}SELECT * FROM main.k_reduced;`),
    "9\n9\nmine\n",
  );
});

test("a rule's program brings its facts along, and its answer has a header", () => {
  const rule = "E(1, 2). E(2, 2). E(2, 'a,b').\nQ(x, z) :- E(x, y), E(y, z), E(y, y), x < 2.";
  const program = output("semijoins -", rule);
  assert.equal(sqlite(program + program), "1|2\n1|a,b\n".repeat(2));
  assert.equal(output("answer -", rule), 'x,z\n1,2\n1,"a,b"\n');
  assert.equal(output("answer -", "E(1, 2).\nQ() :- E(x, x)."), "Q\nno\n");
});

test("a database file opens with its rows, also as the schema of a query", (t) => {
  const scratch = new Scratch(t);
  const file = join(scratch.path, "notes.db");
  sqlite(
    `PRAGMA journal_mode = WAL; PRAGMA encoding = 'UTF-16';
     CREATE TABLE note (id INTEGER PRIMARY KEY, body TEXT, size REAL, bytes BLOB, twice AS (id * 2));
     CREATE TABLE \`tag\` (note REFERENCES note, name); CREATE VIRTUAL TABLE found USING fts5(body);
     INSERT INTO note VALUES (1, 'a' || char(13, 10, 160) || char(92, 39), 0.1 + 0.2, X'00');
     INSERT INTO tag VALUES (1, NULL); INSERT INTO found VALUES ('a');
     CREATE TRIGGER again AFTER INSERT ON tag BEGIN UPDATE note SET size = 0; END;`,
    file,
  );
  assert.equal(JSON.parse(output(["analyze", file, "--json"])).hyperedges, 2);
  const query =
    "SELECT unicode(substr(body, 4)) c, length(body) n, size = 0.1 + 0.2 e, bytes, twice, name FROM note JOIN tag ON note = id";
  assert.equal(
    output(["answer", "-", "--schema", file], query),
    "c,n,e,bytes,twice,name\n160,6,1,X'00',2,\n",
  );
  const cut = run("analyze -", readFileSync(file).subarray(0, 5000));
  assert.equal(cut.status, 2);
  assert.match(cut.stderr, /SQLite cannot read this database/);
});

test("real scripts and rules give their known rows", withCorpus, () => {
  const folder = sqlPath("../scripts");
  for (const { file, rows } of rowsOf(join(folder, "ANSWERS.tsv"))) {
    const lines = output(["answer", join(folder, file)])
      .trimEnd()
      .split("\n")
      .slice(1);
    assert.deepEqual(lines.sort(), JSON.parse(rows).map(String), file);
  }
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
  assert.match(program, /^(?:(?!DELETE).)*DELETE FROM "s_reduced"/s);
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

test("a query with no FROM is said to read no table", () => {
  const { stderr } = run("answer -", "CREATE TABLE r (a); INSERT INTO r VALUES (1); SELECT 2 + 3;");
  assert.match(stderr, /There is no query that reads a table/);
});
