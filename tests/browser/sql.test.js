import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Scratch } from "../support/scratch.js";
import { colorAt, drop, says, Visitor, visit } from "./page.js";

const wide = { width: 1366, height: 768, reducedMotion: "reduce" };
const tables = `CREATE TABLE r (a INT, b TEXT);
CREATE TABLE s (b TEXT, c INT);
CREATE TABLE t (b TEXT, d INT);
INSERT INTO r VALUES (1, 'x'), (2, 'y'), (3, NULL);
INSERT INTO s VALUES ('x', 10), ('x', 10), ('z', 30);
INSERT INTO t VALUES ('x', 7), ('y', 8);
`;
const star = `${tables}SELECT a, c FROM r JOIN s USING (b) JOIN t USING (b);`;

async function answering(t, text = star, options = wide) {
  const visitor = await visit(t, options);
  await visitor.call("load", text);
  await visitor.call("lesson", "semijoins");
  return visitor;
}

async function story(visitor) {
  const sentences = [];
  for (let step = 0; step < (await visitor.state()).steps; ++step) {
    await visitor.call("seek", step);
    sentences.push((await visitor.state()).narration);
  }
  await visitor.call("seek", 0);
  return sentences.join("\n");
}

test("rows leave with their reasons, and the exported program gives the answer shown", async (t) => {
  const visitor = await answering(t);
  const told = await story(visitor);
  assert.match(told, /The row \(3, NULL\) leaves r\. Its b is NULL/);
  assert.match(told, /The row \(z, 30\) leaves s\. No row that is left in \w has b z/);
  assert.match(told, /The answer has 2 rows\. SQLite gets the same/);
  const input = tables + (await visitor.export("semijoins"));
  assert.equal(spawnSync("sqlite3", { input, encoding: "utf8" }).stdout, "1|10\n1|10\n");
  assert.match(await visitor.export("svg"), />NULL</);
});

test("pointing lights a table in the query, and the query lights its table", async (t) => {
  const visitor = await answering(t, star, { ...wide, paints: true });
  const inQuery = await visitor.find("table", "s", "page");
  const onTree = await visitor.find("hyperedge", "s", "tables");
  const corner = ({ x, y, width }, by) => ({ x: x - width / 2 - by, y });
  for (const [pointed, lit] of [
    [onTree, corner(inQuery, 1)],
    [inQuery, corner(onTree, 2)],
  ]) {
    await visitor.mouse.move(1, 1);
    const before = colorAt(await visitor.screenshot(), lit);
    await visitor.mouse.move(pointed.x, pointed.y);
    assert.notDeepEqual(colorAt(await visitor.screenshot(), lit), before);
  }
});

test("an edited cell changes the answer, can be undone, and is shared with the SQL", async (t) => {
  const visitor = await answering(t);
  const { x, y, width } = await visitor.find("row", "s row 3: z, 30");
  await visitor.mouse.dblclick(x - width / 2 + 14, y);
  await visitor.call("settled");
  await visitor.press("ControlOrMeta+a", "y", "Enter");
  assert.match(await story(visitor), /The answer has 3 rows/);

  const { hash } = new URL(await visitor.call("link"));
  const other = await Visitor.open(visitor.page.context().browser(), {
    file: `dist/index.html${hash}`,
  });
  assert.equal(JSON.parse(await other.export("hif")).metadata.joinlab.settings.sql, star);
  assert.match(await story(other), /The answer has 3 rows/);
  await visitor.press("ControlOrMeta+z");
  assert.match(await story(visitor), /The answer has 2 rows/);
});

test("a dropped CSV file replaces a table's rows, and a faulty one is named", async (t) => {
  const visitor = await answering(t);
  const rows = Array.from({ length: 500 }, (_, at) => `x,${at}\n`).join("");
  await drop(visitor, { "t.csv": `b,d\n${rows}` });
  await says(visitor, "500");
  assert.match(await story(visitor), /The answer has 1,000 rows/);
  await drop(visitor, { "s.csv": "p,q\n1,2\n", "r.csv": "a,b\n1,x\n" });
  await says(visitor, "lacks “b”. The table r now has");
  await visitor.use("reset rows");
  assert.match(await story(visitor), /The answer has 2 rows/);
});

