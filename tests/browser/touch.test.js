import assert from "node:assert/strict";
import { test } from "node:test";
import { Visitor, visit } from "./page.js";

const touch = { hasTouch: true, isMobile: true, reducedMotion: "reduce" };

async function fingers(visitor) {
  const devtools = await visitor.page.context().newCDPSession(visitor.page);
  // The events carry their own times, so a slow machine makes no slow double tap.
  let timestamp = Date.now() / 1000;
  const send = (type, points) => {
    timestamp += 0.03;
    return devtools.send("Input.dispatchTouchEvent", {
      type,
      timestamp,
      touchPoints: points.map(({ x, y }, id) => ({ x, y, id })),
    });
  };
  /** Each stage lists the places of all fingers. */
  const stroke = async (...stages) => {
    for (const [at, points] of stages.entries())
      await send(at === 0 ? "touchStart" : "touchMove", points);
    await send("touchEnd", []);
  };
  const tap = async (point, times = 1) => {
    timestamp += 1;
    // No finger is quite still.
    for (let time = 0; time < times; ++time)
      await stroke([point], [{ x: point.x + 5, y: point.y + 2 }]);
  };
  return { devtools, stroke, tap, use: async (name) => tap(await visitor.find("control", name)) };
}

test("on a tablet, fingers and a pen draw, drag, pinch and step", async (t) => {
  const visitor = await visit(t, { width: 820, height: 1100, ...touch });
  const { devtools, stroke, tap, use } = await fingers(visitor);
  await use("clear");
  const { x, y } = await visitor.find("view", "hypergraph");
  for (const offset of [-100, 0, 100]) await tap({ x: x + offset, y }, 2);
  const loop = (centre) =>
    Array.from({ length: 13 }, (_, at) => ({
      x: centre + 85 * Math.cos(at / 2),
      y: y + 50 * Math.sin(at / 2),
    }));
  await stroke(...loop(x - 50).map((point) => [point]));
  for (const [at, point] of loop(x + 50).entries()) {
    const type = at === 0 ? "mousePressed" : at === 12 ? "mouseReleased" : "mouseMoved";
    await devtools.send("Input.dispatchMouseEvent", {
      type,
      ...point,
      button: "left",
      buttons: at === 12 ? 0 : 1,
      clickCount: 1,
      pointerType: "pen",
    });
  }
  const drawn = { A: ["a", "b"], B: ["b", "c"] };
  assert.deepEqual((await visitor.state()).hypergraph, drawn);

  const b = await visitor.find("vertex", "b");
  await stroke([b], [{ x: b.x, y: b.y + 30 }], [{ x: b.x, y: b.y + 70 }]);
  const moved = await visitor.find("vertex", "b");
  assert.ok(Math.abs(moved.y - b.y - 70) < 15);

  await stroke(
    ...[30, 45, 60].map((reach) => [
      { x: x - reach, y: y - 110 },
      { x: x + reach, y: y - 110 },
    ]),
  );
  assert.ok(Math.abs((await visitor.find("vertex", "b")).width / moved.width - 2) < 0.05);
  assert.deepEqual((await visitor.state()).hypergraph, drawn);

  await use("first");
  await use("next");
  assert.equal((await visitor.state()).step, 1);
});

for (const [width, height] of [
  [390, 760],
  [720, 340],
]) {
  test(`at ${width}×${height}, single taps lead from the first screen to Algorithm 1 on one's own hyperedges`, async (t) => {
    const visitor = await visit(t, { width, height, ...touch });
    const { tap, use } = await fingers(visitor);
    const area = await visitor.find("view", "hypergraph");
    assert.ok(area.height > 200);
    await use("clear");
    await use("tool hyperedge");
    const places = [-120, -40, 40, 120].map((offset) => ({ x: area.x + offset, y: area.y }));
    for (const first of [0, 1, 2]) {
      for (const place of places.slice(first, first + 2)) await tap(place);
      await use("done");
    }
    await use("next");
    const { hypergraph, lesson, step } = await visitor.state();
    assert.deepEqual(
      [hypergraph, lesson, step],
      [{ A: ["a", "b"], B: ["b", "c"], C: ["c", "d"] }, "rehang", 1],
    );
  });
}

test("on a small phone, each stop of Start here shows all of its text, and names that can be read", async (t) => {
  const visitor = await visit(t, { width: 360, height: 640, ...touch });
  for (let stop = 0; stop < 6; ++stop) {
    await visitor.call("course", "start", { stop });
    const words = visitor.page.locator("#course .words");
    const scene = await visitor.scene();
    assert.ok(await words.evaluate((all) => all.scrollHeight <= all.clientHeight), `${stop}`);
    assert.doesNotMatch(
      (await words.textContent()) + (await visitor.state()).narration,
      /click|ctrl/i,
    );
    for (const { name, textSize } of scene)
      assert.ok(!(textSize < 9.5), `${stop}: ${name} ${textSize}`);
    if (stop === 4) assert.equal(scene.filter(({ kind }) => kind === "separator").length, 3);
  }
});

test("a phone shows one large picture of a shared lesson, the one that the step is about", async (t) => {
  const teacher = await visit(t);
  await teacher.call("lesson", "union-join");
  await teacher.call("seek", 4);
  const file = `dist/index.html${new URL(await teacher.call("link")).hash}`;
  const phone = await Visitor.open(teacher.page.context().browser(), {
    width: 390,
    height: 760,
    file,
    ...touch,
  });
  const shown = async () => {
    const views = (await phone.scene()).filter(({ kind }) => kind === "view");
    assert.ok(views.length === 1 && views[0].width > 350 && views[0].height > 400);
    return views[0].name;
  };
  const { use } = await fingers(phone);
  assert.equal(await shown(), "tree");
  await use("hypergraph tab");
  assert.equal(await shown(), "hypergraph");
  await use("next");
  assert.deepEqual([(await phone.state()).step, await shown()], [5, "tree"]);
  await phone.call("seek", 8);
  assert.deepEqual([(await phone.state()).line, await shown()], [8, "graph"]);
});
