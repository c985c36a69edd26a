import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./page.js";

const keys =
  "v v e Delete ] [ ArrowRight ArrowLeft End Home Control+z Control+y Control+a l f Escape".split(
    " ",
  );

/** @returns A function that gives a number below its bound. */
function seeded(first) {
  let seed = first;
  return (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
}

test("after random gestures, keys and resizes, memory is level and undo gives the first document", async (t) => {
  const visitor = await visit(t, { width: 900, height: 560, reducedMotion: "reduce" });
  await visitor.page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const instance = await instantiate(...args);
      window.memory = Object.values(instance.exports).find(
        (part) => part instanceof WebAssembly.Memory,
      );
      return instance;
    };
  });
  await visitor.page.reload();
  await visitor.call("load", "A: a b c\nB: a d\nC: b c\nD: c e f");
  const first = (await visitor.state()).hypergraph;
  const session = await visitor.page.context().newCDPSession(visitor.page);
  const memory = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return (
      (await session.send("Runtime.getHeapUsage")).usedSize +
      (await visitor.page.evaluate(() => window.memory.buffer.byteLength))
    );
  };

  const below = seeded(7);
  const somewhere = () => ({ x: 20 + below(230), y: 170 + below(170) });
  const actions = [
    () => visitor.press(keys[below(keys.length)]),
    () => visitor.press(keys[below(keys.length)]),
    () => visitor.press(keys[below(keys.length)]),
    () => visitor.drag([somewhere(), somewhere(), somewhere()]),
    () => visitor.mouse.dblclick(...Object.values(somewhere())),
    () => visitor.resize({ width: 880 + below(100), height: 540 + below(60) }),
  ];
  const used = [];
  for (let round = 0; round < 3; ++round) {
    for (let action = 0; action < 50; ++action) await actions[below(actions.length)]();
    used.push(await memory());
  }
  assert.ok(used[2] - used[0] < 2e6, `${used}`);
  assert.notDeepEqual((await visitor.state()).hypergraph, first);
  await visitor.press("Escape", "Escape", ...Array(150).fill("Control+z"), "Control+y");
  assert.deepEqual((await visitor.state()).hypergraph, first);
});

test("whatever the user has done, a reload shows the same with nothing to undo", async (t) => {
  const visitor = await visit(t, { reducedMotion: "reduce" });
  const below = seeded(3);
  const actions = [
    () => visitor.use("file", "new"),
    () => visitor.press("v", "v", "e"),
    () => visitor.press("Control+z"),
    () => visitor.call("lesson", ["gyo", "explore", "challenge-count"][below(3)]),
    () => visitor.use("file", "recent", "recent 1"),
  ];
  await visitor.call("load", "A: a b");
  for (let round = 0; round < 6; ++round) {
    for (let action = 0; action < 2; ++action) await actions[below(actions.length)]();
    await visitor.call("settled");
    const before = await visitor.export("list");
    await visitor.reload();
    await visitor.press("Control+z");
    assert.equal(await visitor.export("list"), before, `round ${round}`);
  }
});
