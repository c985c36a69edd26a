// The page's end of a worker.
import packed from "built:page.wasm";
import source from "built:worker";

/** @import { Jobs } from "../worker/messages.js" */

/** What a job rejects with if its worker is stopped. */
export class Cancelled extends Error {
  message = "It was cancelled.";
}

let address = "";

export class Helper {
  #worker;
  /** @type {{resolve: (value: never) => void, reject: (error: Error) => void, report?: (news: never) => void}[]} */
  #jobs = [];
  /** @type {Error | null} */
  #end = null;

  constructor() {
    address ||= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.#worker = new Worker(address);
    this.#worker.postMessage(packed);
    this.#worker.addEventListener("error", () =>
      this.stop(new Error("The browser could not run the page’s worker.")),
    );
    this.#worker.addEventListener("message", ({ data }) => {
      if ("report" in data) this.#jobs[0]?.report?.(/** @type {never} */ (data.report));
      else if ("error" in data) this.#jobs.shift()?.reject(new Error(data.error));
      else this.#jobs.shift()?.resolve(/** @type {never} */ (data.value));
    });
  }

  /**
   * @template {keyof Jobs} Job
   * @param {Job} job
   * @param {Parameters<Jobs[Job]>} args
   * @param {(news: never) => void} [report]
   * @returns {Promise<ReturnType<Jobs[Job]>>}
   */
  ask(job, args, report) {
    if (this.#end) return Promise.reject(this.#end);
    this.#worker.postMessage({ job, args });
    return new Promise((resolve, reject) => this.#jobs.push({ resolve, reject, report }));
  }

  /** @param {Error} [cause] */
  stop(cause = new Cancelled()) {
    this.#end = cause;
    this.#worker.terminate();
    for (const { reject } of this.#jobs.splice(0)) reject(cause);
  }
}
