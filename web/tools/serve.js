// Serves one HTML file on loopback, prints its address and opens it.
// Usage: node serve.js FILE. PORT picks the port; by default it is 8642, or else any free one.
import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const [file] = process.argv.slice(2);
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
