import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";

const keys = { control: "\uE009", end: "\uE010", home: "\uE011", right: "\uE014" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Asks until the answer is true. The test's own time limit ends a wait in vain. */
async function until(t, ask) {
  while (!(await ask())) await setTimeout(100, null, { signal: t.signal });
}

/** Starts the driver and its browser, and returns a function that sends the session a command. */
async function startWebKit(t) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    stdio: "ignore",
  });
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const url = `http://127.0.0.1:${port}/${path}`;
    const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
    assert.ok(!value?.error, `${path}: ${value?.error} ${value?.message}`);
    return value;
  };
  let session;
  t.after(async () => {
    if (session) await send(session, undefined, "DELETE").catch(() => {});
    driver.kill();
  });
  await until(t, () => send("status").catch(() => false));
  const alwaysMatch = { timeouts: { script: null } };
  session = `session/${(await send("session", { capabilities: { alwaysMatch } })).sessionId}`;
  return (command, body) => send(`${session}/${command}`, body);
}

test("in WebKit, one draws, steps and shares", { timeout: 300_000 }, async (t) => {
  const send = await startWebKit(t);
  const run = (script, ...args) => send("execute/sync", { script, args });
  const call = (name) =>
    run("return joinlab.ready.then(joinlab.settled).then(() => joinlab[arguments[0]]())", name);
  const find = async (name) =>
    (await call("scene")).find((at) => at.name === name && at.view !== "tree");
  const act = (type, actions) => send("actions", { actions: [{ type, id: type, actions }] });
  const to = (x, y) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  const click = ({ x, y }) => act("pointer", [to(x, y), down, up]);
  const press = (...chord) =>
    act("key", [
      ...chord.map((value) => ({ type: "keyDown", value })),
      ...chord.map((value) => ({ type: "keyUp", value })),
    ]);

  await send("window/rect", { width: 1300, height: 800 });
  await send("url", { url: new URL("../../dist/index.html", import.meta.url).href });
  await run(`window.faults = []; addEventListener("error", ({ message }) => faults.push(message))`);
  await click(await find("clear"));
  await press("v");
  await press("v");
  await press("e");
  const { x, y } = await find("b");
  const corners = [
    [40, -40],
    [40, 40],
    [-40, 40],
    [-40, -36],
  ];
  await act("pointer", [
    to(x - 40, y - 40),
    down,
    ...corners.map(([right, below]) => to(x + right, y + below)),
    up,
  ]);
  const drawn = { A: ["a", "b"], B: ["b"] };
  assert.deepEqual((await call("state")).hypergraph, drawn);
  await press(keys.end);
  assert.deepEqual((await call("state")).edges, [["B", "A"]]);
  await press(keys.home);
  await press(keys.right);
  assert.equal((await call("state")).step, 1);

  await click(await find("share"));
  await until(t, () =>
    run("return joinlab.state().message !== '' || !!document.querySelector('dialog[open]')"),
  );
  assert.match((await call("state")).message, /^The link is copied/);
  assert.deepEqual(await run("return faults"), []);
  await send("url", { url: "data:text/html,<textarea autofocus></textarea>" });
  await click({ x: 30, y: 20 });
  await press(keys.control, "v");
  const pasted = () => run("return document.querySelector('textarea').value");
  await until(t, pasted);
  const link = await pasted();
  assert.match(link, /index\.html#v1\./);
  // An embedded player reads no autosave, so what it shows has come from the link.
  await send("url", { url: link.replace("#", "?embed#") });
  const { hypergraph, step } = await call("state");
  assert.deepEqual([hypergraph, step], [drawn, 1]);
});
