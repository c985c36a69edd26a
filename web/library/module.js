// Starts a wasm module that the bundler has packed into the script.

/**
 * @param {(settings: object) => Promise<unknown>} create Emscripten's glue.
 * @param {string} packed
 * @param {object} [settings]
 */
export async function startModule(create, packed, settings) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; ++at) bytes[at] = binary.charCodeAt(at);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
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