test("the lesson runs on Explore's tree, and in the root that is clicked", async (t) => {
  const visitor = await answering(t);
  const tree = async () => (await visitor.state()).edges.map((edge) => edge.sort().join()).sort();
  const first = await tree();
  await visitor.call("lesson", "explore");
  while (String(await tree()) === String(first)) await visitor.use("next");
  const chosen = await tree();
  await visitor.use("semijoins on this tree");
  assert.equal((await visitor.state()).lesson, "semijoins");
  assert.deepEqual(await tree(), chosen);
  const leaf = ["r", "s", "t"].find((name) => !chosen.every((edge) => edge.includes(name)));
  await visitor.click("hyperedge", leaf, "tables");
  assert.match((await visitor.state()).narration, RegExp(`root ${leaf}, the tree has depth 2`));
});

test("Predict asks which rows go, and says why one stays", async (t) => {
  const visitor = await answering(t, `${tables}SELECT a FROM r WHERE a > 1;`);
  await visitor.use("predict", "last");
  assert.match((await visitor.state()).question.prompt, /^Which rows leave r\?/);
  await visitor.click("row", "r row 2: 2, y");
  await visitor.use("check");
  assert.match((await visitor.state()).narration, /The row \(2, y\) stays\. It passes a > 1/);
  await visitor.click("row", "r row 2: 2, y");
  await visitor.click("row", "r row 1: 1, x");
  await visitor.use("check");
  assert.match((await visitor.state()).narration, /^Right!/);
});

test("the user picks the block, and a runaway query leaves the page alive", async (t) => {
  const endless = "WITH RECURSIVE n(a) AS (SELECT 1 UNION ALL SELECT a + 1 FROM n)";
  const visitor = await answering(
    t,
    `${tables}${endless} SELECT b FROM r JOIN n USING (a);\nSELECT c FROM s NATURAL JOIN t;`,
  );
  assert.match((await visitor.state()).narration, /^The query was stopped/);
  await visitor.use("queries", "query 3");
  assert.deepEqual(Object.keys((await visitor.state()).hypergraph), ["s", "t"]);
  assert.match(await story(visitor), /The answer has 2 rows/);
});

test("a drawn triangle gets made-up rows on which the semijoins fail", async (t) => {
  const told = await story(await answering(t, "R: a b\nS: b c\nT: c a"));
  assert.match(told, /made up/);
  assert.match(told, /No semijoin has removed a row/);
  assert.match(told, /Every pair of tables agrees, and yet the join is empty/);
});

test("the sentences name a column as its own table does, and a wide answer is shown whole", async (t) => {
  const visitor = await answering(
    t,
    `CREATE TABLE people (id INT, given_name TEXT, family_name TEXT);
     CREATE TABLE pets (owner INT, kind_of_animal TEXT, favourite_food TEXT);
     INSERT INTO people VALUES (1, 'Wilhelmina Anne', 'Featherstonehaugh');
     INSERT INTO pets VALUES (1, 'giant tortoise', 'dandelion leaves'), (2, 'cat', 'fish');
     SELECT given_name, family_name, kind_of_animal, favourite_food
     FROM people JOIN pets ON owner = id;`,
  );
  const told = await story(visitor);
  assert.match(told, /A row of pets stays if its owner is the id of some row of people\./);
  assert.match(told, /No row that is left in people has id 2/);
  await visitor.call("seek", (await visitor.state()).steps - 2);
  const picture = await visitor.export("svg", { view: "rows" });
  for (const column of ["given_name", "family_name", "kind_of_animal", "favourite_food"])
    assert.ok(picture.includes(`>${column}<`), column);
  assert.match(picture, />More columns</);
});

test("the whole answer can be read and downloaded, with its notes, also after a reload", async (t) => {
  const long = "a text of many more than sixteen characters <b>";
  const visitor = await answering(
    t,
    `USE shop; CREATE TABLE p (k int, price decimal(5, 2), note text);
     INSERT INTO p WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1500)
       SELECT i, 5, '${long}' FROM n;
     SELECT k, price / 2 AS half, note FROM p;`,
  );
  await visitor.reload();
  assert.match(await story(visitor), /1,500 rows\. SQLite gets the same.*keep its fraction/);
  await visitor.use("show answer");
  const dialog = visitor.page.locator("#answer");
  assert.match(await dialog.innerText(), /The answer: 1,500 rows\s+The division in line 4/);
  await dialog.getByRole("button", { name: "Show 166 more" }).click();
  assert.deepEqual(await dialog.locator("tr:last-child td").allInnerTexts(), ["1500", "2.5", long]);
  const [download] = await Promise.all([
    visitor.page.waitForEvent("download"),
    dialog.getByRole("button", { name: "Download as CSV" }).click(),
  ]);
  const csv = readFileSync(await download.path(), "utf8");
  assert.ok(csv.startsWith(`k,half,note\n1,2.5,${long}\n`));
  assert.equal(csv, await visitor.export("answer"));
});

