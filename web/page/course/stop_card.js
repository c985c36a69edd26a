// The builder's form for one stop.
import { make } from "../dom.js";
import { checkbox, labelled, row, textField } from "./sheet.js";

/** @import { StopChanges, StopForm } from "./host.js" */
/** @typedef {(field: string, changes: StopChanges) => void} Change */

/**
 * @param {number} at
 * @param {StopForm} form
 * @param {Change} change
 */
function stepFields(at, { from, to, stepCount, hasOwnInstances }, change) {
  const ends = [from, to].map((value, end) =>
    make("input", {
      id: `step-${end}-${at}`,
      type: "number",
      min: "1",
      max: String(stepCount),
      value: String(value),
      disabled: hasOwnInstances,
      oninput: () => {
        const [first, last] = ends.map((end) => Math.min(end.valueAsNumber || 1, stepCount));
        change("steps", { steps: [Math.round(first), Math.round(last), stepCount] });
      },
    }),
  );
  return [labelled("From step", ends[0]), labelled("to step", ends[1])];
}

/**
 * @param {number} at
 * @param {StopForm} form
 * @param {Change} change
 * @param {(changes: StopChanges) => void} choose It draws the settings anew.
 */
function settingsOf(at, form, change, choose) {
  /**
   * @param {string} label
   * @param {"isTask" | "hasOwnInstances" | "flipsSwitch" | "showsWork"} key
   */
  const option = (label, key, disabled = false) =>
    checkbox(label, `${key}-${at}`, form[key], (isOn) => choose({ [key]: isOn }), disabled);
  const views = form.views.map((view) =>
    checkbox(view.title, `view-${view.id}-${at}`, view.isOn, (isOn) => {
      const shown = form.views.filter((other) => (other === view ? isOn : other.isOn));
      choose({ views: shown.map(({ id }) => id) });
    }),
  );
  /**
   * @param {string} label
   * @param {boolean} takesDocument
   */
  const documentButton = (label, takesDocument) =>
    make(
      "button",
      {
        id: `document-${takesDocument}-${at}`,
        type: "button",
        disabled: !takesDocument && !form.hasDocument,
        onclick: () => choose({ takesDocument }),
      },
      label,
    );
  const hasSwitch = form.switchTitle !== "" && !form.isTask;
  return [
    make("p", { className: "hint" }, form.summary.join(" · ")),
    form.isChallenge &&
      row(
        documentButton("Start from the hypergraph on the screen", true),
        documentButton("Start from the challenge’s own", false),
      ),
    row(
      ...(form.hasSteps ? stepFields(at, form, change) : []),
      (form.hasSteps || form.isChallenge) &&
        option(form.isChallenge ? "Task: solve it" : "Task: Predict", "isTask"),
      form.takesInstances &&
        option("Each student gets their own hypergraph", "hasOwnInstances", !form.isTask),
    ),
    row(
      make("span", { className: "hint" }, "Hide the pseudocode and badges, and show only:"),
      ...views,
    ),
    (hasSwitch || form.countsWork) &&
      row(
        make("span", { className: "hint" }, "In Present:"),
        hasSwitch && option(`A last click flips “${form.switchTitle}”`, "flipsSwitch"),
        form.countsWork && option("Show the work", "showsWork"),
      ),
  ].filter((part) => part !== false);
}

/**
 * @param {number} at
 * @param {() => StopForm} read
 * @param {Change} change
 * @param {HTMLElement} buttons
 */
export function stopCard(at, read, change, buttons) {
  const settings = make("div");
  const problem = make("p", { className: "error", role: "status" });
  /** @type {Change} */
  const changeAndCheck = (field, changes) => {
    change(field, changes);
    // Another tab's change may have replaced the whole card.
    if (problem.isConnected) problem.textContent = read().problem;
  };
  /** @param {StopForm} form */
  const fill = (form) => {
    problem.textContent = form.problem;
    settings.replaceChildren(...settingsOf(at, form, changeAndCheck, choose));
  };
  /** @param {StopChanges} changes */
  const choose = (changes) => {
    const focused = document.activeElement?.id ?? "";
    change("", changes);
    if (!settings.isConnected) return;
    fill(read());
    document.getElementById(focused)?.focus();
  };
  const form = read();
  fill(form);
  const title = textField("input", `title-${at}`, form.title, (title) =>
    change("title", { title }),
  );
  const text = textField("textarea", `text-${at}`, form.text, (text) => change("text", { text }));
  return make(
    "li",
    {},
    labelled(`Title of stop ${at + 1}`, title),
    labelled(`Text of stop ${at + 1}`, text),
    settings,
    problem,
    buttons,
  );
}
