// The student's two dialogs: for the name, and for handing in.
import { make } from "../dom.js";
import { download } from "../exports.js";
import { linkTo } from "../links.js";
import { longestName, writeHandIn } from "./hand_in.js";
import { rendered } from "./markdown.js";
import { inWords, markerFor, tasksOf } from "./marking.js";
import { copyLink, nameFor } from "./sharing.js";
import { labelled, main, row } from "./sheet.js";

/** @import { Host } from "../host.js" */
/** @import { Player, Playing } from "./player.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * @param {Sheet} sheet
 * @param {Player} player
 * @param {Playing} playing
 * @param {() => void} [handIn] What follows, if the name is asked for only because of that.
 */
export function askName(sheet, player, { course, progress }, handIn) {
  const field = make("input", {
    id: "student",
    value: progress.name,
    maxLength: longestName,
    required: true,
    pattern: ".*\\S.*",
    autocomplete: "name",
  });
  const form = make(
    "form",
    {},
    labelled("Your name", field),
    row(
      make("button", main, handIn ? "Go on" : "Begin"),
      progress.name === "" && sheet.button(handIn ? "Cancel" : "Only look", () => sheet.close()),
    ),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    sheet.close();
    player.rename(field.value.replace(/\s+/g, " ").trim());
    handIn?.();
  });
  sheet.show(
    "name",
    course.title,
    rendered(course.text),
    make(
      "p",
      {},
      handIn
        ? "Your teacher needs a name with your work."
        : "This course has tasks. Your first answer to each question counts, and looking ahead is noted as help. Your work stays in this browser until you hand it in.",
    ),
    form,
  );
  field.focus();
}

/**
 * @param {Host} host
 * @param {Sheet} sheet
 * @param {Playing} playing
 */
export function showHandIn(host, sheet, { course, source, progress: { name, works } }) {
  const marks = markerFor(host, course)({ name, works });
  const text = writeHandIn({ name, works, course: source });
  sheet.show(
    "hand-in",
    `Hand in as ${name}`,
    make(
      "ul",
      {},
      ...tasksOf(course).map(({ title, at }, task) =>
        make("li", {}, `Stop ${at + 1}, ${title}: ${inWords(marks[task])}`),
      ),
    ),
    make("p", {}, "Nothing is sent from here. Give your teacher the link or the file."),
    row(
      sheet.button(
        "Copy the hand-in link",
        () => copyLink(sheet, "handIn", linkTo(text, "", "handin")),
        main,
      ),
      sheet.button("Save the hand-in file", () =>
        download(text, nameFor([name, course.title], "json")),
      ),
    ),
  );
}
