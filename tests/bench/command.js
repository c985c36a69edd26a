// Times `analyze` against reading and writing the same file.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./scratch.js";
import { printTable } from "./tables.js";

const commands = ["convert --to list", "analyze --json", "analyze --json --witness"];

function milliseconds(command, file) {
  const start = performance.now();
  execFileSync("dist/joinlab", [...command.split(" "), file], { stdio: "ignore" });
  return performance.now() - start;
}

function row(shape, file) {
  const words = `generate ${shape} --size 1000000 --strict`.split(" ");
  writeFileSync(file, execFileSync("dist/joinlab", words, { maxBuffer: 2 ** 30 }));
  const rounds = Array.from({ length: 9 }, () =>
    commands.map((command) => milliseconds(command, file)),
  );
  const [floor, ...others] = commands.map((_, at) => Math.min(...rounds.map((all) => all[at])));
  return [
    shape,
    `${floor.toFixed(0)} ms`,
    ...others.map((time) => `${time.toFixed(0)} ms, ${(time / floor).toFixed(1)}×`),
  ];
}

export function benchCommand() {
  inScratchFolder((folder) => {
    printTable(
      "The command, at N = 10⁶",
      ["shape", ...commands.map((command) => `\`${command}\``)],
      ["general", "alpha", "beta", "gamma", "interval"].map((shape) =>
        row(shape, join(folder, "input.txt")),
      ),
    );
  });
}