test("a CSV file reaches a subquery, and replaces the SQL only when asked to", async (t) => {
  const visitor = await answering(t, `${tables}SELECT a FROM r WHERE b IN (SELECT b FROM t);`);
  await drop(visitor, { "t.csv": "b,d\ny,1\n" });
  await says(visitor, "now has the 1 row");
  await visitor.use("show answer");
  assert.deepEqual(await visitor.page.locator("#answer td").allInnerTexts(), ["2"]);
  await visitor.press("Escape");
  assert.match(
    await visitor.export("semijoins"),
    /^-- The edited cells and the CSV files are not in/,
  );
  await drop(visitor, { "people.csv": "edge,node\nE,x\nE,y\n" });
  await says(visitor, "would replace the SQL");
  assert.equal(await visitor.export("answer"), "a\n2\n");
  await visitor.use("other reading");
  assert.deepEqual((await visitor.state()).hypergraph, { E: ["x", "y"] });
});

test("a database file and its query open together, in any order", async (t) => {
  const file = join(new Scratch(t).path, "z.db");
  spawnSync("sqlite3", [file], { input: tables });
  const visitor = await answering(t);
  await drop(visitor, {
    "a.sql": "SELECT d FROM s JOIN t USING (b);",
    "z.db": [...readFileSync(file)],
  });
  await says(visitor, "2 hyperedges");
  assert.equal(await visitor.export("answer"), "d\n7\n7\n");
});

test("a rule keeps its facts through an edited cell and a link", async (t) => {
  const visitor = await answering(t, "E(1, 2). E(2, 3). E(5, 6).\nQ(x, z) :- E(x, y), E(y, z).");
  assert.equal(await visitor.export("answer"), "x,z\n1,3\n");
  const { x, y, width } = await visitor.find("row", "E_2 row 3: 5, 6");
  await visitor.mouse.dblclick(x - width / 2 + 10, y);
  await visitor.call("settled");
  await visitor.press("ControlOrMeta+a", "3", "Enter");
  const { hash } = new URL(await visitor.call("link"));
  const other = await Visitor.open(visitor.page.context().browser(), {
    file: `dist/index.html${hash}`,
  });
  assert.equal(await other.export("answer"), "x,z\n1,3\n2,6\n");
});

test("a rule that release 0.1 saved keeps its edited rows and the moment of its lesson", async (t) => {
  const visitor = await answering(t, "Q(n) :- student(i, n), enrolled(i, 'Logic')");
  const saved = JSON.parse(await visitor.export("hif"));
  const { settings } = saved.metadata.joinlab;
  delete settings.rule;
  Object.assign(settings, {
    step: "1",
    "rows of student": "i,n\n1,Ada\n2,Bo\n",
    "rows of enrolled": "i\n2\n",
  });
  await visitor.call("load", JSON.stringify(saved));
  assert.match((await visitor.state()).narration, /^Going up to the root/);
  assert.equal(await visitor.export("answer"), "n\nBo\n");
});

test("a dump that the storage cannot hold says so", async (t) => {
  const visitor = await answering(t);
  const rows = `${"x".repeat(1000)}\n`.repeat(6000);
  await drop(visitor, {
    "dump.sql": `CREATE TABLE t (a text);\nCOPY t FROM stdin;\n${rows}\\.\nSELECT count(*) FROM t;`,
  });
  await says(visitor, "It is not autosaved");
  assert.equal(await visitor.export("answer"), "count(*)\n6000\n");
});

test("typing ends the offer to read the opened text in another way", async (t) => {
  const schema =
    "CREATE TABLE r (id INT PRIMARY KEY, n INT); CREATE TABLE s (r INT REFERENCES r, n INT);";
  const visitor = await visit(t, wide);
  await visitor.call("load", schema);
  assert.match((await visitor.state()).message, /There is no query/);
  await visitor.use("text");
  await visitor.page.fill("#text", `${schema} SELECT * FROM r JOIN s USING (n)`);
  assert.equal((await visitor.state()).message, "");
});
