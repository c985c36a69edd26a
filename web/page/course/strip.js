// What the strip says and offers at a stop, and in a replay.

/** @import { Offer, Strip } from "./bar.js" */
/** @import { CourseHost, Playing } from "./host.js" */

/**
 * @typedef {object} StripActions Those that are more than a command to the owner.
 * @property {() => void} askName
 * @property {() => void} handIn
 * @property {() => void} undo
 * @property {() => void} showStops
 * @property {() => void} showClass
 */

const howToPredict = "*Your task:* step forward, and answer each question. The first try counts.";

const howToGetInstance =
  "*Your task:* give your name first. You then get a hypergraph of your own, and only the work on that counts.";

/**
 * @param {Playing} playing
 * @param {NonNullable<Playing["replay"]>} replay
 * @param {CourseHost} owner
 * @param {StripActions} actions
 * @returns {Strip}
 */
export function replayStrip({ name, at }, { position, length, verdict, prompt }, owner, actions) {
  return {
    place: `${name}, stop ${at + 1}${position > 0 ? ` · Answer ${position} of ${length}` : ""}`,
    title: verdict || "Before the first answer",
    text: prompt.replace(/[!-/:-@[-`{-~]/g, "\\$&"),
    offers: [
      {
        id: "back",
        label: "Earlier answer",
        act: () => owner.goToAnswer(position - 1),
        isDisabled: position === 0,
      },
      {
        id: "next",
        label: "Next answer",
        act: () => owner.goToAnswer(position + 1),
        isDisabled: position === length,
        isMain: true,
      },
      { id: "class", label: "Back to the class", act: actions.showClass },
    ],
  };
}

/**
 * @param {Playing} playing
 * @param {CourseHost} owner
 * @param {StripActions} actions
 * @param {{embedded: boolean, isKept: boolean}} page
 * @returns {Strip}
 */
export function stopStrip(playing, owner, actions, { embedded, isKept }) {
  const { at, stops, name, isHomework, isTask, isAway, needsName } = playing;
  const { title, isDone } = stops[at];
  const isLast = at + 1 === stops.length;
  const isShownToClass = playing.presents && !name;
  const place = [
    playing.title,
    `Stop ${at + 1} of ${stops.length}`,
    isTask && (isDone ? "Task done ✓" : "A task"),
  ];
  const task = needsName && !isShownToClass ? howToGetInstance : playing.predicts && howToPredict;
  /** @type {(Offer | false)[]} */
  const offers = [
    needsName &&
      !isShownToClass && {
        id: "name",
        label: "Give your name",
        act: actions.askName,
        isMain: true,
      },
    { id: "back", label: "Back", act: () => owner.goToStop(at - 1), isDisabled: at === 0 },
    !isLast && {
      id: "next",
      label: "Next stop",
      act: () => owner.goToStop(at + 1),
      isMain: !isAway && (!isTask || isDone),
    },
    isShownToClass
      ? { id: "again", label: "Start again", act: () => owner.startAgain() }
      : isHomework && {
          id: "hand-in",
          label: "Hand in",
          act: actions.handIn,
          isMain: isLast && !needsName,
        },
    isAway
      ? { id: "return", label: "Return to the stop", act: () => owner.goToStop(at), isMain: true }
      : playing.canUndo && { id: "undo", label: "Undo", act: actions.undo },
    { id: "stops", label: "All stops", act: actions.showStops },
    !embedded && {
      id: "leave",
      label: isLast && !isHomework ? "Finish" : "Leave",
      act: () => owner.leave(),
      isMain: isLast && !isHomework,
    },
  ];
  return {
    place: place.filter(Boolean).join(" · "),
    title,
    text: task ? `${playing.text}\n\n${task}` : playing.text,
    offers: offers.filter((offer) => offer !== false),
    ...(name && {
      student: {
        words: `Work of ${name}${isKept ? "" : ", lost on a reload"}`,
        change: actions.askName,
      },
    }),
  };
}
