#!/usr/bin/env node
// Serves the page on loopback, prints its address and opens it. This is the package's command,
// `node_modules/.bin/joinlab`. The name on npm is not ours, so npx could run a stranger's package.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const usage = `Usage: joinlab [FILE.html]

Serves JoinLab's page, or that file, to this computer alone. The variable PORT picks the port; by
default it is 8642, or else any free one. The command with subcommands such as analyze is built from
the source.`;
const [file = new URL("../../dist/index.html", import.meta.url), ...more] = process.argv.slice(2);
if (more.length > 0 || !existsSync(file)) {
  const asksForHelp = file === "--help" || file === "-h";
  if (asksForHelp) console.log(usage);
  else console.error(`There is no page to serve at “${file}”.\n${usage}`);
  process.exit(asksForHelp ? 0 : 2);
}

const host = "127.0.0.1";

const server = createServer(async (request, response) => {
  const path = request.url?.split("?")[0];
  const page =
    path === "/" || path === "/index.html" ? await readFile(file).catch(() => null) : null;
  response.writeHead(page ? 200 : 404, {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-cache",
  });
  response.end(page ?? "Not found");
});

server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && !process.env.PORT) {
    server.listen(0, host);
    return;
  }
  console.error(`JoinLab cannot be served: ${error.message}`);
  process.exit(1);
});

server.on("listening", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const address = `http://${host}:${port}/`;
  console.log(`JoinLab is at ${address} (Ctrl+C stops it)`);
  const onMac = process.platform === "darwin";
  if (!onMac && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return;
  spawn(onMac ? "open" : "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => console.log("Open that address in a browser."))
    .unref();
});

server.listen(Number(process.env.PORT ?? 8642), host);
