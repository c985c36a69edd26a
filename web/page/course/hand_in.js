// A student's work on a course, as a file or in a link. It holds what was done, and never a mark.
import { readLink } from "../links.js";
import { courseId, mostCourseBytes, parseCourse } from "./format.js";

/** @import { Fields, Student } from "../host.js" */
/** @typedef {{name: string, course: string, works: Fields[]}} HandIn */
/** @typedef {HandIn & {id: string}} ReadHandIn */

const version = 1;
const mark = "joinlab-hand-in";
export const mostHandInBytes = 2 * mostCourseBytes;
export const longestName = 100;
const longestField = 100_000;

/** @param {string} text */
export const looksLikeHandIn = (text) => text.includes(`"${mark}"`) || /#handin\d+\./.test(text);

/** @param {HandIn} handIn */
export const writeHandIn = ({ name, course, works }) =>
  `${JSON.stringify({ [mark]: version, name, works, course }, null, 1)}\n`;

/**
 * Neither case nor spaces change a student's own instances.
 * @param {string} name
 * @param {number} stop
 * @param {Fields | undefined} work
 * @param {boolean} isGraded
 * @returns {Student}
 */
export function studentAt(name, stop, work, isGraded) {
  const plain = name.normalize("NFC").toLowerCase().replace(/\s+/g, "");
  return { seed: plain && `${plain} ${stop}`, work: work ?? {}, isGraded };
}

/**
 * @param {unknown} works
 * @returns {works is Fields[]}
 */
export const areWorks = (works) =>
  Array.isArray(works) &&
  works.every(
    (work) =>
      work?.constructor === Object &&
      Object.values(work).every(
        (value) => typeof value === "string" && value.length <= longestField,
      ),
  );

/**
 * @param {string} text A file, or a link.
 * @returns {Promise<ReadHandIn>}
 */
export async function readHandIn(text) {
  const [fragment] = text.trimStart().startsWith("{") ? [] : (text.match(/#handin\S*/) ?? []);
  const bytes = fragment ? await readLink(fragment, "handin") : null;
  const json = bytes ? new TextDecoder().decode(bytes) : text;
  if (json.length > mostHandInBytes) throw new Error("A hand-in has at most 2 MB.");
  let read;
  try {
    read = JSON.parse(json);
  } catch {
    throw new Error(looksLikeHandIn(json) ? "It is cut off or damaged." : "It is no hand-in.");
  }
  if (!Number.isInteger(read?.[mark])) throw new Error("It is no hand-in.");
  if (read[mark] > version) throw new Error("A newer JoinLab made it.");
  const { name, course, works } = read;
  if (typeof name !== "string" || !name.trim() || name.length > longestName)
    throw new Error(`It needs a name of up to ${longestName} characters.`);
  if (typeof course !== "string" || !areWorks(works)) throw new Error("It is damaged.");
  return { name, course, works, id: courseId(parseCourse(course)) };
}
