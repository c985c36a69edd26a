// Can a class read the pictures of a schema with real names?
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, withCorpus } from "../support/corpus.js";
import { visit } from "./page.js";

const folder = new URL("../schemas/", import.meta.url);
const schemas = readdirSync(folder).map((name) => [
  name,
  readFileSync(new URL(name, folder), "utf8"),
]);
const lessons =
  `gyo join-tree rehang subsets union-join sperner hardness beta-subsets beta-union-join
  bachman gamma-subsets gamma-union-join interval-subsets interval-union-join cover decompose
  explore`.split(/\s+/);
const screens = [
  { width: 1366, height: 768, presents: false, leastType: 11 },
  { width: 1920, height: 1080, presents: true, leastType: 18 },
];

function faultsOf(scene, leastType) {
  const overlap = (a, b, axis, side) => (a[side] + b[side]) / 2 - Math.abs(a[axis] - b[axis]);
  const large = scene.filter(({ kind, thumbnail }) => kind === "view" && !thumbnail);
  const faults = large.length < 2 ? ["fewer than two pictures"] : [];
  for (const view of large) {
    const names = scene.filter((item) => item.view === view.name && !item.folded);
    for (const [at, item] of names.entries()) {
      const covers = (other) =>
        overlap(item, other, "x", "width") > 1 && overlap(item, other, "y", "height") > 1;
      const isWhole =
        overlap(item, view, "x", "width") > item.width - 1 &&
        overlap(item, view, "y", "height") > item.height - 1;
      if (!isWhole) faults.push(`${item.name} is cut in ${view.name}`);
      if (!(item.textSize >= leastType))
        faults.push(`${item.name} has ${item.textSize} px in ${view.name}`);
      if (names.slice(0, at).some(covers)) faults.push(`${item.name} is covered in ${view.name}`);
    }
  }
  return faults;
}

/** For five steps of each lesson that runs on each text, the first fault, or "". */
async function survey(t, { presents, leastType, ...size }, texts, ids) {
  const visitor = await visit(t, { ...size, reducedMotion: "reduce" });
  await visitor.call("present", presents);
  await visitor.call("settled");
  // All in one task, since no frame has to be painted for this.
  return visitor.page.evaluate(
    `(async ([texts, ids, leastType]) => {
      const found = [];
      for (const [name, text] of texts) {
        await joinlab.load(text);
        for (const id of ids) {
          await joinlab.lesson(id);
          const { steps } = joinlab.state();
          for (const share of steps > 1 ? [0, 0.1, 0.35, 0.7, 1] : id === "explore" ? [0] : []) {
            await joinlab.seek(Math.round(share * (steps - 1)));
            const [fault] = (${faultsOf})(joinlab.scene(), leastType);
            found.push(fault ? [name, id, share, fault].join(" ") : "");
          }
        }
      }
      return found;
    })(${JSON.stringify([texts, ids, leastType])})`,
  );
}

for (const screen of screens) {
  const where = `at ${screen.width}×${screen.height}`;

  test(`every lesson on our schemas can be read ${where}`, async (t) => {
    const found = await survey(t, screen, schemas, lessons);
    assert.ok(found.length > 150);
    assert.deepEqual(found.filter(Boolean), []);
  });

  test(
    `95% of all lessons' screens on small public files can be read ${where}`,
    withCorpus,
    async (t) => {
      const texts = answers(/./)
        .filter(
          (row) =>
            row.alpha === "yes" &&
            row.hyperedges >= 5 &&
            row.hyperedges <= 12 &&
            row.vertices <= 50 &&
            row.size <= 70,
        )
        .map(({ file, path }) => [file, readFileSync(path, "utf8")]);
      const found = await survey(t, screen, texts, lessons);
      const faults = found.filter(Boolean);
      t.diagnostic(`${found.length - faults.length} of ${found.length} screens`);
      assert.ok(faults.length <= 0.05 * found.length, faults.join("\n"));
    },
  );
}
