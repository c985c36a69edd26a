// The benchmark's plot: native time against N + |G|, on log-log axes.

const panels = [
  ["gamma", "union-join", "Union join graph, γ-acyclic"],
  ["beta", "subsets", "Subset graph, β-acyclic"],
  ["reduction", "union-join", "Union join graph, the reduction"],
];
const colors = {
  baseline: "#d55e00",
  beta: "#009e73",
  gamma: "#cc79a7",
  general: "#0072b2",
  auto: "#1b2130",
  floor: "#8790a1",
};
const text = (x, y, content, more = "") => `<text x="${x}" y="${y}" ${more}>${content}</text>`;

function panel(results, [shape, result, title], at) {
  const x = (power) => (62 + 290 * at + (power - 4) * 72).toFixed(1);
  const y = (power) => (264 - (power + 2) * 35).toFixed(1);
  const rule = (path) => `<path d="${path}" stroke="#dfe2ea"/>`;
  const sizes = ["10⁴", "10⁵", "10⁶", "10⁷"];
  const times = ["10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s"];
  const lines = Object.entries(colors).map(([algorithm, color]) => {
    const points = results
      .filter(
        (own) =>
          own.platform === "native" && own.shape === shape && own.task === `${result} ${algorithm}`,
      )
      .map(({ work, ns }) => [x(Math.log10(work)), y(Math.log10(ns / 1e6))]);
    const dots = points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${color}"/>`);
    return `<polyline points="${points.join(" ")}" fill="none" stroke="${color}" stroke-width="2"/>${dots.join("")}`;
  });
  return [
    text(x(4), 20, title, 'font-weight="bold"'),
    ...sizes.map(
      (label, step) =>
        rule(`M${x(4 + step)} ${y(-2)}V${y(4)}`) +
        text(x(4 + step), 288, label, 'text-anchor="middle"'),
    ),
    ...times.map(
      (label, step) =>
        rule(`M${x(4)} ${y(step - 2)}H${x(7.4)}`) +
        (at === 0 ? text(54, Number(y(step - 2)) + 4, label, 'text-anchor="end"') : ""),
    ),
    text(x(5.7), 306, "N + |G|", 'text-anchor="middle"'),
    ...lines,
  ].join("\n");
}

export function plot(results) {
  const legend = Object.entries(colors).map(
    ([name, color], at) =>
      `<circle cx="${190 + 100 * at}" cy="330" r="5" fill="${color}"/>${text(200 + 100 * at, 334, name)}`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 910 350" font-family="sans-serif" font-size="13" fill="#1b2130">
<rect width="910" height="350" fill="#fff"/>
${[...panels.map((own, at) => panel(results, own, at)), ...legend].join("\n")}
</svg>
`;
}
