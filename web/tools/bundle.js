// Makes index.html, with the shell, the scripts, both wasm modules and the licences in one file, and
// joinlab.js, the library as one ES module.
// Usage: node bundle.js FOLDER [LICENCE…], where the folder has Emscripten's output and takes ours.
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";

const [folder, ...moreLicences] = process.argv.slice(2);

/** @param {string} path From the project's root. */
const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/**
 * Gives the modules of web/built.d.ts.
 * @type {import("esbuild").Plugin}
 */
const built = {
  name: "built",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^built:/ }, ({ path }) => {
      const name = path.slice("built:".length);
      return name.endsWith(".js")
        ? { path: join(folder, name) }
        : { path: name, namespace: "text" };
    });
    onLoad({ filter: /./, namespace: "text" }, async ({ path }) => ({
      loader: "text",
      contents:
        path === "worker"
          ? await bundled("web/worker/main.js", "iife")
          : deflateSync(await readFile(join(folder, path)), { level: 9 }).toString("base64"),
    }));
  },
};

/**
 * @param {string} entry
 * @param {"iife" | "esm"} format
 */
async function bundled(entry, format) {
  const { outputFiles } = await build({
    entryPoints: [inProject(entry)],
    format,
    plugins: [built],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

const licencePaths = [
  "LICENSE",
  "THIRD-PARTY-NOTICES.md",
  "node_modules/@expo-google-fonts/inter/LICENSE_FONT",
  "node_modules/dejavu-fonts-ttf/LICENSE",
].map(inProject);
const [shell, ...licences] = await Promise.all(
  [inProject("index.html"), ...licencePaths, ...moreLicences].map((path) => readFile(path, "utf8")),
);

const notBuilt = /<p id="status">.*<\/p>/s;
if (!notBuilt.test(shell)) throw new Error("index.html has no #status to replace.");
const script = (await bundled("web/page/main.js", "iife")).replaceAll("</script", "<\\/script");
const content = [
  '<p id="status">Starting JoinLab…<noscript> It needs JavaScript.</noscript></p>',
  `<script>${script}</script>`,
  `<script type="text/plain" id="licences">\n${licences.join("\n")}</script>`,
].join("\n");
await writeFile(
  join(folder, "index.html"),
  shell.replace(notBuilt, () => content),
);
await writeFile(join(folder, "joinlab.js"), await bundled("web/library/index.js", "esm"));
