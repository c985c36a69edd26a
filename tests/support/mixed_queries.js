// Seeded queries on columns of mixed types and collations, with NULLs, subqueries and edited rows.
// Each program must give the query's rows in a real database, twice, or be refused.
import assert from "node:assert/strict";
import { output, run } from "../cli/command.js";
import { generator } from "./queries.js";

const numbers = ["1", "1", "2", "0", "NULL"];
const texts = ["'1'", "'1'", "'2'", "'x'", "'X'", "'x '", "NULL"];
const dates = ["'2020-01-01'", "'2020-01-02'", "NULL"];

/** Columns of one family can be compared with each other. */
export const sqliteFamilies = [
  {
    types: [
      "INT",
      "INT",
      "REAL",
      "NUMERIC",
      "TEXT",
      "TEXT",
      "TEXT COLLATE NOCASE",
      "TEXT COLLATE RTRIM",
      "",
    ],
    values: [...numbers, ...texts, "1.0", "'01'"],
    expressions: [
      "_ + 0",
      "lower(_)",
      "_ COLLATE NOCASE",
      "CAST(_ AS TEXT)",
      "+_",
      "coalesce(_, 1)",
    ],
    filters: ["_ <> 'x'", "_ < 2", "_ IS NOT 1", "_ IN ('1', 'x')"],
  },
];
export const postgresFamilies = [
  {
    types: ["int", "bigint", "numeric(4, 1)", "real"],
    values: numbers,
    expressions: ["_ + 0", "coalesce(_, 1)"],
    filters: ["_ < 2", "_::int # 1 = 0", "_ IS DISTINCT FROM 1"],
  },
  {
    types: ["text", "text", "char(4)", "varchar(4)", 'text COLLATE "C"'],
    values: texts,
    expressions: ["lower(_)", "_::text"],
    filters: ["_ <> E'\\u0078'", "_ LIKE 'x%'"],
  },
  {
    types: ["date", "timestamp"],
    values: dates,
    expressions: ["_::date"],
    filters: ["_ < TIMESTAMP '2020-01-01 12:00'", "_ >= DATE '2020-01-02'"],
  },
];

const tables = ["r", "s", "t"];
const columns = ["a", "b"];

function queryOf({ below, pick }, family) {
  const aliases = ["p", "q", "u"].slice(0, 2 + below(2));
  const any = (alias = pick(aliases)) => `${alias}.${pick(columns)}`;
  const on = (forms, column) => pick(forms).replace("_", column);
  const entry = () =>
    pick([
      ...tables,
      ...tables,
      ...tables,
      "v",
      `(SELECT id, ${on(family.expressions, "a")} AS a, b FROM ${pick(tables)})`,
      `(SELECT * FROM r UNION ALL SELECT * FROM ${pick(tables)})`,
    ]);
  const entries = aliases.map(entry);
  const equal = (pair) => (below(2) === 0 ? pair : pair.reverse()).join(" = ");
  const where = aliases
    .slice(1)
    .map((alias, at) => equal([any(alias), any(aliases[below(at + 1)])]));
  const conditions = [
    () => on(family.filters, any()),
    () => on(family.filters, any()),
    () => `${any()} <= ${any()}`,
    () => `${any()} IN (SELECT z.a FROM ${pick(tables)} z)`,
    () => `EXISTS (SELECT 1 FROM ${pick(tables)} z WHERE z.b IS DISTINCT FROM ${any()})`,
    () => `((${where[0]} AND ${any()} IS NULL) OR (${where[0]} AND p.id > 1))`,
  ];
  for (let count = below(3); count > 0; --count) where.push(pick(conditions)());
  const body = `FROM ${entries.map((text, at) => `${text} ${aliases[at]}`).join(", ")} WHERE ${where.join(" AND ")}`;
  return pick([
    `SELECT ${aliases.map((alias) => `${alias}.id`).join(", ")}, ${any()} ${body}`,
    `SELECT count(DISTINCT ${any()}), count(*) ${body}`,
    `SELECT p.id, ${tables.includes(entries[0]) ? "p.b, " : ""}count(*) ${body} GROUP BY p.id`,
  ]);
}

function trialOf(seed, families) {
  const random = generator(seed);
  const { below, pick } = random;
  const family = pick(families);
  const schema = `${tables
    .map(
      (table) =>
        `CREATE TABLE ${table} (id int PRIMARY KEY, ${columns.map((column) => `${column} ${pick(family.types)}`)});\n`,
    )
    .join("")}CREATE VIEW v AS SELECT * FROM s WHERE id > 0;\n`;
  const rows = () =>
    Array.from({ length: 3 + below(4) }, (_, id) => [
      id,
      ...columns.map(() => pick(family.values)),
    ]);
  const insert = (table, all) => `INSERT INTO ${table} VALUES (${all.join("), (")});\n`;
  const inserts = tables.map((table) => insert(table, rows())).join("");
  const edited = rows();
  return {
    schema,
    inserts,
    query: `${queryOf(random, family)};\n`,
    editedCsv: `id,${columns}\n${edited.join("\n").replaceAll("'", '"')}\n`,
    edit: `DELETE FROM s;\n${insert("s", edited)}`,
  };
}

const sorted = (rows) => rows.split("\n").sort().join("\n");

/** `execute` runs a script and gives its rows, one on a line. */
export function checkMixedPrograms(count, families, execute) {
  let taken = 0;
  for (let seed = 1; seed <= count; ++seed) {
    const { schema, inserts, edit, query } = trialOf(seed, families);
    // Without the rows, the command cannot try the program before it prints it.
    const { status, stdout, stderr } = run("semijoins - --query 1", schema + query);
    if (status !== 0) {
      assert.match(stderr, /cannot answer this query/, schema + query);
      continue;
    }
    const mark = "SELECT '#';\n";
    const both = `${mark}${query}${mark}${stdout}`;
    const script = `BEGIN;\n${schema}${inserts}${both}${edit}${both}ROLLBACK;\n`;
    const [, before, first, after, second] = execute(script).split("#\n").map(sorted);
    assert.deepEqual([first, second], [before, after], script);
    ++taken;
  }
  assert.ok(taken > count / 5, `Only ${taken} programs were printed.`);
}

/** `execute` gives CSV. Every other trial is a file as the page saves it, with edited rows. */
export function checkMixedAnswers(count, families, execute) {
  for (let seed = 1; seed <= count; ++seed) {
    const { schema, inserts, edit, editedCsv, query } = trialOf(seed, families);
    // The affinity of a UNION of different types is undefined, and differs between releases.
    if (/UNION ALL SELECT \* FROM [st]/.test(query)) continue;
    const sql = schema + inserts + query;
    const settings = { sql, query: "1", "rows of s": editedCsv };
    const saved = { incidences: [], metadata: { joinlab: { version: 1, settings } } };
    const isEdited = seed % 2 === 0;
    const csv = isEdited
      ? output("answer -", JSON.stringify(saved))
      : output("answer - --query 1", sql);
    const script = schema + inserts + (isEdited ? edit : "") + query;
    assert.equal(sorted(csv.slice(csv.indexOf("\n") + 1)), sorted(execute(script)), script);
  }
}
