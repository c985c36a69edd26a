// The one kind of error that the library throws.

export class JoinLabError extends Error {
  name = "JoinLabError";

  /** @param {import("./core.js").Fault} fault */
  constructor({ message, code, ...details }) {
    super(message);
    this.code = code;
    Object.assign(this, details);
  }
}
