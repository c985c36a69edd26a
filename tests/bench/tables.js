// Markdown tables.

export function printTable(title, headings, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n## ${title}\n`, line(headings), line(headings.map(() => "---")), ...rows.map(line)].join(
      "\n",
    ),
  );
}

export const rounded = (number) =>
  number === undefined ? "" : number.toFixed(number < 20 ? 1 : 0);

/** A row for each task and a column for each shape. `cell(shape, task)` gives a number or undefined. */
export function printByShape(title, results, cell) {
  const distinct = (key) => [...new Set(results.map((result) => result[key]))];
  const group = (task) =>
    ["test", "rehang", "bachman", "union-join", "subsets", "read"].indexOf(task.split(" ")[0]);
  const tasks = distinct("task").sort((a, b) => group(a) - group(b));
  const rows = tasks.map((task) => [
    task,
    ...distinct("shape").map((shape) => rounded(cell(shape, task))),
  ]);
  printTable(
    title,
    ["", ...distinct("shape")],
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}
