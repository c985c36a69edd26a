// The documents that this browser keeps, one localStorage entry each. Every call may throw, since
// storage can be blocked or full. A drawing that has only ever been empty is no use to other tabs
// or to Recent, so its entry is in sessionStorage.

const prefix = "joinlab.v1.document.";
const mostDocuments = 20;

/**
 * @typedef {object} Kept
 * @property {string} id
 * @property {string} stamp Differs after each write, so a tab can tell that another has written.
 * @property {number} savedAt
 * @property {boolean} edited False for a file or an example that was only looked at.
 * @property {string} title The title of an empty drawing is "".
 * @property {string} hif
 * @property {string} [returnsTo] A challenge’s hypergraph has the id of the user’s own document
 *   here, or "" if that is the lesson’s example.
 */

export const freshId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

/**
 * @param {string} id
 * @returns {Kept | null} Null also for an entry that is damaged.
 */
export function fetchKept(id) {
  const text = localStorage.getItem(prefix + id) ?? sessionStorage.getItem(prefix + id);
  try {
    const kept = JSON.parse(text ?? "null");
    return typeof kept?.hif === "string" ? { ...kept, id } : null;
  } catch {
    return null;
  }
}

/** The latest document comes first. */
export function listKept() {
  return Object.keys(localStorage)
    .flatMap((key) => (key.startsWith(prefix) ? (fetchKept(key.slice(prefix.length)) ?? []) : []))
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** @param {string} id */
export function deleteKept(id) {
  localStorage.removeItem(prefix + id);
}

/**
 * Writes any entry of localStorage. Where that is full, documents that were never edited make room,
 * the oldest first. If the text does not fit even then, they all stay.
 * @param {string} key
 * @param {string} text
 */
export function writeMakingRoom(key, text) {
  /** @type {string[] | undefined} */
  let spare;
  /** @type {[string, string][]} */
  const evicted = [];
  for (;;) {
    try {
      return localStorage.setItem(key, text);
    } catch (error) {
      spare ??= listKept()
        .filter(({ id, edited }) => !edited && prefix + id !== key)
        .map(({ id }) => prefix + id);
      const oldest = spare.pop();
      if (oldest === undefined) {
        for (const entry of evicted) localStorage.setItem(...entry);
        throw error;
      }
      evicted.push([oldest, localStorage.getItem(oldest) ?? ""]);
      localStorage.removeItem(oldest);
    }
  }
}

/**
 * Removes a document if there are too many: the oldest unedited one, or the oldest if all are edited.
 * @param {Kept} kept
 */
export function keep({ id, ...kept }) {
  const isNew = localStorage.getItem(prefix + id) === null;
  if (isNew && kept.title === "") return sessionStorage.setItem(prefix + id, JSON.stringify(kept));
  writeMakingRoom(prefix + id, JSON.stringify(kept));
  if (!isNew) return;
  sessionStorage.removeItem(prefix + id);
  const others = listKept()
    .filter((other) => other.id !== id)
    .reverse();
  if (others.length >= mostDocuments)
    deleteKept((others.find((other) => !other.edited) ?? others[0]).id);
}
