// What web/tools/bundle.js puts into the scripts.

/** Emscripten's glue. */
declare module "built:*.js" {
  const create: (settings: object) => Promise<unknown>;
  export default create;
}

/** Deflated, and packed as library/packing.js does it. */
declare module "built:*.wasm" {
  const packed: string;
  export default packed;
}

declare module "built:worker" {
  const source: string;
  export default source;
}

/** A built-in course. */
declare module "*.md" {
  const text: string;
  export default text;
}
