import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { output, program, run } from "./command.js";

const figure = "A: a b c\nB: a d\nC: b c\nD: c e f\n";
const json = (words, input = figure) => JSON.parse(output(words, input));
const lines = (text) => text.trimEnd().split("\n");
const undirected = (text) =>
  lines(text)
    .map((line) => line.split("\t").sort().join(""))
    .sort();

test("analyze gives the classes and counts, with null where they are not defined", () => {
  assert.deepEqual(json("analyze - --json"), {
    vertices: 6,
    hyperedges: 4,
    size: 10,
    components: 1,
    classes: {
      alpha: true,
      beta: true,
      gamma: true,
      berge: false,
      interval: true,
      hypertree: true,
    },
    subset_edges: 1,
    union_join_edges: 4,
    bachman_nodes: 6,
    join_trees: "2",
  });
  const cyclic = json("analyze - --json --witness", "a b\nb c\na c");
  assert.deepEqual(
    [cyclic.union_join_edges, cyclic.bachman_nodes, cyclic.join_trees],
    [null, null, null],
  );
  assert.equal(cyclic.witnesses.alpha.kind, "uncovered_clique");
  assert.match(output("analyze - --witness", figure), /^berge +no: The hyperedges A and C /m);
});

test("every algorithm writes the same graphs", () => {
  for (const algorithm of ["auto", "alpha", "beta", "gamma", "interval"]) {
    assert.deepEqual(undirected(output(`union-join - --algorithm ${algorithm}`, figure)), [
      "AB",
      "AC",
      "AD",
      "CD",
    ]);
    assert.equal(output(`union-join - --count --algorithm ${algorithm}`, figure), "4\n");
    assert.equal(
      output(`subsets - --algorithm ${algorithm.replace("alpha", "general")}`, figure),
      "C\tA\n",
    );
  }
  assert.deepEqual(json("subsets - --to json"), [["C", "A"]]);
  assert.deepEqual(json("subsets - --to json", "a"), []);
  const timed = run("subsets - --time", figure);
  assert.equal(timed.stdout, "C\tA\n");
  assert.deepEqual(Object.keys(JSON.parse(timed.stderr)), ["read_ms", "compute_ms", "write_ms"]);
});

test("outside its class an algorithm gives status 1, the obstruction and no graph", () => {
  for (const [words, input, reason] of [
    ["union-join -", "a b\nb c\nc d\nd a", /not α-acyclic.*chordless cycle/],
    ["join-tree - --count", "a b\nb c\nc a", /not α-acyclic.*Every two of the vertices/],
    ["subsets - --algorithm beta --count", "a b\nb c\nc a\na b c", /not β-acyclic.*β-cycle/],
    ["union-join - --algorithm gamma --to json", "a b\nb c\na b c", /not γ-acyclic.*γ-cycle/],
    ["bachman -", "a b\nb c\na b c", /not γ-acyclic/],
    ["subsets - --algorithm interval", "a b c\na\nb\nc", /not an interval hypergraph.*No order/],
  ]) {
    const { status, stdout, stderr } = run(words, input);
    assert.deepEqual([status, stdout], [1, ""], words);
    assert.match(stderr, reason);
  }
});

test("bad input and bad usage give status 2 and the cause", () => {
  for (const [words, input, cause] of [
    ["analyze -", "a b\n{c", /standard input: Line 2, column 1/],
    ["analyze missing.txt", "", /Cannot read missing.txt: No such file/],
    ["analyze .", "", /Is a directory/],
    ["analyze - --format xml", "a", /no format “xml”/],
    ["subsets - --algorithm alpha", "a", /alpha not in/],
    ["why - A Z", figure, /no hyperedge “Z”/],
    ["generate star --size -1", "", /not a whole number/],
    ["frobnicate", "", /no subcommand “frobnicate”/],
    ["join-tree - --limit 2", figure, /needs --all or --random/],
    [[], "", /Usage/],
  ]) {
    const { status, stdout, stderr } = run(words, input);
    assert.deepEqual([status, stdout], [2, ""], String(words));
    assert.match(stderr, cause);
  }
});

test("join trees are rooted, counted, listed and drawn at random", () => {
  assert.match(output("join-tree - --root B", figure), /^A\tB\n/);
  assert.equal(output("join-tree - --count", figure), "2\n");
  const all = output("join-tree - --all", figure)
    .split("\n\n")
    .map((tree) => undirected(tree).join());
  assert.deepEqual(all.sort(), ["AB,AC,AD", "AB,AC,CD"]);
  assert.equal(new Set(lines(output("join-tree - --random --limit 30 --json", figure))).size, 2);
  assert.equal(json("join-tree - --unique --json").second_tree.length, 3);
  assert.equal(output("join-tree - --unique", "a b\nb c"), "yes\n");
});

test("why, sperner and bachman give their witnesses", () => {
  assert.match(output("why - C D", figure), /^yes\n.*(C\tD|D\tC)/s);
  assert.deepEqual(json("why - R1 R3 --json", "a b\na b c\na c"), {
    joined: false,
    intersection: ["a"],
    path: ["R1", "R2", "R3"],
    through: ["b", "c"],
  });
  assert.match(output("why - B C", figure), /^no\nThey share no vertex/);
  assert.equal(output("sperner -", figure), "no\nC\tA\n");
  const { nodes, arcs } = json("bachman - --full --json");
  assert.deepEqual(nodes.map((node) => node.vertices.join("")).sort(), [
    "a",
    "abc",
    "ad",
    "bc",
    "c",
    "cef",
  ]);
  assert.equal(arcs.length, 5);
});

