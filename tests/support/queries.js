// Seeded acyclic queries on rows with NULLs and duplicates, and a check of their programs that
// suits any database.
import assert from "node:assert/strict";
import { output } from "../cli/command.js";

export function generator(seed) {
  let state = seed * 7919 + 1;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const tables = ["plain", '"Mixed ""Case"""', '"order"'];
const columns = ["a", "b", '"C d"'];

/** `tag` numbers the rows, so that the twin can tell which take part. Duplicates share a tag. */
function setupOf({ below, pick }) {
  return tables
    .map((table) => {
      const rows = Array.from({ length: 3 + below(6) }, (_, tag) =>
        [tag, ...columns.map(() => pick([0, 0, 0, 1, 1, 1, 2, "NULL"]))].join(", "),
      );
      rows.push(pick(rows), pick(rows));
      const definition = ["tag", ...columns].map((column) => `${column} integer`).join(", ");
      return `CREATE TEMPORARY TABLE ${table} (${definition});\nINSERT INTO ${table} VALUES (${rows.join("), (")});\n`;
    })
    .join("");
}

function queryOf({ below, pick }) {
  const aliases = ["t0", "Upper1", '"t 2"', '"select"', "t4"].slice(0, 1 + below(5));
  const any = (alias = pick(aliases)) => `${alias}.${pick(columns)}`;
  const where = [];
  let from = "";
  for (const [at, alias] of aliases.entries()) {
    const table = pick([...tables, "(SELECT * FROM plain WHERE a < 2)", "w"]);
    const parent = aliases[below(at || 1)];
    const links = Array.from(
      { length: at && pick([0, 1, 1, 1, 2, 2]) },
      () => `${any(alias)} = ${any(parent)}`,
    );
    const isOn = links.length > 0 && below(2) === 0;
    if (!isOn) where.push(...links);
    from += `${at === 0 ? "" : isOn ? " JOIN " : " CROSS JOIN "}${table} ${pick(["", "AS "])}${alias}`;
    if (isOn) from += ` ON ${links.join(" AND ")}`;
  }
  const conditions = [
    () => `${any()} ${pick(["<", "<>", ">="])} 1`,
    () => `${any()} IS ${pick(["", "NOT "])}NULL`,
    () => `(${any()} = 0 OR ${any()} IS NULL)`,
    () => `(${any()} + 1) * 2 BETWEEN 2 AND 5`,
    () => `${any()} <= ${any()}`,
    () => `${any()} NOT IN (SELECT z.a FROM plain z WHERE z.a > 1)`,
    () => `EXISTS (SELECT 1 FROM "order" z WHERE z.b = ${any()})`,
  ];
  for (let count = below(3); count > 0; --count) where.push(pick(conditions)());
  const body = `FROM ${from}${where.length > 0 ? `\nWHERE ${where.join(" AND ")}` : ""}`;
  const key = any();
  const select = pick([
    `SELECT ${any()}, ${any()} ${body}`,
    `SELECT DISTINCT ${any()} ${body}`,
    `SELECT ${key}, count(*), sum(${any()}) ${body} GROUP BY ${key} HAVING count(*) > 0`,
    `SELECT count(*) FROM (SELECT 1 ${body}) AS inside`,
  ]);
  return { aliases, body, select };
}

const prefix = 'WITH w AS (SELECT * FROM "order" WHERE b IS NOT NULL)\n';

/**
 * One script for each seed. After a line "#" each, it prints the user's rows, pairs of results that
 * must be equal, and the user's rows again.
 */
function trial(seed) {
  const random = generator(seed);
  const setup = setupOf(random);
  const { aliases, body, select } = queryOf(random);
  const number = select.includes("AS inside") ? "3" : "2";
  const program = output(["semijoins", "-", "--query", number], `${setup}${prefix}${select};`);
  const all = `${tables.map((table) => `SELECT * FROM ${table}`).join(" UNION ALL ")};`;
  const mark = "SELECT '#';\n";
  const tags = (alias) => {
    const reduced = alias.endsWith('"') ? `${alias.slice(0, -1)}_reduced"` : `${alias}_reduced`;
    return `${mark}SELECT DISTINCT tag FROM ${reduced};\n${mark}${prefix}SELECT DISTINCT ${alias}.tag ${body};\n`;
  };
  return `BEGIN;\n${setup}${mark}${all}\n${mark}${prefix}${select};\n${mark}${program}${aliases.map(tags).join("")}${mark}${all}\nROLLBACK;\n`;
}

/** `execute` runs a script and gives its rows, one on a line. */
export function checkTrials(count, execute) {
  let withRows = 0;
  for (let seed = 1; seed <= count; ++seed) {
    const script = trial(seed);
    const results = execute(script)
      .split("#\n")
      .slice(1)
      .map((rows) => rows.split("\n").sort().join("\n"));
    assert.equal(results.pop(), results[0], `The user's rows have changed:\n${script}`);
    for (let at = 1; at < results.length; at += 2)
      assert.equal(results[at + 1], results[at], script);
    if (results[3] !== "") ++withRows;
  }
  assert.ok(withRows > count / 2, `Only ${withRows} joins have rows.`);
}
