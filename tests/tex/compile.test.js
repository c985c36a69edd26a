import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { awkward, visit } from "../browser/page.js";

const cwd = mkdtempSync(path.join(tmpdir(), "joinlab-"));
after(() => rmSync(cwd, { recursive: true }));

/** Returns the text of each page. */
function compile(source, name = "export") {
  writeFileSync(path.join(cwd, `${name}.tex`), source);
  const options = { cwd, encoding: "utf8" };
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-halt-on-error", "-interaction=nonstopmode", name],
    options,
  );
  assert.equal(status, 0, stdout.slice(-1500));
  assert.doesNotMatch(stdout, /Overfull|Missing character/);
  return spawnSync("pdftotext", [`${name}.pdf`, "-"], options)
    .stdout.split("\f")
    .slice(0, -1);
}

test("each lesson compiles as slides, a page for each step", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  for (let lesson = 0; lesson < 17; ++lesson) {
    assert.equal(compile(await visitor.export("beamer")).length, (await visitor.state()).steps + 1);
    await visitor.press("]");
  }
});

test("a picture with awkward names compiles alone, as an input and as slides", async (t) => {
  const visitor = await visit(t);
  const signs = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at)).join("");
  const names = signs.match(/.{1,16}/g).map((name) => `"${name.replace('"', '""')}"`);
  await visitor.call("load", `${awkward}\nD: z, ${names.join(", ")}, 🙂, Ąþß`);
  await visitor.call("seek", 5);
  for (const view of ["hypergraph", "tree", ""]) {
    const pages = compile(await visitor.export("tikz", { view }), "picture");
    assert.equal(pages.length, 1);
    assert.match(pages[0], /a.1 & <b>/);
  }
  const host = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\noindent\input{picture}\par After\end{document}`;
  assert.match(compile(host)[0], /After/);
  assert.match(compile(await visitor.export("beamer")).join(), /a.1 & <b>/);
});
