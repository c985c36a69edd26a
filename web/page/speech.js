// The sentence, the messages and the results, for a screen reader.
import { element } from "./dom.js";

/** @import { Host } from "./host.js" */
/** @import { Mirror } from "./mirror.js" */

/**
 * @param {string} tag
 * @param {string} textContent
 */
const made = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

/**
 * @param {Host} host
 * @param {Mirror} mirror
 */
export function connectSpeech(host, mirror) {
  const [sentence, alert, results] = ["sentence", "message", "results"].map((id) =>
    element(id, HTMLElement),
  );
  let seen = -1;
  let timer = 0;
  const listResults = () => {
    timer = 0;
    results.replaceChildren(
      ...host.sections().flatMap(({ heading, lines }) => {
        const list = document.createElement("ul");
        list.append(...lines.map((line) => made("li", line)));
        return [made("h2", heading), list];
      }),
    );
  };
  mirror.watch(({ lesson, step, steps, firstStep, lastStep, narration, message, revision }) => {
    const count = `Step ${step + 1 - firstStep} of ${lastStep + 1 - firstStep}.`;
    const text = steps > 2 ? `${count} ${narration}` : narration;
    if (sentence.textContent !== text) sentence.textContent = text;
    if (alert.textContent !== message) alert.textContent = message;
    if (revision === seen) return;
    seen = revision;
    document.title = `${lesson} · JoinLab`;
    // Nobody reads these between two quick steps, and a large result takes time to list.
    if (timer === 0) timer = window.setTimeout(listResults, steps > 300 ? 1000 : 200);
  });
}
