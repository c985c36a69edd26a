// What the tests of courses share.
import { readFileSync } from "node:fs";
import { Visitor } from "./page.js";

export const stored = (name) => readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
export const button = (visitor, name) => visitor.page.getByRole("button", { name, exact: true });
export const field = (visitor, label) => visitor.page.getByLabel(label, { exact: true });
export const stop = async (visitor) => (await visitor.state()).course?.stop;
export const permissions = ["clipboard-read", "clipboard-write"];

export async function press(visitor, ...names) {
  for (const name of names) await button(visitor, name).last().click();
}

export async function copied(visitor, name) {
  await press(visitor, name);
  await visitor.page.getByText("The link is copied.").waitFor();
  return new URL(await visitor.page.evaluate(() => navigator.clipboard.readText())).hash;
}

export async function downloaded(visitor, name) {
  const [download] = await Promise.all([
    visitor.page.waitForEvent("download"),
    press(visitor, name),
  ]);
  return readFileSync(await download.path(), "utf8");
}

export const another = (visitor, hash, more) =>
  Visitor.open(visitor.page.context().browser(), {
    file: `dist/index.html${hash}`,
    permissions,
    ...more,
  });

export async function begin(student, name) {
  await field(student, "Your name").fill(name);
  await student.press("Enter");
}

export async function pick(student, kind, ...names) {
  for (const name of names)
    await student.click(kind, name, kind === "vertex" ? "hypergraph" : "graph");
}

export async function handIn(teacher, files) {
  await teacher.use("courses");
  await press(teacher, "Read hand-ins");
  await field(teacher, "Hand-in files").setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(text),
    })),
  );
}

/** Without the time and the button to remove. */
export const tableOf = (teacher) =>
  teacher.page
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].slice(0, -2).map((cell) => cell.textContent)),
    );

/** A course with a stop for each entry, which has its settings and perhaps its hypergraph. */
export const courseOf = (...stops) =>
  `# Monday\n${stops
    .map(
      ([settings, text], at) =>
        `\n## Part ${at + 1}\n\n\`\`\`stop\n${settings.replaceAll("; ", "\n")}\n\`\`\`\n${text ? `\n\`\`\`text\n${text}\n\`\`\`\n` : ""}`,
    )
    .join("")}`;

export const chain = "A: a b\nB: b c\nC: c d";
export const ears = ["lesson: gyo; steps: 1-3; task: predict", chain];

/** Answers the next question of `ears` with that vertex. */
export async function dropVertex(student, name) {
  await student.use("next");
  await pick(student, "vertex", name);
}

/** Another tab of the same browser. Unless it `hears`, it gets no news of the others' writing. */
export async function secondTab(visitor, { hears = true } = {}) {
  const tab = new Visitor(await visitor.page.context().newPage());
  if (!hears)
    await tab.page.addInitScript(() =>
      addEventListener("storage", (event) => event.stopImmediatePropagation()),
    );
  await tab.page.goto(await visitor.page.evaluate(() => location.href));
  await tab.page.evaluate(() => window.joinlab.ready);
  return tab;
}

/** The marks that the dialog for handing in lists. */
export async function ownMarks(student) {
  await press(student, "Hand in");
  const lines = await student.page.locator("#courses li").allTextContents();
  await press(student, "Close");
  return lines.map((line) => line.replace(/^.*?: /, ""));
}
