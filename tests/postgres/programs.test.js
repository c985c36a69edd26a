import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { output, run } from "../cli/command.js";
import { rowsOf, sqlPath, withCorpus } from "../support/corpus.js";
import { checkCyclicPrograms, plainFamily } from "../support/cyclic_queries.js";
import { checkMixedPrograms, postgresFamilies } from "../support/mixed_queries.js";
import { checkTrials } from "../support/queries.js";

const folder = mkdtempSync(join(tmpdir(), "joinlab-"));
const data = join(folder, "data");
// The server refuses to run as root. It listens on a socket in the folder, and on no port.
const nobody = 65534;
const owner = {
  cwd: folder,
  stdio: "ignore",
  ...(process.getuid() === 0 && { uid: nobody, gid: nobody }),
};

before(() => {
  if (owner.uid) chownSync(folder, nobody, nobody);
  execFileSync(
    "initdb",
    ["-D", data, "-U", "test", "-A", "trust", "-E", "UTF8", "--locale=C", "-N"],
    owner,
  );
  execFileSync(
    "pg_ctl",
    ["-D", data, "-w", "-o", `-k ${folder} -h '' -F -c jit=off`, "start"],
    owner,
  );
});
after(() => {
  execFileSync("pg_ctl", ["-D", data, "-m", "immediate", "stop"], owner);
  rmSync(folder, { recursive: true });
});

const psql = (input) =>
  execFileSync("psql", ["-XqAt", "-v", "ON_ERROR_STOP=1", "-h", folder, "-U", "test", "postgres"], {
    input,
    encoding: "utf8",
    stdio: "pipe",
  });
const tried = (script) => psql(`BEGIN;\n${script}\n;ROLLBACK;`);

test("on random queries, the program leaves the rows that join and gives the same answer", () => {
  checkTrials(200, psql);
});

test("on mixed types and collations, the program gives PostgreSQL's rows twice, or is refused", () => {
  checkMixedPrograms(150, postgresFamilies, psql);
});

test("on cyclic queries and with DISTINCT, the program gives PostgreSQL's rows twice", () => {
  checkCyclicPrograms(150, [plainFamily, plainFamily, plainFamily, ...postgresFamilies], psql);
});

test("names that differ in case stay apart, and a rule's program runs", () => {
  const setup = `CREATE TABLE r ("Id" int, k int); CREATE TABLE s (id int, k int);
    INSERT INTO r VALUES (1, 7); INSERT INTO s VALUES (2, 7);`;
  const query = `SELECT "Id", id FROM r JOIN s USING (k) WHERE id = 2 AND "Id" = 1`;
  assert.equal(tried(setup + output("semijoins -", setup + query)), "1|2\n");
  const twins = "SELECT z.id FROM (SELECT * FROM s JOIN r ON r.k = s.k) z JOIN s ON s.id = z.id";
  assert.equal(tried(setup + output("semijoins - --query 1", setup + twins)), "2\n");
  assert.equal(
    tried(output("semijoins -", "E(1, 2). E(2, 3).\nQ() :- E(x, y), E(y, 3).")),
    "yes\n",
  );
});

test("a primary key in GROUP BY, a schema's name and a date still work on the copies", () => {
  const setup = `CREATE SCHEMA shop; CREATE TABLE shop.Client (id int PRIMARY KEY, name text);
    CREATE TABLE sale (client int, day date); INSERT INTO shop.Client VALUES (1, 'Ada'), (2, 'Bo');
    INSERT INTO sale VALUES (1, '2020-05-05'), (1, '2020-06-06'), (2, '2019-01-01');`;
  const query = `SELECT shop.Client.name, count(*) FROM shop.Client JOIN sale ON id = client
    WHERE day >= DATE '2020-01-01' AND day < DATE '2020-01-01' + INTERVAL '1' YEAR GROUP BY id`;
  assert.equal(tried(setup + output("semijoins -", setup + query)), "Ada|2\n");
});

test("the program of each real query that has one runs", withCorpus, () => {
  let count = 0;
  for (const { path, schema } of ["ANSWERS.tsv", "NESTED.tsv"].flatMap((name) =>
    rowsOf(sqlPath(name)),
  )) {
    const { status, stdout } = run(["semijoins", sqlPath(path), "--schema", sqlPath(schema)]);
    // The schema of TPC-H has no types, q15 needs its view, and Sakila's dump needs roles.
    if (status !== 0 || /^(tpch|sakila)/.test(path)) continue;
    const tables = readFileSync(sqlPath(schema), "utf8");
    assert.equal(tried(tables + stdout), tried(tables + readFileSync(sqlPath(path), "utf8")), path);
    ++count;
  }
  assert.ok(count > 60);
});
