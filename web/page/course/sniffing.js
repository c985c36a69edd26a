// Whether a file or a pasted text is meant as a course or a hand-in, and not as a hypergraph.

/** The longest hand-in has this many bytes, and the longest course fewer. */
export const mostBytes = 2 * 2 ** 20;

/**
 * A course whose settings have slipped out of their blocks counts too, and then gets a message.
 * @param {string} text
 */
export const looksLikeCourse = (text) =>
  /^(`{3,}|~{3,}) *(stop|course)\s*$/m.test(text) ||
  (/^# /m.test(text) && /^## /m.test(text) && /^(lesson|task): *[a-z-]+ *$/im.test(text));

/** @param {string} text */
export const looksLikeHandIn = (text) =>
  text.includes('"joinlab-hand-in"') || /#handin\d+\./.test(text);
