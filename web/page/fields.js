// Real text fields above the canvas, so that typing, selecting and input methods work as usual.
import { setLengths } from "./dom.js";

/** @import { Field, Host } from "./host.js" */
/** @import { Loop } from "./loop.js" */

/** @param {string} text */
export const bytesOf = (text) => new TextEncoder().encode(text);

/** An iPhone zooms the whole page in on a field with smaller type, in CSS pixels. */
const leastTouchType = 16;
/** A longer text, such as a dump, is read only once the typing pauses. */
const mostPromptCharacters = 2 ** 18;

/**
 * @param {HTMLElement} element
 * @param {Field | null} field
 * @param {number} fontSize
 * @returns {boolean} Whether it has just appeared.
 */
function place(element, field, fontSize) {
  const appears = Boolean(element.hidden) && field !== null;
  element.hidden = field === null;
  const least = navigator.maxTouchPoints > 0 ? leastTouchType : 0;
  setLengths(element, { ...field, "font-size": Math.max(fontSize, least) });
  return appears;
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLTextAreaElement} area
 * @returns {(event: KeyboardEvent) => void} Its handler for key presses.
 */
export function connectText(host, loop, area) {
  let revision = -1;
  let typing = false;
  let timer = 0;
  loop.watch(({ textField, textRevision, isTextLocked, zoom }) => {
    const appears = place(area, textField, 14 * zoom);
    if (textField === null) return;
    area.readOnly = isTextLocked;
    if (!typing && timer === 0 && textRevision !== revision) area.value = host.text();
    revision = textRevision;
    if (appears) area.focus();
  });
  const read = () => {
    clearTimeout(timer);
    timer = 0;
    typing = true;
    host.type(bytesOf(area.value));
    loop.refresh();
    typing = false;
  };
  area.addEventListener("input", () => {
    if (area.value.length <= mostPromptCharacters) return read();
    clearTimeout(timer);
    timer = window.setTimeout(read, 1200);
  });
  area.addEventListener("blur", () => timer !== 0 && read());
  return (event) => {
    if (event.target === area && event.key === "Escape") area.blur();
  };
}

/**
 * @param {Host} host
 * @param {Loop} loop
 * @param {HTMLInputElement} input
 * @returns {(event: KeyboardEvent) => void} Its handler for key presses.
 */
export function connectName(host, loop, input) {
  let active = false;
  loop.watch(({ nameField, name, zoom }) => {
    active = nameField !== null;
    if (!place(input, nameField, 15 * zoom)) return;
    input.value = name;
    input.focus();
    input.select();
  });
  input.addEventListener("blur", () => {
    if (!active) return;
    if (!host.finishRenaming(bytesOf(input.value))) host.cancelRenaming();
    loop.refresh();
  });
  return (event) => {
    if (event.target !== input) return;
    if (event.key === "Enter") host.finishRenaming(bytesOf(input.value));
    else if (event.key === "Escape") host.cancelRenaming();
    else return;
    event.preventDefault();
    loop.refresh();
  };
}
