// The documents that this browser keeps, one localStorage entry each. Every call may throw, since
// storage can be blocked or full.

const prefix = "joinlab.v1.document.";
const mostDocuments = 20;

/**
 * @typedef {object} Kept
 * @property {string} id
 * @property {string} stamp Differs after each write, so a tab can tell that another has written.
 * @property {number} savedAt
 * @property {boolean} edited False for a file or an example that was only looked at.
 * @property {string} title
 * @property {string} hif
 */

export const freshId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

/**
 * @param {string} id
 * @returns {Kept | null} Null also for an entry that is damaged.
 */
export function fetchKept(id) {
  const text = localStorage.getItem(prefix + id);
  try {
    const kept = JSON.parse(text ?? "null");
    return typeof kept?.hif === "string" ? { ...kept, id } : null;
  } catch {
    return null;
  }
}

/** The latest first. */
export function listKept() {
  return Object.keys(localStorage)
    .flatMap((key) => (key.startsWith(prefix) ? (fetchKept(key.slice(prefix.length)) ?? []) : []))
    .sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Past the limit, the oldest document that was never edited goes, or else the oldest.
 * @param {Kept} kept
 */
export function keep({ id, ...kept }) {
  const isNew = localStorage.getItem(prefix + id) === null;
  localStorage.setItem(prefix + id, JSON.stringify(kept));
  const others = isNew
    ? listKept()
        .filter((other) => other.id !== id)
        .reverse()
    : [];
  if (others.length < mostDocuments) return;
  localStorage.removeItem(prefix + (others.find((other) => !other.edited) ?? others[0]).id);
}
