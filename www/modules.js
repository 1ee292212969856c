// The wasm modules that the first answer doesn't need, each fetched when it first is.
import initExplorer from "explorer";
import initFull from "full_reader";
import initText from "text_reader";

/** @type {Record<string, { init: (source: { module_or_path: BufferSource }) => Promise<unknown>, loading?: Promise<unknown> }>} */
const modules = { explorer: { init: initExplorer }, text_reader: { init: initText }, full_reader: { init: initFull } };

/**
 * Loads a module, once for all playgrounds, and says whether it is there. One that failed is tried again.
 * @param {(name: string) => Promise<BufferSource>} wasm
 * @param {string} name
 */
export async function loadModule(wasm, name) {
  const module = modules[name];
  try {
    await (module.loading ??= wasm(name).then((bytes) => module.init({ module_or_path: bytes })));
    return true;
  } catch {
    module.loading = undefined;
    return false;
  }
}
