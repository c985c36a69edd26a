// Bytes as text, five characters for four. That is a sixteenth less than base 64. No digit needs an
// escape in a string or in a script element.

const digits = Uint8Array.from({ length: 92 }, (_, at) => 35 + at)
  .filter((code) => !"$'<\\`".includes(String.fromCharCode(code)))
  .slice(0, 85);

/**
 * The first digit says how many bytes were added to fill the last group.
 * @param {Uint8Array} bytes
 */
export function packed(bytes) {
  const padded = new Uint8Array(4 * Math.ceil(bytes.length / 4));
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const text = new Uint8Array(1 + 5 * (padded.length / 4));
  text[0] = digits[padded.length - bytes.length];
  for (let group = 0; group < padded.length / 4; ++group) {
    let word = words.getUint32(4 * group);
    for (let place = 5; place > 0; --place, word = Math.floor(word / 85))
      text[5 * group + place] = digits[word % 85];
  }
  return new TextDecoder().decode(text);
}

/** @param {string} text */
export function unpacked(text) {
  const values = new Uint8Array(128);
  for (const [value, code] of digits.entries()) values[code] = value;
  const groups = (text.length - 1) / 5;
  const words = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0; group < groups; ++group) {
    let word = 0;
    for (let place = 1; place <= 5; ++place)
      word = (Math.imul(word, 85) + values[text.charCodeAt(5 * group + place)]) | 0;
    words.setInt32(4 * group, word);
  }
  return new Uint8Array(words.buffer, 0, 4 * groups - values[text.charCodeAt(0)]);
}
