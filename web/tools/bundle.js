// Puts the shell, the page's scripts, the wasm module and the licences into one HTML file.
// Usage: node bundle.js MODULE.js OUTPUT.html [LICENCE…]
import { readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [modulePath, outputPath, ...moreLicences] = process.argv.slice(2);

/** @param {string} path From the project's root. */
const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** @param {string} code */
const script = (code) => `<script>${code.replaceAll("</script", "<\\/script")}</script>\n`;

const { outputFiles } = await build({
  entryPoints: [inProject("web/page/main.js")],
  bundle: true,
  minify: true,
  write: false,
});
const licencePaths = [
  "LICENSE",
  "THIRD-PARTY-NOTICES.md",
  "node_modules/@expo-google-fonts/inter/LICENSE_FONT",
  "node_modules/dejavu-fonts-ttf/LICENSE",
].map(inProject);
const [shell, module, ...licences] = await Promise.all(
  [inProject("index.html"), modulePath, ...licencePaths, ...moreLicences].map((path) =>
    readFile(path, "utf8"),
  ),
);

const notBuilt = /<p id="status">.*<\/p>/s;
if (!notBuilt.test(shell)) throw new Error("index.html has no #status to replace.");
const content = [
  '<p id="status">Starting JoinLab…<noscript> It needs JavaScript.</noscript></p>\n',
  script(module),
  script(outputFiles[0].text),
  `<script type="text/plain" id="licences">\n${licences.join("\n")}</script>`,
].join("");
await writeFile(
  outputPath,
  shell.replace(notBuilt, () => content),
);
