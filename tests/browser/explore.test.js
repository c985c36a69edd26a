import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./page.js";

const told = async (visitor) => (await visitor.state()).narration;
const joins = async (visitor, ends) =>
  (await visitor.state()).edges.some((edge) => [...edge].sort().join("") === ends);

test("a badge, an edge and a pair of hyperedges each say why", async (t) => {
  const visitor = await visit(t);
  await visitor.use("class gamma no");
  assert.match(await told(visitor), /^This hypergraph is not γ-acyclic\..*γ-cycle/);
  await visitor.use("hierarchy interval yes");
  assert.match(await told(visitor), /join path/);

  await visitor.press("Escape");
  assert.ok(!(await joins(visitor, "DF")));
  const [d, f] = [
    await visitor.find("hyperedge", "D", "graph"),
    await visitor.find("hyperedge", "F", "graph"),
  ];
  await visitor.mouse.click((d.x + f.x) / 2, (d.y + f.y) / 2);
  assert.ok(await joins(visitor, "DF"));
  await visitor.click("hyperedge", "A", "graph");
  await visitor.click("hyperedge", "D", "graph");
  assert.match(await told(visitor), /^No join tree joins A and D\..*through b to C/);
});

test("join trees are browsed, rebuilt by dragging, and handed to Algorithm 1", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "lesson explore", "previous");
  assert.match(await told(visitor), /^This is join tree 12 of 12\./);
  await visitor.press("ArrowRight");
  const drag = async (node, parent) =>
    visitor.drag([
      await visitor.find("node", node, "tree"),
      await visitor.find("node", parent, "tree"),
    ]);
  await drag("D", "B");
  assert.match(await told(visitor), /^D cannot hang under B\. The subtree of e would break/);
  await drag("F", "B");
  assert.ok(await joins(visitor, "BF"));
  const built = (await visitor.state()).edges.map(String).sort();
  await visitor.use("rehang this tree");
  const { lesson, edges } = await visitor.state();
  assert.deepEqual([lesson, edges.map(String).sort()], ["rehang", built]);
});

test("the matrix is editable, and derived and random hypergraphs open", async (t) => {
  const visitor = await visit(t);
  await visitor.call("load", "P: x y\nQ: y z");
  await visitor.use("lessons", "lesson explore", "matrix");
  const [row, column] = [
    await visitor.find("vertex", "z"),
    await visitor.find("hyperedge", "P", "hypergraph"),
  ];
  await visitor.mouse.click(column.x, row.y);
  assert.deepEqual((await visitor.state()).hypergraph, { P: ["x", "y", "z"], Q: ["y", "z"] });
  await visitor.use("open dual");
  assert.deepEqual((await visitor.state()).hypergraph, { x: ["P"], y: ["P", "Q"], z: ["P", "Q"] });
  await visitor.use("examples", "random", "random beta 10");
  const { classes, hypergraph } = await visitor.state();
  assert.deepEqual(
    [classes.beta, classes.gamma, Object.keys(hypergraph).length],
    [true, false, 10],
  );
});

test("the switch shows the edge that the printed rule misses", async (t) => {
  const visitor = await visit(t);
  await visitor.use("lessons", "more lessons", "lesson interval-union-join", "last");
  assert.equal((await visitor.state()).edges.length, 6);
  await visitor.use("as printed rule");
  assert.equal((await visitor.state()).edges.length, 5);
  assert.match(await told(visitor), /missed 1 edge\. A and D/);
});
