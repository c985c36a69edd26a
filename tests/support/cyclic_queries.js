// Seeded queries with cycles or with DISTINCT, on rows with NULLs and duplicates. The program of
// `semijoins --decompose` must give the query's rows in a real database, twice.
import assert from "node:assert/strict";
import { run } from "../cli/command.js";
import { generator } from "./queries.js";

const columns = ["a", "b", "c"];

/** A family has the `types` that its columns take, and their `values`. */
export function cyclicTrial(seed, families) {
  const { below, pick } = generator(seed);
  const { types, values } = pick(families);
  const tables = ["r", "s", "bag1"];
  const schema = tables
    .map(
      (table) =>
        `CREATE TABLE ${table} (${columns.map((column) => `${column} ${pick(types)}`)});\n`,
    )
    .join("");
  const rows = tables
    .map((table) => {
      const all = Array.from({ length: 3 + below(4) }, () => columns.map(() => pick(values)));
      return `INSERT INTO ${table} VALUES (${[...all, pick(all)].join("), (")});\n`;
    })
    .join("");
  const aliases = ["p", "q", '"U v"', "w", "joined"].slice(0, 2 + below(4));
  const any = (alias = pick(aliases)) => `${alias}.${pick(columns)}`;
  const where = below(4) > 0 ? [`${aliases.at(-1)}.b = p.a`] : [];
  let from = `${pick(tables)} p`;
  for (const [at, alias] of aliases.slice(1).entries()) {
    const link = `${aliases[at]}.b = ${alias}.a`;
    const form = below(6);
    if (form > 2) where.push(link);
    const table = `${pick(tables)} ${alias}`;
    from += form > 2 ? ` CROSS JOIN ${table}` : ` JOIN ${table} ON ${link}`;
    if (form === 0 && at === 0) from = `${pick(tables)} p JOIN ${table} USING (b)`;
  }
  const conditions = [
    () => `${pick(aliases)}.c = ${pick(aliases)}.c`,
    () => `${any()} IS NOT NULL`,
    () => `${any()} <= ${any()}`,
    () => `(${any()} IS NULL OR ${any()} = ${any()})`,
    () => `EXISTS (SELECT 1 FROM r z WHERE z.a = ${any()} OR z.b = ${any()})`,
  ];
  for (let count = below(3); count > 0; --count) where.push(pick(conditions)());
  const body = `FROM ${from}${where.length > 0 ? ` WHERE ${where.join(" AND ")}` : ""}`;
  const key = any();
  // Which spelling of equal values DISTINCT and GROUP BY keep is the database's choice.
  const grouping = [
    `SELECT DISTINCT ${any()}, ${any()} ${body}`,
    `SELECT DISTINCT (${key}) ${body} ORDER BY ${key} LIMIT 2`,
    `SELECT DISTINCT ${pick(aliases)}.*, 7 ${body}`,
    `SELECT DISTINCT coalesce(${any()}, ${any()}) AS x ${body} ORDER BY x`,
    `SELECT DISTINCT count(*) ${body}`,
    `SELECT ${key}, count(*) ${body} GROUP BY ${key}`,
  ];
  const query = pick([
    `SELECT * ${body}`,
    `SELECT ${any()}, ${pick(aliases)}.* ${body}`,
    `SELECT count(*), count(DISTINCT ${any()}) ${body}`,
    ...(types.length === 1 && !types[0].includes("NOCASE") ? grouping : []),
  ]);
  return { schema, rows, query: `${query};\n` };
}

export const plainFamily = { types: ["int"], values: [0, 0, 0, 1, 1, 1, 2, "NULL"] };

/** `execute` runs a script and gives its rows, one on a line. */
export function checkCyclicPrograms(count, families, execute) {
  const seen = { bags: 0, projections: 0, rows: 0 };
  for (let seed = 1; seed <= count; ++seed) {
    const { schema, rows, query } = cyclicTrial(seed, families);
    const { status, stdout, stderr } = run("semijoins - --decompose --query 1", schema + query);
    if (status !== 0) {
      assert.match(stderr, /cannot answer this query/, schema + query);
      continue;
    }
    const script = `BEGIN;\n${schema}${rows}${[query, stdout, stdout].join("SELECT '#';\n")}ROLLBACK;\n`;
    const [expected, ...found] = execute(script)
      .split("#\n")
      .map((lines) => lines.split("\n").sort().join("\n"));
    assert.deepEqual(found, [expected, expected], script);
    seen.bags += /TABLE "bag_1_reduced" AS/.test(stdout);
    seen.projections += /TABLE "joined_?1" AS/.test(stdout);
    seen.rows += expected !== "";
  }
  assert.ok(Math.min(...Object.values(seen)) > count / 10, JSON.stringify(seen));
}
