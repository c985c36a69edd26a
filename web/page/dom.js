// Small helpers for the page's own elements.

/** @import { Field } from "./host.js" */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

/**
 * A string among the children becomes text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string | false)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    // Firefox before 119 has no properties for these.
    if (/^(aria|role)/.test(key))
      made.setAttribute(key.replace(/[A-Z]/, "-$&").toLowerCase(), String(value));
    else Object.assign(made, { [key]: value });
  }
  made.append(...children.filter((child) => child !== false));
  return made;
}

/** @type {(() => string) | null} */
let fontFaces = null;

/**
 * The page's own typeface takes time to load, so that waits for the first element that needs it.
 * @param {() => string} rules Its `@font-face` rules.
 */
export function setTypeface(rules) {
  fontFaces = rules;
}

export function loadTypeface() {
  if (fontFaces) document.head.append(make("style", {}, fontFaces()));
  fontFaces = null;
}

/** @param {HTMLDialogElement} dialog */
export function showDialog(dialog) {
  loadTypeface();
  if (!dialog.open) dialog.showModal();
}

/**
 * @param {HTMLElement} target
 * @param {Record<string, number> | Field} lengths In CSS pixels.
 */
export function setLengths(target, lengths) {
  for (const [side, value] of Object.entries(lengths)) target.style.setProperty(side, `${value}px`);
}

/**
 * Touches only what differs, since a screen reader may announce any change.
 * @param {Element} target
 * @param {Record<string, string | number | boolean | null>} attributes Null removes one.
 */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) target.removeAttribute(name);
    else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
  }
}

/**
 * Gives the parent one child for each item. A child stays, with its focus, for as long as its key does,
 * and one without a key for as long as it has the focus.
 * @template T
 * @param {HTMLElement} parent
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 * @param {(item: T) => HTMLElement} create
 * @param {(child: HTMLElement, item: T) => void} update
 */
export function syncChildren(parent, items, keyOf, create, update) {
  /** @type {Map<string, T>} */
  const wanted = new Map();
  for (const item of items) {
    let key = keyOf(item);
    while (wanted.has(key)) key += "+";
    wanted.set(key, item);
  }
  /** @type {Map<string, HTMLElement>} */
  const kept = new Map();
  for (const child of [...parent.children]) {
    const key = child instanceof HTMLElement ? child.dataset.key : undefined;
    if (child instanceof HTMLElement && key !== undefined && wanted.has(key)) kept.set(key, child);
    else if (key !== undefined || child !== document.activeElement) child.remove();
  }
  let next = parent.firstElementChild;
  for (const [key, item] of wanted) {
    const child = kept.get(key) ?? create(item);
    if (next instanceof HTMLElement && next.dataset.key === undefined)
      next = next.nextElementSibling;
    child.dataset.key = key;
    // Moving an element would take its focus, so the others go round it.
    if (child === next || child.contains(document.activeElement)) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
    update(child, item);
  }
}
