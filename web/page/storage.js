// Small values that this browser keeps, as JSON. Without storage they last for this visit.
import { writeMakingRoom } from "./shelf.js";

const prefix = "joinlab.v1.";

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export const isRecord = (value) => typeof value === "object" && value !== null;

export class Store {
  #storage;
  #onFailure;
  /** @type {Map<string, string>} What the storage has not taken. */
  #unkept = new Map();

  /**
   * @param {(() => Storage) | null} storage Even naming it may throw.
   * @param {() => void} [onFailure]
   */
  constructor(storage, onFailure) {
    this.#storage = storage;
    this.#onFailure = onFailure;
  }

  /**
   * @param {string} key
   * @returns {unknown} Null if it is missing or damaged.
   */
  get(key) {
    try {
      return JSON.parse(this.#unkept.get(key) ?? this.#storage?.().getItem(prefix + key) ?? "null");
    } catch {
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {unknown} value Null removes it.
   */
  set(key, value) {
    const text = JSON.stringify(value);
    this.#unkept.set(key, text);
    if (!this.#storage) return;
    try {
      const storage = this.#storage();
      if (value === null) storage.removeItem(prefix + key);
      else if (storage === localStorage) writeMakingRoom(prefix + key, text);
      else storage.setItem(prefix + key, text);
      this.#unkept.delete(key);
    } catch {
      this.#onFailure?.();
      this.#onFailure = undefined;
    }
  }
}
