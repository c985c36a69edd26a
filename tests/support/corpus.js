// Real files with known answers, from the folder that JOINLAB_CORPUS names.
import { readFileSync } from "node:fs";
import path from "node:path";

const root = process.env.JOINLAB_CORPUS;

/** Options for a test that needs the corpus. */
export const withCorpus = { skip: !root && "JOINLAB_CORPUS is not set" };

export const sqlPath = (file) => path.join(root, "sql", file);

export const knownWidths = () => rowsOf(path.join(root, "WIDTHS.tsv"));

/** Of a TSV file, by column name. */
export function rowsOf(file) {
  const [header, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
}

/** The rows of ANSWERS.tsv whose file matches, each with the file's `path`. */
export function answers(pattern, folder = "corpus") {
  const found = rowsOf(path.join(root, folder, "ANSWERS.tsv"))
    .filter(({ file }) => pattern.test(file))
    .map((row) => ({ ...row, path: path.join(root, folder, row.file) }));
  if (found.length === 0) throw new Error(`No file of the corpus matches ${pattern}.`);
  return found;
}

/** The result of an analysis as ANSWERS.tsv spells it. */
export function asRow({ classes, ...counts }) {
  const spelled = (value) =>
    typeof value === "boolean" ? (value ? "yes" : "no") : String(value ?? "-");
  return Object.fromEntries(
    Object.entries({ ...counts, ...classes }).map(([key, value]) => [key, spelled(value)]),
  );
}
