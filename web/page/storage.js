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
  /** @type {Set<string>} Another tab has since written these, and this tab must not write over that. */
  #outrun = new Set();

  /**
   * @param {(() => Storage) | null} storage Even naming it may throw.
   * @param {() => void} [onFailure] It is called once, after the task that has failed to write.
   */
  constructor(storage, onFailure) {
    this.#storage = storage;
    this.#onFailure = onFailure;
    this.watch((key) => this.#unkept.has(key) && this.#outrun.add(key));
  }

  /** Whether what is written outlasts a reload, as far as is known. */
  get isLasting() {
    try {
      return this.#unkept.size === 0 && this.#storage?.() instanceof Storage;
    } catch {
      return false;
    }
  }

  /** @param {(key: string) => void} watcher Called when another tab has written, or with "" cleared all. */
  watch(watcher) {
    window.addEventListener("storage", ({ key, storageArea }) => {
      if (storageArea === this.#storage?.() && (key === null || key.startsWith(prefix)))
        watcher(key?.slice(prefix.length) ?? "");
    });
  }

  /**
   * @param {string} key
   * @returns {unknown} Null if it is missing or damaged.
   */
  get(key) {
    try {
      return JSON.parse(this.read(key));
    } catch {
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {unknown} value Null removes it.
   */
  set(key, value) {
    this.write(key, value === null ? "" : JSON.stringify(value));
  }

  /**
   * @param {string} key
   * @returns {string} The JSON, or "" if it is missing.
   */
  read(key) {
    try {
      return this.#unkept.get(key) ?? this.#storage?.().getItem(prefix + key) ?? "";
    } catch {
      return "";
    }
  }

  /**
   * @param {string} key
   * @param {string} json "" removes it.
   */
  write(key, json) {
    this.#unkept.set(key, json);
    if (!this.#storage || this.#outrun.has(key)) return;
    try {
      const storage = this.#storage();
      if (json === "") storage.removeItem(prefix + key);
      else if (storage === localStorage) writeMakingRoom(prefix + key, json);
      else storage.setItem(prefix + key, json);
      this.#unkept.delete(key);
    } catch {
      if (this.#onFailure) queueMicrotask(this.#onFailure);
      this.#onFailure = undefined;
    }
  }

  keys() {
    const keys = new Set(this.#unkept.keys());
    try {
      for (const key of Object.keys(this.#storage?.() ?? {}))
        if (key.startsWith(prefix)) keys.add(key.slice(prefix.length));
    } catch {
      // A storage that is blocked has no keys.
    }
    return [...keys];
  }
}
