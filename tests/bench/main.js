// Usage: node tests/bench/main.js [command|peer|core|scaling|graphs|widths|page]… [SIZE]…
import { benchCommand } from "./command.js";
import { benchCore, benchScaling } from "./core.js";
import { benchGraphs } from "./graphs.js";
import { benchPage } from "./page.js";
import { benchPeer } from "./peer.js";
import { benchWidths } from "./widths.js";

const words = process.argv.slice(2);
const sizes = words.map(Number).filter((size) => size >= 100);
const parts = {
  command: benchCommand,
  peer: benchPeer,
  core: () => benchCore(sizes.length > 0 ? sizes : [1e4, 3e4, 1e5, 1e6, 1e7]),
  scaling: benchScaling,
  graphs: benchGraphs,
  widths: benchWidths,
  page: benchPage,
};
const chosen = words.filter((word) => !(Number(word) >= 100));
const unknown = chosen.find((word) => !Object.hasOwn(parts, word));
if (unknown !== undefined) {
  console.error(
    `“${unknown}” is neither a size of 100 or more nor one of ${Object.keys(parts).join(", ")}.`,
  );
  process.exit(2);
}
for (const part of chosen.length > 0 ? chosen : Object.keys(parts)) await parts[part]();
