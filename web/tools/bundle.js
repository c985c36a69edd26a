// Makes index.html, with the shell, the scripts, the wasm module and the licences in one file, or
// joinlab.js, the library as one ES module.
// Usage: node bundle.js FILE [LICENCE…], where the file's folder has Emscripten's output.
import { readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";
import { packed } from "../library/packing.js";

const [output, ...moreLicences] = process.argv.slice(2);
const folder = dirname(output);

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
          : packed(deflateSync(await readFile(join(folder, path)), { level: 9 })),
    }));
  },
};

/**
 * @param {string} entry
 * @param {"iife" | "esm"} format
 * @param {string} [target] The newest syntax that it may have.
 */
async function bundled(entry, format, target = "es2022") {
  const { outputFiles } = await build({
    entryPoints: [inProject(entry)],
    format,
    target,
    plugins: [built],
    loader: { ".md": "text" },
    charset: "utf8",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function page() {
  const licencePaths = [
    "LICENSE",
    "THIRD-PARTY-NOTICES.md",
    "node_modules/@expo-google-fonts/inter/LICENSE_FONT",
    "node_modules/marked/LICENSE",
    "node_modules/dejavu-fonts-ttf/LICENSE",
  ].map(inProject);
  const [shell, ...licences] = await Promise.all(
    [inProject("index.html"), ...licencePaths, ...moreLicences].map((path) =>
      readFile(path, "utf8"),
    ),
  );

  const notBuilt = /<p id="status">.*<\/p>/s;
  if (!notBuilt.test(shell)) throw new Error("index.html has no #status to replace.");
  /** @param {string} code */
  const script = (code) => `<script>${code.replaceAll("</script", "<\\/script")}</script>`;
  const content = [
    '<p id="status">Starting JoinLab…<noscript> It needs JavaScript.</noscript></p>',
    `<style>${await bundled("web/page/course/course.css", "iife")}</style>`,
    script(await bundled("web/page/too_old.js", "iife", "es2015")),
    script(await bundled("web/page/main.js", "iife")),
    `<script type="text/plain" id="licences">\n${licences.join("\n")}</script>`,
  ].join("\n");
  return shell.replace(notBuilt, () => content);
}

await writeFile(
  output,
  output.endsWith(".html") ? await page() : await bundled("web/library/index.js", "esm"),
);
