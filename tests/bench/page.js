// Times the page in Chromium. All times are those of the page's own thread: where WebGL is
// emulated, the pixels are painted in another process.
import { statSync } from "node:fs";
import { convert, generate } from "../../dist/joinlab.js";
import { launch, Visitor } from "../browser/visitor.js";
import { printTable, rounded } from "./tables.js";

const textOf = (shape, recipe) => convert(generate(shape, recipe), "list").text;
const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

/** Notes the time of each frame, and the longest task. */
function instrument() {
  Object.assign(window, { frameTimes: [], longest: 0 });
  const request = window.requestAnimationFrame;
  window.requestAnimationFrame = (draw) =>
    request((time) => {
      const start = performance.now();
      draw(time);
      window.frameTimes.push(performance.now() - start);
    });
  new PerformanceObserver((list) => {
    window.longest = Math.max(window.longest, ...list.getEntries().map((task) => task.duration));
  }).observe({ entryTypes: ["longtask"] });
}

async function firstFrame(visitor) {
  const times = [];
  for (let round = 0; round < 5; ++round) {
    await visitor.page.reload();
    times.push(
      await visitor.page.evaluate(() => window.joinlab.ready.then(() => performance.now())),
    );
  }
  return [
    ["size of dist/index.html, kB", statSync("dist/index.html").size / 1000],
    ["first frame, ms", median(times)],
  ];
}

async function large(visitor) {
  const rows = [];
  for (const shape of ["alpha", "gamma"]) {
    const buffer = Buffer.from(textOf(shape, { size: 1e6 }));
    await visitor.page.evaluate((text) => {
      window.file = new File([text], "large.txt");
    }, buffer.toString());
    await visitor.page.waitForTimeout(300);
    const start = performance.now();
    await visitor.page.evaluate(() => {
      window.longest = 0;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(window.file);
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await visitor.page.waitForFunction(() =>
      /\d subset arcs/.test(document.querySelector("#results").textContent),
    );
    rows.push([`N = 10⁶, ${shape}: until the counts show, ms`, performance.now() - start]);
    await visitor.page.waitForSelector('[data-name="download subsets"]', { state: "attached" });
    rows.push([`N = 10⁶, ${shape}: until the matrix shows, ms`, performance.now() - start]);
    await visitor.mouse.move(400, 300);
    for (const notches of [-1, -1, -1, 1, 1, 1]) await visitor.mouse.wheel(0, 100 * notches);
    const longestTask = async (what) => {
      await visitor.page.waitForTimeout(100);
      const longest = await visitor.page.evaluate(() => window.longest);
      rows.push([`N = 10⁶, ${shape}: longest task ${what}, ms (0 if under 50)`, longest]);
      await visitor.page.evaluate(() => Object.assign(window, { longest: 0 }).longest);
    };
    await longestTask("with zooming");
    await visitor.page.evaluate(async () => (await window.joinlab.export("list")).length);
    await longestTask("of export()");
    for (const turn of ["first", "second"]) {
      const taken = await visitor.page.evaluate(() => {
        const start = performance.now();
        window.joinlab.state();
        return performance.now() - start;
      });
      rows.push([`N = 10⁶, ${shape}: the ${turn} state(), ms`, taken]);
    }
    await visitor.use("back");
  }
  return rows;
}

const lessonShapes = {
  alpha: ["gyo", "join-tree", "rehang", "subsets", "union-join", "neighbours", "sperner"],
  beta: ["beta-subsets", "beta-union-join"],
  gamma: ["bachman", "gamma-subsets", "gamma-union-join"],
  interval: ["interval-subsets", "interval-union-join"],
};

async function seeking(visitor) {
  const rows = [];
  for (const [shape, ids] of Object.entries(lessonShapes)) {
    await visitor.call("load", textOf(shape, { hyperedges: 2000, seed: 2 }));
    for (const id of ids) {
      const { opening, steps, times } = await visitor.page.evaluate(async (id) => {
        const timed = async (change) => {
          const start = performance.now();
          await change();
          const taken = performance.now() - start;
          window.frameTimes = [];
          await window.joinlab.settled();
          return taken + window.frameTimes[0];
        };
        const opening = await timed(() => window.joinlab.lesson(id));
        const { steps } = window.joinlab.state();
        const times = [];
        for (const share of [0.99, 0.1, 0.8, 0.3, 1, 0.5, 0.02, 0.65, 0.9])
          times.push(await timed(() => window.joinlab.seek(share * steps)));
        return { opening, steps, times };
      }, id);
      rows.push([id, steps, ...[opening, median(times), Math.max(...times)].map(rounded)]);
    }
  }
  printTable(
    "Lessons on 2,000 hyperedges: the change and its first frame, ms",
    ["lesson", "steps", "opening", "median seek", "slowest seek"],
    rows,
  );
}

async function dragging(visitor) {
  await visitor.call("lesson", "rehang");
  await visitor.call("load", textOf("alpha", { hyperedges: 50 }));
  const scene = await visitor.scene();
  if (!scene.some(({ outline }) => outline.length > 0))
    throw new Error("It is not drawn as regions.");
  const session = await visitor.page.context().newCDPSession(visitor.page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const scriptTime = async () => {
    await visitor.call("settled");
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "ScriptDuration").value;
  };
  const members = Object.values((await visitor.state()).hypergraph).flat();
  const degree = (name) => members.filter((other) => other === name).length;
  const busiest = [...new Set(members)].sort((a, b) => degree(b) - degree(a)).slice(0, 3);
  const medians = [];
  for (const { x, y } of scene
    .filter((at) => at.view === "hypergraph" && at.kind === "vertex")
    .filter(({ name }, at) => at % 8 === 0 || busiest.includes(name))) {
    await visitor.mouse.move(x, y);
    await visitor.mouse.down();
    const times = [];
    for (let move = 3; move < 12; ++move) {
      const before = await scriptTime();
      await visitor.mouse.move(x + 2 * move, y + move);
      times.push((await scriptTime()) - before);
    }
    await visitor.mouse.up();
    await visitor.press("Control+z");
    medians.push(median(times));
  }
  return [
    ["a frame of a drag among 50 hyperedges, median vertex, CPU ms", median(medians)],
    ["the same, slowest vertex, CPU ms", Math.max(...medians)],
  ];
}

export async function benchPage() {
  const browser = await launch();
  try {
    const visitor = await Visitor.open(browser);
    const rows = await firstFrame(visitor);
    await visitor.page.evaluate(instrument);
    rows.push(...(await dragging(visitor)), ...(await large(visitor)));
    printTable(
      "The page",
      ["", ""],
      rows.map(([what, figure]) => [what, rounded(figure)]),
    );
    await seeking(visitor);
  } finally {
    await browser.close();
  }
}
