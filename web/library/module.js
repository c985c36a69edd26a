// Starts a wasm module that the bundler has packed into the script.
import { unpacked } from "./packing.js";
import { whyTooOld } from "./requirements.js";

/**
 * @param {(settings: object) => Promise<unknown>} create Emscripten's glue.
 * @param {string} packed
 * @param {object} [settings]
 */
export async function startModule(create, packed, settings) {
  const cause = whyTooOld();
  if (cause) throw new Error(cause);
  const wasm = new Blob([unpacked(packed)])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"));
  const module = await WebAssembly.compile(await new Response(wasm).arrayBuffer());
  return new Promise((resolve, reject) => {
    /**
     * @param {WebAssembly.Imports} imports
     * @param {(instance: WebAssembly.Instance) => void} receive
     */
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(module, imports).then(receive).catch(reject);
      return {};
    };
    create({ ...settings, instantiateWasm }).then(resolve, reject);
  });
}