test("hypergraphs are converted and derived", () => {
  assert.equal(output("convert -", "R(x,y), S(y,z)."), "R: x y\nS: y z\n");
  const path = "P: x y\nQ: y u\n";
  assert.equal(output("derive dual -", path), "x: P\ny: P Q\nu: Q\n");
  assert.equal(output("derive 2-section -", path), "x-y: x y\ny-u: y u\n");
  assert.equal(output("derive line-graph -", path), "P-Q: P Q\n");
  assert.equal(output("derive separators -", path), "Q-P: y\n");
  assert.equal(output("derive reduction -", path), "P: x y u′\nQ: y u u′\nAll: x y u u′\n");
});

test("each lesson's trace ends in the events of its result", () => {
  const last = {
    gyo: "absorbed",
    "join-tree": "chosen",
    rehang: "hung",
    sperner: "compared",
    bachman: "placed",
    hardness: "joined",
  };
  for (const prefix of ["", "beta-", "gamma-", "interval-"]) {
    const events = (lesson) =>
      lines(output(`trace ${prefix}${lesson} -`, figure)).map((line) => JSON.parse(line));
    assert.equal(
      events("union-join").filter((at) => at.event === "joined" && !at.repeated).length,
      4,
    );
    assert.deepEqual(
      events("subsets").filter((at) => at.event === "arc"),
      [{ stage: "subsets", event: "arc", subset: "C", superset: "A" }],
    );
  }
  for (const [lesson, event] of Object.entries(last)) {
    assert.match(
      lines(output(`trace ${lesson} -`, figure))
        .slice(-3)
        .join(),
      new RegExp(`"event":"${event}"`),
    );
  }
});

test("a name cannot add a column, and notices stay off standard output", () => {
  const { stdout, stderr } = run("subsets -", '"P\tQ": a\nR: a b\nEmpty:\n');
  assert.equal(stdout, "P\\x09Q\tR\n");
  assert.match(stderr, /Left out of the analysis: “Empty”/);
});

test("a file past the limit is refused without being read", (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "joinlab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, "sparse.txt");
  writeFileSync(file, "");
  truncateSync(file, 4_000_000_001);
  const { status, stderr } = run(["analyze", file]);
  assert.equal(status, 2);
  assert.match(stderr, /larger than 4 GB/);
});

test("every example in the help runs", (t) => {
  const folder = mkdtempSync(path.join(tmpdir(), "joinlab-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const files = {
    "query.hg": "lineitem(a,b), orders(b,c).",
    "schema.txt": "Orders: a b\nItems: b c",
    "schema.sql": "CREATE TABLE orders (a, b); CREATE TABLE items (b, c)",
    "query.sql": "SELECT * FROM orders NATURAL JOIN items",
    "queries.sql": "SELECT * FROM items; SELECT * FROM items JOIN orders USING (b)",
    "script.sql": "CREATE TABLE r (a); INSERT INTO r VALUES (1); SELECT a FROM r",
    "rule.dl": "E(1, 2).\nQ(x) :- E(x, y).",
    "sets.txt": figure,
    "graph.dot": "graph { a -- b }",
    "graph.gr": "p tw 2 1\n1 2\n",
    "bags.td": "s td 1 1 1\nb 1 1\n",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  const help = output("--help");
  const commands = [
    ...help
      .split("Subcommands:")[1]
      .split("Examples:")[0]
      .matchAll(/^ {2}(\S+)/gm),
  ];
  assert.equal(commands.length, 14);
  const env = { PATH: path.dirname(program) + path.delimiter + process.env.PATH };
  for (const text of [help, ...commands.map(([, name]) => output(`${name} --help`))]) {
    for (const [example] of text.split("Examples:")[1].matchAll(/^ {2}.*/gm)) {
      const { status, stderr } = spawnSync("sh", ["-c", example], {
        cwd: folder,
        env,
        stdio: ["ignore", "ignore", "pipe"],
      });
      assert.equal(status, 0, `${example}: ${stderr}`);
    }
  }
});

test("names stay text in each graph format", () => {
  const input = '"<a & ""b"">\\": x\nB: x y\n';
  assert.deepEqual(json("subsets - --json", input), [['<a & "b">\\', "B"]]);
  assert.ok(output("subsets - --to dot", input).includes('"<a & \\"b\\">\\\\" -> "B";'));
  assert.ok(
    output("union-join - --to graphml", input).includes(
      '<node id="n0"><data key="joinlab-name">&lt;a &amp; &quot;b&quot;&gt;\\</data></node>',
    ),
  );
  assert.equal(output("convert - --to incidence", 'R: "=1+1"'), `edge,node\nR,"'=1+1"\n`);
});

test("an ambiguous file and a lossy format each get a notice", () => {
  const matrix = ",P,Q\na,1,0\nb,1,1";
  assert.match(run("convert -", matrix).stderr, /add --format matrix --swap/);
  assert.equal(output("convert - --format matrix --swap", matrix), "a: P\nb: P Q\n");
  const { stdout, stderr } = run("convert - --to pace", figure);
  assert.match(stdout, /^p htd 6 4\n1 1 2 3\n/);
  assert.match(stderr, /no vertex names/);
  assert.equal(run("convert - --to td", "a b\nb c\nc a").status, 1);
});
