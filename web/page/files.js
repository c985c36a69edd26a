// Hypergraphs, rows, courses and hand-ins that are opened, dropped or pasted.
import { tellError } from "./errors.js";
import { bytesOf } from "./fields.js";
import { isInField } from "./keys.js";
import { checkSize } from "./opener.js";

/** @import { Courses } from "./course/courses.js" */
/** @import { Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */
/** @import { Opener } from "./opener.js" */

/** @param {File} file */
const isTable = (file) => /[.][ct]sv$/i.test(file.name);
/** @param {File} file */
const isScript = (file) => /[.](sql|sqlite3?|db3?)$/i.test(file.name);

/** @param {File} file */
const isDecomposition = (file) => /[.]h?td$/i.test(file.name);

/**
 * Files come in the order of their names, which puts sakila-data.sql before sakila-schema.sql.
 * @param {string} script
 */
const stageOf = (script) =>
  /^\s*CREATE\s+(\w+\s+)?TABLE/im.test(script) ? 0 : /^\s*(INSERT|COPY)\s/im.test(script) ? 1 : 2;

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {Opener} opener
 * @param {Courses} courses
 * @param {HTMLInputElement} chooser
 */
export function connectFiles(host, loop, opener, courses, chooser) {
  /**
   * @param {string} prefix
   * @returns {(error: unknown) => void}
   */
  const complain = (prefix) => (error) => {
    tellError(host, error, prefix);
    loop.refresh();
  };

  /**
   * The tables come first, then the rows, and then the queries.
   * @param {File[]} files
   */
  const oneScript = async (files) => {
    const parts = [];
    for (const file of files) {
      const { text, error } = host.scriptOfFile(new Uint8Array(await file.arrayBuffer()));
      if (error) throw new Error(error[0].toUpperCase() + error.slice(1));
      parts.push({ content: text ?? file, stage: stageOf(text ?? (await file.text())) });
    }
    parts.sort((a, b) => a.stage - b.stage);
    return new Blob(
      parts.flatMap(({ content }, at) => (at === 0 ? [content] : ["\n;\n", content])),
    );
  };

  /**
   * In the lesson on decompositions, a .td or .htd file is checked against the hypergraph. So is one
   * that comes together with its hypergraph.
   * @param {Uint8Array} bytes
   * @param {string} title
   * @param {boolean} follows
   */
  const bring = async (bytes, title, follows) => {
    const isWanted = follows || host.progress().lesson === "decompose";
    if (!isWanted || !host.isDecomposition(bytes.subarray(0, 2 ** 16)))
      return opener.open({ bytes, format: "", swap: false }, title, true);
    const cause = host.giveDecomposition(bytes);
    if (cause) throw new Error(`It was checked as a decomposition of this hypergraph. ${cause}`);
    loop.refresh();
  };

  /**
   * @param {File[]} files Several are parts of one script of SQL.
   * @param {boolean} follows Whether other files of the same drop came before.
   */
  const read = async (files, follows) => {
    checkSize(new Blob(files).size);
    const whole = files.length === 1 ? files[0] : await oneScript(files);
    const bytes = new Uint8Array(await whole.arrayBuffer());
    if (isTable(files[0]) && host.giveRows(files[0].name, bytes, follows)) return loop.refresh();
    await bring(bytes, files[0].name, follows);
  };
  /** @param {File[]} files */
  const openTogether = (files, follows = false) =>
    read(files, follows).catch(
      complain(`“${files.map((file) => file.name).join("”, “")}” was not opened. `),
    );

  /** @param {File[]} files A query comes before its tables' rows. */
  const openFiles = async (files) => {
    const isTaken = await courses.takeFiles(files).catch((error) => {
      complain(`“${files[0].name}” was not opened. `)(error);
      return true;
    });
    if (isTaken) return;
    const scripts = files.filter(isScript);
    const others = files.filter((file) => !isTable(file));
    const hypergraph = others.find((file) => !isDecomposition(file));
    const query = scripts.length > 0 ? scripts : hypergraph ? [hypergraph] : others.slice(0, 1);
    if (query.length > 0) await openTogether(query);
    for (const [at, table] of files.filter(isTable).entries())
      await openTogether([table], query.length + at > 0);
    const decomposition = hypergraph && others.find(isDecomposition);
    if (decomposition) await openTogether([decomposition], true);
  };

  /** @param {DataTransfer | null} data */
  const receive = (data) => {
    const text = data?.getData("text/plain");
    if (data?.files.length) {
      openFiles([...data.files]);
    } else if (text?.trim()) {
      (courses.takeText(text) ?? bring(bytesOf(text), "Pasted text", false)).catch(complain(""));
    }
  };

  loop.on("chooseFile", () => chooser.click());
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) openFiles([...chooser.files]);
    chooser.value = "";
  });
  document.addEventListener("paste", (event) => {
    // No key edits in Present, and a paste would replace the whole hypergraph.
    if (!isInField(event) && !host.isOnStage()) receive(event.clipboardData);
  });
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (isInField(event) && !event.dataTransfer?.files.length) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });
}
